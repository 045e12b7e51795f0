package dev.haulplan.server.guards;

import dev.haulplan.sheets.words.Message;
import io.javalin.http.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other web sites out. A page elsewhere can make a browser call loopback, and then either its
 * Origin or, after rebinding a name to us, its Host gives it away.
 */
public final class CrossSiteGuard {
  private static final List<String> NAMES = List.of("localhost", "127.0.0.1", "[::1]");

  /** Excel on the web fetches this list of the cell functions from its own origin. */
  private static final String FUNCTIONS = "/excel/functions.json";

  private CrossSiteGuard() {}

  public static void check(Context context) {
    String scheme = context.req().isSecure() ? "https://" : "http://";
    int port = context.req().getLocalPort();
    String origin = context.header("Origin");
    boolean isPublic = context.req().getMethod().equals("GET") && context.path().equals(FUNCTIONS);
    if (!isOwn(context.header("Host"), "", port)
        || (origin != null && !isPublic && !isOwn(origin, scheme, port))) {
      throw new Rejection(403, Message.of("http.foreign", scheme + "localhost:" + port));
    }
    if (isPublic) {
      context.header("Access-Control-Allow-Origin", "*");
    }
  }

  private static boolean isOwn(@Nullable String address, String scheme, int port) {
    return NAMES.stream().anyMatch(name -> (scheme + name + ":" + port).equalsIgnoreCase(address));
  }
}
