package dev.haulplan.server.addin;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.words.Words;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/**
 * Answers with a line of JSON about the progress four times a second, and then one with the result.
 * A caller that has gone shows as a failed write, which stops the work.
 */
final class ProgressStream {
  private static final long INTERVAL_MILLIS = 250;

  private record Progress(String progress) {}

  private ProgressStream() {}

  static void run(
      Context context, Words words, Callable<Object> work, Function<Throwable, Object> onFault)
      throws IOException {
    FutureTask<Object> task = new FutureTask<>(work);
    Thread worker = new Thread(task, "haulplan-solve");
    worker.setDaemon(true);
    worker.start();
    long start = System.nanoTime();
    OutputStream out = context.contentType("application/x-ndjson").res().getOutputStream();
    try {
      while (true) {
        try {
          send(out, task.get(INTERVAL_MILLIS, TimeUnit.MILLISECONDS));
          return;
        } catch (TimeoutException e) {
          send(
              out,
              new Progress(
                  words.say(
                      "progress.working",
                      Duration.ofNanos(System.nanoTime() - start).toSeconds())));
        } catch (ExecutionException e) {
          send(out, onFault.apply(requireNonNull(e.getCause())));
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      task.cancel(true);
    }
  }

  private static void send(OutputStream out, Object line) throws IOException {
    out.write((Wire.write(line) + "\n").getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
