package dev.haulplan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Platform;
import dev.haulplan.engine.ProgrammeResult.Cause;
import dev.haulplan.engine.ProgrammeResult.Failed;
import dev.haulplan.engine.ProgrammeResult.Optimal;
import dev.haulplan.engine.ProgrammeResult.Stopped;
import dev.haulplan.engine.highs.HighsPool;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** With real children. The time-out only keeps a fault from hanging the build. */
@Timeout(100)
class ChildProcessTest {
  private final HighsPool pool = new HighsPool(HighsPool.ownClassPath());
  private final List<ProcessHandle> others = ProcessHandle.current().children().toList();

  @AfterEach
  void endIdleChildren() {
    pool.close();
  }

  private static ProgrammeResult solve(
      HighsPool pool, Programme programme, ProgrammeOptions options) {
    return CheckedSolve.run(programme, options, pool, new SolveClock(options, System::nanoTime));
  }

  private ProgrammeResult solveEasy(HighsPool with) {
    return solve(with, Programmes.productMix(), ProgrammeOptions.defaults());
  }

  private ProcessHandle child() {
    List<ProcessHandle> ours =
        ProcessHandle.current().children().filter(child -> !others.contains(child)).toList();
    assertThat(ours).hasSize(1);
    return ours.get(0);
  }

  private ProgrammeResult inMidSearch(Consumer<ProcessHandle> action) {
    AtomicBoolean done = new AtomicBoolean();
    return solve(
        pool,
        Programmes.endless(),
        Programmes.watched(
            (objective, bound) -> {
              if (!done.getAndSet(true)) {
                action.accept(child());
              }
              return false;
            }));
  }

  private static void command(String... words) {
    try {
      assertThat(new ProcessBuilder(words).start().onExit().join().exitValue()).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void signal(String name, ProcessHandle process) {
    command("sh", "-c", "kill -" + name + " " + process.pid());
  }

  private void failsAndGoesOn(ProgrammeResult result, Cause cause) {
    assertThat(result)
        .isInstanceOfSatisfying(
            Failed.class,
            failed -> assertThat(failed.cause()).as(failed.detail()).isEqualTo(cause));
    assertThat(solveEasy(pool)).isInstanceOf(Optimal.class);
  }

  @Test
  void anIdleChildIsUsedAgainAndADeadOneIsReplaced() {
    solveEasy(pool);
    ProcessHandle first = child();
    solveEasy(pool);
    assertThat(child()).isEqualTo(first);

    first.destroyForcibly();
    first.onExit().join();
    assertThat(solveEasy(pool)).isInstanceOf(Optimal.class);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aKillIsAFailure() {
    failsAndGoesOn(inMidSearch(ProcessHandle::destroyForcibly), Cause.KILLED);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aCrashIsAFailure() {
    failsAndGoesOn(inMidSearch(child -> signal("SEGV", child)), Cause.CRASHED);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLackOfMemoryIsAFailure() {
    ProgrammeBuilder large = Programme.minimise();
    for (int k = 0; k < 300_000; k++) {
      large.addTerm(
          large.addRow(BigDecimal.ONE, null),
          large.addColumn(BigDecimal.ONE, null, null),
          BigDecimal.ONE);
    }
    solveEasy(pool);
    // The child keeps the address space that it has, and gets no more.
    command("prlimit", "--as=1", "--pid", String.valueOf(child().pid()));

    failsAndGoesOn(solve(pool, large.build(), ProgrammeOptions.defaults()), Cause.OUT_OF_MEMORY);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void anInterruptEndsEvenAChildThatSaysNothing() {
    AtomicReference<ProcessHandle> frozen = new AtomicReference<>();
    assertThatThrownBy(
            () ->
                inMidSearch(
                    child -> {
                      frozen.set(child);
                      signal("STOP", child);
                      Thread.currentThread().interrupt();
                    }))
        .isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(frozen.get().onExit().join().isAlive()).isFalse();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void controlCIsLeftToTheParent() {
    solveEasy(pool);
    ProcessHandle child = child();
    signal("INT", child);

    assertThat(
            solve(
                pool,
                Programmes.endless(),
                Programmes.watched((objective, bound) -> child.equals(child()))))
        .isInstanceOf(Stopped.class);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theChildEndsWithAKilledParentAndPrintsNothingThroughIt() throws Exception {
    Process parent =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Parent.class.getName())
            .start();
    try (BufferedReader output = parent.inputReader()) {
      assertThat(output.readLine()).isEqualTo("searching");
      Path child =
          Path.of("/proc", String.valueOf(parent.children().findFirst().orElseThrow().pid()));
      assertThat(Files.readSymbolicLink(child.resolve("fd/1"))).hasToString("/dev/null");

      parent.toHandle().destroyForcibly();
      // An orphan that has ended stays listed until it is reaped, but has no program any more.
      while (Files.exists(child.resolve("exe"))) {
        Thread.sleep(20);
      }
      assertThat(output.lines()).isSubsetOf("searching");
    } finally {
      parent.destroyForcibly();
    }
  }

  static final class Parent {
    public static void main(String[] arguments) {
      ProgrammeSolver.solve(
          Programmes.endless(),
          Programmes.watched(
              (objective, bound) -> {
                System.out.println("searching");
                return false;
              }));
    }
  }

  @Test
  void aMissingOrDamagedLibraryIsAFailure(@TempDir Path folder) throws IOException {
    List<Path> own = HighsPool.ownClassPath();
    try (Stream<Path> files = Files.walk(own.get(0))) {
      for (Path file : files.filter(file -> file.toString().endsWith(".class")).toList()) {
        Path copy = folder.resolve(own.get(0).relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    HighsPool broken = new HighsPool(List.of(folder, own.get(1)));
    failsAndGoesOn(solveEasy(broken), Cause.UNAVAILABLE);

    Files.writeString(
        Files.createDirectory(folder.resolve(Platform.RESOURCE_PREFIX))
            .resolve(System.mapLibraryName("haulplan-highs")),
        "no library");
    Failed failed = (Failed) solveEasy(broken);
    assertThat(failed.cause()).isEqualTo(Cause.UNAVAILABLE);
    assertThat(failed.detail()).contains("haulplan-highs");
  }
}
