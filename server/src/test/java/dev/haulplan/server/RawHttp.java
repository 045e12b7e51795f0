package dev.haulplan.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** Requests on loopback whose test decides how much is sent, and when. */
public final class RawHttp {
  private static final int PATIENCE_MILLIS = 20_000;

  private RawHttp() {}

  /** Sends the head of a POST, and none of its body. */
  public static Socket open(int port, String route, String... headers) throws IOException {
    Socket caller = new Socket(InetAddress.getLoopbackAddress(), port);
    caller.setSoTimeout(PATIENCE_MILLIS);
    sendHead(caller, "POST", route, headers);
    return caller;
  }

  /** The server asks for the body once the request has its place. */
  public static Socket admitted(int port) throws IOException {
    Socket caller = open(port, "solve", "Content-Length: 10", "Expect: 100-continue");
    assertThat(status(caller)).isEqualTo("100");
    return caller;
  }

  public static void sendHead(Socket caller, String method, String route, String... headers)
      throws IOException {
    String head =
        "%s /api/v1/%s HTTP/1.1\r\nHost: localhost:%s\r\n%s\r\n\r\n"
            .formatted(method, route, caller.getPort(), String.join("\r\n", headers));
    caller.getOutputStream().write(head.getBytes(UTF_8));
  }

  public static String status(Socket caller) throws IOException {
    return new String(caller.getInputStream().readNBytes(12), UTF_8).replace("HTTP/1.1 ", "");
  }
}
