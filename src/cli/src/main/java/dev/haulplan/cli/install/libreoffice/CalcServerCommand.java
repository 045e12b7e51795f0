package dev.haulplan.cli.install.libreoffice;

import dev.haulplan.cli.serve.Ports;
import dev.haulplan.cli.terminal.ExitStatus;
import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.server.LocalServer;
import dev.haulplan.server.guards.BodyLimit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/**
 * The server that the extension starts. Calc holds the other end of its input, so it ends when Calc
 * does, even after a crash.
 */
@Command(name = "serve-for-calc", hidden = true)
public record CalcServerCommand(Terminal terminal) implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    int port = Ports.http(terminal.environment());
    try (LocalServer unused = LocalServer.start(port, terminal.home(), BodyLimit.USUAL)) {
      System.in.transferTo(OutputStream.nullOutputStream());
    }
    return ExitStatus.DONE;
  }
}
