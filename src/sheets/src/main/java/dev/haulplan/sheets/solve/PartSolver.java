package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.engine.ProgrammeOptions;
import dev.haulplan.sheets.model.SearchMonitor;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Monitor;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves an expanded chain part by part: first whatever flows can settle, and then the rest on
 * HiGHS. Threads change only the order of the work, and never a plan that is not stopped.
 */
final class PartSolver {
  /** What all parts that have no plan at the end may still take, to find any. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  /** A gap that any plan is within. */
  private static final BigDecimal ANY_GAP = BigDecimal.valueOf(1000);

  private final ExpandedChain model;
  private final Patience patience;
  private final int threads;
  private final PartPool pool;
  private final List<Part> parts;

  /** By part. */
  private final Map<Integer, PartResult> results = new ConcurrentHashMap<>();

  private final Set<Integer> congested = new HashSet<>();

  /** Once one part has no plan, the others need none. */
  private volatile boolean impossible;

  private PartSolver(ExpandedChain model, Patience patience, int threads, PartPool pool) {
    this.model = model;
    this.patience = patience;
    this.threads = threads;
    this.pool = pool;
    parts = PartSplit.independent(Part.whole(model));
  }

  static PartResult solve(ExpandedChain model, Patience patience) {
    return solve(model, patience, Runtime.getRuntime().availableProcessors());
  }

  static PartResult solve(ExpandedChain model, Patience patience, int threads) {
    try (PartPool pool = new PartPool(threads, patience.monitor())) {
      PartSolver solver = new PartSolver(model, patience, threads, pool);
      solver.solveFlows();
      solver.searchTheRest();
      return PartResult.together(List.copyOf(new TreeMap<>(solver.results).values()));
    }
  }

  private void solveFlows() {
    Map<Integer, PartFlows> flows = new LinkedHashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      if (parts.get(part).hasOnlyFlows()) {
        flows.put(part, new PartFlows(parts.get(part)));
      }
    }
    List<Part> networks = flows.values().stream().flatMap(own -> own.networks().stream()).toList();
    Map<Integer, PartTurn> turns = new ConcurrentHashMap<>();
    List<Supplier<PartResult>> solves = new ArrayList<>();
    for (Part network : networks) {
      int index = solves.size();
      solves.add(
          () -> {
            PartTurn turn =
                new PartTurn(
                    patience.wishes(),
                    patience.timeLeft(),
                    patience.monitor() == null ? null : pool::isStopped);
            turns.put(index, turn);
            return shown(
                turn,
                new PartAsFlow(network)
                    .solve(
                        turn::forFlow, turn::forGroundworkFlow, patience.wishes().sensitivity()));
          });
    }
    // Flows that still have to pass a shared limit are no plan to show.
    boolean areAll =
        flows.size() == parts.size() && flows.values().stream().allMatch(PartFlows::areSeparate);
    List<PartResult> found =
        pool.run(
            solves, areAll ? () -> show(networks.size(), k -> standing(turns.get(k))) : () -> {});
    int next = 0;
    for (Map.Entry<Integer, PartFlows> own : flows.entrySet()) {
      int end = next + own.getValue().networks().size();
      PartResult verdict = own.getValue().verdict(found.subList(next, end));
      if (verdict != null) {
        results.put(own.getKey(), verdict);
      } else if (own.getValue().areCongested(found.subList(next, end))) {
        congested.add(own.getKey());
      }
      if (verdict instanceof PartResult.Impossible) {
        impossible = true;
      }
      next = end;
    }
  }

  /**
   * Each part gets its share of the time. Those that use it up get what the others left over, and
   * start afresh, so that a proven plan does not depend on where the first turn ended.
   */
  private void searchTheRest() {
    List<Integer> open =
        IntStream.range(0, parts.size())
            .boxed()
            .filter(part -> !results.containsKey(part))
            .sorted(Comparator.comparingInt(part -> parts.get(part).variables().size()))
            .toList();
    Patience limited = patience.orAtMost(ProgrammeOptions.DEFAULT_TIME_LIMIT);
    while (!open.isEmpty()) {
      List<Integer> cutShort = search(open, limited, pool::isStopped);
      boolean worthMore = cutShort.size() < open.size() && !limited.isUp() && !pool.isStopped();
      if (!worthMore && !cutShort.isEmpty() && !pool.isStopped() && patience.timeLeft() == null) {
        noteUsualLimit(cutShort);
      }
      open = worthMore ? cutShort : List.of();
    }
    List<Integer> planless =
        IntStream.range(0, parts.size())
            .boxed()
            .filter(part -> results.get(part) instanceof PartResult.OutOfTime)
            .toList();
    Solving anyPlan = new Solving(null, null, ANY_GAP, null, false, false, false);
    search(planless, new Patience(anyPlan, null).orAtMost(GRACE), () -> false);
  }

  /** Returns the parts that ran out of time. */
  private List<Integer> search(List<Integer> open, Patience allowed, BooleanSupplier stop) {
    AtomicInteger waiting = new AtomicInteger(open.size());
    Map<Integer, PartTurn> turns = new ConcurrentHashMap<>();
    Set<Integer> cutShort = ConcurrentHashMap.newKeySet();
    List<Supplier<PartResult>> solves = new ArrayList<>();
    for (int part : open) {
      solves.add(
          () -> {
            int sharing = Math.max(1, (waiting.getAndDecrement() + threads - 1) / threads);
            PartTurn turn =
                new PartTurn(
                    allowed.wishes(),
                    requireNonNull(allowed.timeLeft()).dividedBy(sharing),
                    () -> stop.getAsBoolean() || impossible);
            turns.put(part, turn);
            PartOnHighs search = new PartOnHighs(parts.get(part), turn, congested.contains(part));
            PartResult result =
                turn.wantsStop()
                    ? new PartResult.OutOfTime()
                    : search.solve(allowed.wishes().sensitivity());
            if (result instanceof PartResult.Impossible) {
              impossible = true;
            }
            if (search.ranOutOfTime()) {
              cutShort.add(part);
            }
            return results.merge(part, result, PartSolver::better);
          });
    }
    pool.run(
        solves,
        () ->
            show(
                parts.size(),
                part ->
                    results.get(part) instanceof PartResult.Found found
                        ? new PartTurn.Standing(found.cost(), found.boundOrCost())
                        : standing(turns.get(part))));
    return open.stream().filter(cutShort::contains).toList();
  }

  private static PartResult better(PartResult before, PartResult now) {
    if (!(before instanceof PartResult.Found old)) {
      return now;
    }
    if (now instanceof PartResult.Found found) {
      return found.bound() == null || !found.warnings().equals(old.warnings())
          ? found
          : (found.cost().compareTo(old.cost()) <= 0 ? found : old)
              .unproven(found.boundOrCost().max(old.boundOrCost()));
    }
    return now instanceof PartResult.OutOfTime ? old : now;
  }

  private void noteUsualLimit(List<Integer> cutShort) {
    Message warning =
        Message.of("highs.usualTimeReached", ProgrammeOptions.DEFAULT_TIME_LIMIT.toSeconds());
    for (int part : cutShort) {
      if (results.get(part) instanceof PartResult.Found found) {
        results.put(part, found.noting(warning));
      }
    }
  }

  private static PartResult shown(PartTurn turn, PartResult result) {
    if (result instanceof PartResult.Found found) {
      turn.progress(found.cost(), found.boundOrCost());
    }
    return result;
  }

  private static PartTurn.@Nullable Standing standing(@Nullable PartTurn turn) {
    return turn == null ? null : turn.standing();
  }

  /** Shows the planner's total, once every part has a plan. */
  private void show(int count, IntFunction<PartTurn.@Nullable Standing> standings) {
    BigDecimal cost = BigDecimal.ZERO;
    BigDecimal bound = BigDecimal.ZERO;
    for (int k = 0; k < count; k++) {
      PartTurn.Standing own = standings.apply(k);
      if (own == null) {
        return;
      }
      cost = cost.add(own.cost());
      bound = bound == null || own.bound() == null ? null : bound.add(own.bound());
    }
    Monitor monitor = patience.monitor();
    if (monitor != null && bound != null) {
      monitor.progress(model.objectiveOf(cost), model.objectiveOf(bound));
    } else if (monitor instanceof SearchMonitor search) {
      search.progress(model.objectiveOf(cost));
    }
  }
}
