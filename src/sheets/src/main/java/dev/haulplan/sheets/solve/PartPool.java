package dev.haulplan.sheets.solve;

import dev.haulplan.solver.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves parts side by side. The calling thread waits, and it alone talks to the host's monitor. If
 * it is interrupted, so are all solves.
 */
final class PartPool implements AutoCloseable {
  private static final long LOOK_EVERY_MS = 20;
  private static final long FIRST_NEWS_NS = 500_000_000;
  private static final long NEWS_EVERY_NS = 250_000_000;

  private final ExecutorService workers;
  private final @Nullable Monitor monitor;
  private long nextNews = System.nanoTime() + FIRST_NEWS_NS;
  private volatile boolean stopped;

  PartPool(int threads, @Nullable Monitor monitor) {
    this.monitor = monitor;
    workers =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "haulplan-part");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Whether the planner has asked for the best plan so far. */
  boolean isStopped() {
    return stopped;
  }

  /**
   * Returns the results in the order of the solves.
   *
   * @param news called now and then, to show progress
   */
  List<PartResult> run(List<Supplier<PartResult>> solves, Runnable news) {
    CompletionService<PartResult> finished = new ExecutorCompletionService<>(workers);
    try {
      look(news);
      List<Future<PartResult>> all =
          solves.stream().map(work -> finished.submit(work::get)).toList();
      for (int left = all.size(); left > 0; look(news)) {
        Future<PartResult> next = finished.poll(LOOK_EVERY_MS, TimeUnit.MILLISECONDS);
        if (next != null) {
          // A failure need not wait for the others.
          next.get();
          left--;
        }
      }
      List<PartResult> results = new ArrayList<>();
      for (Future<PartResult> one : all) {
        results.add(one.get());
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The solve was cancelled.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    }
  }

  private void look(Runnable news) {
    if (monitor != null) {
      if (!stopped && monitor.wantsStop()) {
        stopped = true;
      }
      if (System.nanoTime() - nextNews >= 0) {
        nextNews = System.nanoTime() + NEWS_EVERY_NS;
        news.run();
      }
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
