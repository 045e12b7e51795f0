package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Load;
import dev.haulplan.solver.SolveOptions;
import dev.haulplan.solver.Step;
import dev.haulplan.solver.TooLargeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Solves a chain as the planner wishes, and adds the analyses that are due. */
public final class Solve {
  /** Past these sizes an analysis would take far longer than the solve, or outgrow a sheet. */
  private static final long MOST_ROUTES_ANALYSED = 1_000_000;

  private static final int MOST_NODES_ANALYSED = 5000;

  /** Lower, since nobody asks for a repair. */
  private static final long MOST_ROUTES_REPAIRED = 100_000;

  /** The least time for the solves that a plan is compared with, unless a limit is set. */
  private static final Duration TIME_TO_COMPARE = Duration.ofSeconds(10);

  private final Solving wishes;
  private final Patience patience;
  private final ChainEngine.Prepared problem;
  private final List<Message> notes = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private Solve(SupplyChain chain, Patience patience) {
    this.patience = patience;
    wishes = patience.wishes();
    problem = Engines.prepare(chain, patience);
  }

  /**
   * Solves by the first engine that supports all that the chain has.
   *
   * @param current today's plan, if the planner has given one
   * @throws Refusal if there is no such engine, or the wishes do not suit it
   */
  public static SolvedChain of(SupplyChain chain, Request request, @Nullable List<Load> current) {
    return new Solve(chain, new Patience(request.solving(), request.monitor()))
        .run(request, current);
  }

  /** Solves by the usual method, to the end. */
  public static Solution plainly(SupplyChain chain) {
    return aside(chain, new Patience(Solving.USUAL, null));
  }

  /** Solves a chain that is only there to compare with, and adds no analysis. */
  static Solution aside(SupplyChain chain, Patience patience) {
    return new Solve(chain, patience).solve(patience.forTheSolve());
  }

  /** Returns the chain whose best plan delivers as much as can be delivered, at the least cost. */
  public static SupplyChain allowingShortage(SupplyChain chain) {
    return chain.isGeneral()
        ? GeneralShortages.allowedIn(chain)
        : RationedFlow.allowingShortage(chain);
  }

  /**
   * Words the offer of a plan that lets demand go short, unless that would give no useful plan
   * either. Nobody has asked for it, so a large chain is not solved for the figure.
   */
  public static Optional<Message> offerOfShortage(SupplyChain chain, Request request) {
    Message withoutFigure = Message.of("ask.someShortage");
    if (chain.lanes().count() > MOST_ROUTES_REPAIRED) {
      return Optional.of(withoutFigure);
    }
    Patience patience = new Patience(request.solving(), request.monitor());
    SupplyChain lenient = allowingShortage(chain);
    Solution best;
    try {
      best =
          (chain.isGeneral()
                  ? Engines.prepare(
                      lenient, patience.groundwork().fromNowAtMost(RepairSearch.MOST_TIME))
                  : Engines.prepare(RationedFlow.penalised(lenient), patience))
              .solve(patience.forGroundwork());
    } catch (Refusal noPlanInTime) {
      return Optional.of(withoutFigure);
    }
    return best.anyPlan()
        .filter(plan -> !plan.isProven() || !plan.routes().isEmpty())
        .map(
            plan ->
                plan.isProven() && plan.shortage().signum() > 0
                    ? Message.of("ask.shortage", Digits.forReading(plan.shortage()))
                    : withoutFigure);
  }

  private SolvedChain run(Request request, @Nullable List<Load> current) {
    SolveOptions options = options();
    long start = System.nanoTime();
    Solution solution = solve(options);
    Duration time = Duration.ofNanos(System.nanoTime() - start);

    SavingOnToday saving = null;
    if (current != null && solution instanceof ShippingPlan plan && plan.isProven()) {
      // The worked steps must end in the plan that is shown.
      ShippingPlan shown = steps.isEmpty() ? plan.analyses().closestTo(current) : plan;
      saving = shown.analyses().compareWith(current);
      solution = shown;
    }
    EverySiteKept everySite = null;
    if (solution instanceof ChainPlan plan) {
      Duration usual = Collections.max(List.of(TIME_TO_COMPARE, time));
      Function<SupplyChain, Solution> solver =
          other ->
              aside(
                  other,
                  wishes.timeLimit() == null
                      ? patience.groundwork().fromNowAtMost(usual)
                      : patience.groundwork());
      saving = current == null ? null : TodayInChain.compare(plan, current, solver, notes);
      everySite = EverySiteKept.beside(plan, solver);
    }
    MarginalValues sensitivity = null;
    if (solution instanceof ShippingPlan plan && !plan.isProven()) {
      if (current != null || wishes.sensitivity()) {
        notes.add(Message.of("warning.needsProof"));
      }
    } else if (wishes.sensitivity() && !solution.chain().isGeneral()) {
      sensitivity = sensitivity(solution);
    }
    Extras extras =
        new Extras(
            steps.isEmpty() ? null : new Extras.WorkedSteps(problem.table().orElseThrow(), steps),
            sensitivity,
            solution instanceof NoPlan none ? repair(none) : null,
            saving,
            everySite,
            wishes.sensitivity() && solution instanceof ChainPlan,
            List.of(),
            wishes.picture());
    List<Message> warnings =
        Stream.of(solution.chain().warnings(), problem.warnings(solution), notes)
            .flatMap(List::stream)
            .toList();
    return new SolvedChain(solution, request, warnings, time, extras);
  }

  private SolveOptions options() {
    if (wishes.start() != null && problem.table().isEmpty()) {
      throw new Refusal("solving.noStartInNetwork");
    }
    SolveOptions options = patience.forTheSolve();
    if (wishes.steps() && problem.table().filter(Step::fits).isPresent()) {
      return options.withSteps(steps::add);
    }
    if (wishes.steps()) {
      notes.add(Message.of("warning.noSteps", Step.MOST_PLACES));
    }
    return options;
  }

  private Solution solve(SolveOptions options) {
    try {
      return problem.solve(options);
    } catch (TooLargeException e) {
      throw new Refusal(
          "solving.tooLarge", Spelling.of(wishes.methodOrUsual()), e.limit(), problem.routeCount());
    }
  }

  private @Nullable MarginalValues sensitivity(Solution solution) {
    if (problem.routeCount() > MOST_ROUTES_ANALYSED
        || (problem.table().isEmpty() && solution.chain().placeCount() > MOST_NODES_ANALYSED)) {
      notes.add(Message.of("warning.tooLargeToAnalyse", MOST_ROUTES_ANALYSED, MOST_NODES_ANALYSED));
      return null;
    }
    return solution.plan().map(plan -> plan.analyses().sensitivity()).orElse(null);
  }

  private @Nullable SmallestRepair repair(NoPlan none) {
    Supplier<SmallestRepair> repair = none.repair();
    if (repair == null) {
      return null;
    }
    if (problem.routeCount() > MOST_ROUTES_REPAIRED) {
      notes.add(Message.of("warning.tooLargeToRepair", MOST_ROUTES_REPAIRED));
      return null;
    }
    return repair.get();
  }
}
