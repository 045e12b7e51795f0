package dev.haulplan.sheets.solve;

import dev.haulplan.engine.Programme;
import dev.haulplan.engine.ProgrammeOptions;
import dev.haulplan.engine.ProgrammePlan;
import dev.haulplan.engine.ProgrammeResult;
import dev.haulplan.engine.ProgrammeSolver;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves a part that is truly coupled: tier by tier for its shortages, and then for its cost. */
final class PartOnHighs {
  /** Of the time that is left, what a tier may take. The rest is for making its plan cheap. */
  private static final double SHARE_FOR_A_TIER = 0.8;

  private static final BigDecimal LAST_DIGITS = new BigDecimal("1.00000000001");

  private static final BigDecimal WIDE_GAP = new BigDecimal("0.2");

  private final Part part;
  private final PartProgramme programme;
  private final PartTurn turn;
  private final boolean congested;
  private final List<ExpandedConstraint> settled = new ArrayList<>();
  private @Nullable List<BigDecimal> firstPlan;
  private boolean unsettled;
  private boolean outOfTime;

  /** {@code congested} is whether its separate flows are far beyond many shared limits. */
  PartOnHighs(Part part, PartTurn turn, boolean congested) {
    this.congested = congested;
    this.part = part;
    this.turn = turn;
    programme = new PartProgramme(part);
  }

  PartResult solve(boolean withPrices) {
    Map<ExpandedVariable, BigDecimal> start = PartStart.of(part, turn);
    firstPlan = start == null ? null : programme.columns(start);
    for (BigDecimal tier : part.tiers()) {
      PartResult failure = unsettled ? null : settle(tier);
      if (failure != null) {
        return failure;
      }
    }
    ProgrammeOptions options = turn.forProgramme();
    options = congested ? options.withInteriorPoint() : options;
    ProgrammeResult result =
        run(programme.forCost(settled), withPrices ? options.withSensitivity() : options);
    ProgrammePlan plan = planOf(result);
    if (plan == null) {
      return failure(result);
    }
    Map<ExpandedVariable, BigDecimal> values = programme.values(plan);
    PartResult.Found found =
        new PartResult.Found(
            values,
            plan.objective(),
            null,
            false,
            plan.exact(),
            result instanceof ProgrammeResult.Optimal best
                ? best.sensitivity().map(programme::prices).orElse(null)
                : null,
            HighsRun.warnings(result));
    if (result instanceof ProgrammeResult.Stopped stopped) {
      found = found.unproven(boundOf(stopped));
    }
    if (unsettled) {
      found = found.unproven(found.boundOrCost()).noting(Message.of("warning.shortageUnsettled"));
    }
    return finished(found, withPrices);
  }

  /** Whether more time might have given a better result. */
  boolean ranOutOfTime() {
    return outOfTime;
  }

  /** Makes a tier's shortage least and holds it there. Returns null unless that failed. */
  private @Nullable PartResult settle(BigDecimal tier) {
    ExpandedSum shortage = new ExpandedSum();
    part.variables().stream()
        .filter(arc -> arc.priority != null && arc.priority.compareTo(tier) == 0)
        .forEach(arc -> shortage.plus(arc, BigDecimal.ONE));
    ProgrammeResult result =
        run(
            programme.forSum(new HashSet<>(shortage.variables()), settled),
            turn.forGroundworkProgramme(SHARE_FOR_A_TIER));
    ProgrammePlan plan = planOf(result);
    if (plan == null) {
      return failure(result);
    }
    unsettled = result instanceof ProgrammeResult.Stopped;
    firstPlan = plan.values();
    BigDecimal least = plan.exact() ? plan.objective() : plan.objective().multiply(LAST_DIGITS);
    settled.add(new ExpandedConstraint(shortage, null, least, null));
    return null;
  }

  /** With the decisions fixed, flows give exact quantities and prices, if they keep every limit. */
  private PartResult.Found finished(PartResult.Found found, boolean withPrices) {
    Part rest = part.decided(found.values());
    if (rest.variables().size() == part.variables().size()) {
      return found;
    }
    boolean priced = withPrices && found.bound() == null;
    PartResult.Found exact = rest.hasOnlyFlows() ? new PartFlows(rest).solveNow(priced) : null;
    if (exact != null) {
      Map<ExpandedVariable, BigDecimal> values = new HashMap<>(found.values());
      values.keySet().removeIf(variable -> variable.role != ExpandedVariable.Role.DECISION);
      values.putAll(exact.values());
      BigDecimal cost = part.costAt(values);
      BigDecimal bound = found.bound() == null ? null : found.bound().min(cost);
      return new PartResult.Found(
          values, cost, bound, false, exact.exact(), exact.prices(), found.warnings());
    }
    if (priced
        && rest.variables().stream().noneMatch(variable -> variable.whole)
        && new PartOnHighs(rest, turn, false).solve(true) instanceof PartResult.Found linear) {
      return new PartResult.Found(
          found.values(),
          found.cost(),
          null,
          false,
          found.exact(),
          linear.prices(),
          found.warnings());
    }
    return found;
  }

  /** A search that has hardly begun knows less than the cost if every decision were free. */
  private BigDecimal boundOf(ProgrammeResult.Stopped stopped) {
    boolean isClose = stopped.gap().filter(gap -> gap.compareTo(WIDE_GAP) < 0).isPresent();
    if (isClose || part.variables().stream().anyMatch(ExpandedVariable::loses)) {
      return stopped.bound().orElseGet(this::floorByCeilings);
    }
    BigDecimal floor = BigDecimal.ZERO;
    for (Part network : PartSplit.networks(part)) {
      BigDecimal own = new PartAsFlow(network).floor();
      if (own == null) {
        return stopped.bound().orElseGet(this::floorByCeilings);
      }
      floor = floor.add(own);
    }
    return stopped.bound().orElse(floor).max(floor);
  }

  private BigDecimal floorByCeilings() {
    ExpansionCeilings ceilings = new ExpansionCeilings(part.model());
    BigDecimal floor = part.offset();
    for (ExpandedVariable variable : part.variables()) {
      BigDecimal at = variable.cost.signum() < 0 ? ceilings.of(variable) : variable.lower;
      if (at == null) {
        throw HighsRun.noPlanYet(false);
      }
      floor = floor.add(at.multiply(variable.cost));
    }
    return floor;
  }

  private ProgrammeResult run(Programme built, ProgrammeOptions options) {
    ProgrammeResult result =
        ProgrammeSolver.solve(
            built, firstPlan == null ? options : options.withFirstPlan(firstPlan));
    outOfTime |=
        result instanceof ProgrammeResult.StoppedWithoutPlan
            || (result instanceof ProgrammeResult.Stopped stopped
                && stopped.reason() == ProgrammeResult.StopReason.TIME_LIMIT);
    return result instanceof ProgrammeResult.StoppedWithoutPlan
        ? result
        : HighsRun.answered(result);
  }

  private static @Nullable ProgrammePlan planOf(ProgrammeResult result) {
    if (result instanceof ProgrammeResult.Optimal best) {
      return best.plan();
    }
    return result instanceof ProgrammeResult.Stopped stopped ? stopped.plan() : null;
  }

  private PartResult failure(ProgrammeResult result) {
    if (result instanceof ProgrammeResult.Unbounded endless) {
      ExpandedVariable arc = part.variables().get(endless.column());
      return new PartResult.Endless(
          IntStream.of(arc.tail, arc.head)
              .filter(node -> node != ExpandedVariable.OUTSIDE)
              .mapToObj(part.model()::placeOf)
              .distinct()
              .toList(),
          true,
          false);
    }
    if (result instanceof ProgrammeResult.Infeasible && !settled.isEmpty()) {
      // A tier has had a plan, so this is the noise of floating point.
      throw new Refusal("highs.failed.unverified");
    }
    return result instanceof ProgrammeResult.Infeasible
        ? new PartResult.Impossible(false)
        : new PartResult.OutOfTime();
  }
}
