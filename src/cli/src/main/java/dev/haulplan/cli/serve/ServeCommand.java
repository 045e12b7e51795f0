package dev.haulplan.cli.serve;

import dev.haulplan.cli.terminal.ExitStatus;
import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.server.LocalServer;
import dev.haulplan.server.guards.BodyLimit;
import dev.haulplan.server.home.Version;
import dev.haulplan.sheets.words.Message;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the local server until it is stopped. */
@Command(name = "serve", description = "Runs the local server, for this computer only.")
public final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The HTTP port; 0 takes a free one. Default: HAULPLAN_PORT, or 47631.")
  @Nullable String port;

  public ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try (LocalServer server = LocalServer.start(httpPort(), terminal.home(), BodyLimit.USUAL)) {
      terminal
          .out()
          .println(
              Message.of("serve.ready", Version.current(), "http://localhost:" + server.port()));
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.DONE;
  }

  private int httpPort() {
    return port != null ? Ports.parse("--port", port) : Ports.http(terminal.environment());
  }
}
