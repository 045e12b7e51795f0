package dev.haulplan.server.addin;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.SearchMonitor;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Answers with a line of JSON about the progress four times a second, and then one with the result.
 * A caller that has gone shows as a failed write, which stops the work.
 */
final class ProgressStream implements SearchMonitor {
  private static final long INTERVAL_MILLIS = 250;

  /**
   * {@code stop} is there once the solve has a plan, and ends it with that plan if it is posted
   * back.
   */
  private record Progress(String progress, @Nullable String stop) {}

  private final String id = UUID.randomUUID().toString();
  private volatile @Nullable Message bestSoFar;
  private volatile boolean stopWanted;

  @Override
  public void progress(BigDecimal objective, BigDecimal bound) {
    bestSoFar = Digits.progress(objective, bound);
  }

  @Override
  public void progress(BigDecimal objective) {
    bestSoFar = Digits.progress(objective);
  }

  @Override
  public boolean wantsStop() {
    return stopWanted;
  }

  String id() {
    return id;
  }

  void stop() {
    stopWanted = true;
  }

  void run(Context context, Words words, Callable<Object> work, Function<Throwable, Object> onFault)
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
          Message best = bestSoFar;
          send(
              out,
              best != null
                  ? new Progress(words.say(best), id)
                  : new Progress(
                      words.say(
                          "progress.working",
                          Duration.ofNanos(System.nanoTime() - start).toSeconds()),
                      null));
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
    out.write((AddInJson.write(line) + "\n").getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
