package dev.haulplan.solver;

import static dev.haulplan.solver.Checker.require;
import static dev.haulplan.solver.Checker.requireEqual;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Confirms a network's plan from the problem alone. It shares no code with the method. */
final class NetworkChecker {

  /** A quantity, its bounds, and what the potentials say one more unit of it costs. */
  private record Term(
      Supplier<String> name,
      BigDecimal amount,
      BigDecimal low,
      @Nullable BigDecimal high,
      BigDecimal reducedCost,
      BigDecimal tolerance) {}

  private final NetworkProblem problem;
  private final NetworkPlan plan;
  private final BigDecimal sign;
  private final BigDecimal[] arrived;
  private final BigDecimal[] left;
  private final List<Term> terms = new ArrayList<>();
  private final List<Flow> unbound = new ArrayList<>();
  private BigDecimal idleCost = BigDecimal.ZERO;

  private NetworkChecker(NetworkProblem problem, NetworkPlan plan) {
    this.problem = problem;
    this.plan = plan;
    sign = Checker.sign(problem.sense());
    arrived = new BigDecimal[problem.nodes().size()];
    Arrays.fill(arrived, BigDecimal.ZERO);
    left = arrived.clone();
  }

  /** Confirms bounds and totals, and that the potentials prove the plan best or prove its bound. */
  static NetworkPlan confirm(NetworkProblem problem, NetworkPlan plan) {
    NetworkChecker checker = new NetworkChecker(problem, plan);
    checker.addUp();
    if (plan.proven()) {
      checker.terms.forEach(term -> confirmSlack(term, term.reducedCost));
      checker.confirmBasic();
    } else {
      checker.confirmBound();
    }
    return plan;
  }

  /** Confirms bounds and totals alone. */
  static void confirmFeasible(NetworkProblem problem, NetworkPlan plan) {
    new NetworkChecker(problem, plan).addUp();
  }

  private void addUp() {
    addUpLinks();
    addUpNodes();
    terms.forEach(term -> confirmSlack(term, null));
    BigDecimal charges = plan.handlingTotal().add(plan.gapTotal()).multiply(sign);
    requireEqual("the objective", plan.objective(), plan.linkTotal().add(charges));
  }

  private void addUpLinks() {
    BigDecimal total = BigDecimal.ZERO;
    int next = 0;
    for (int way = 0; way < 2 * problem.links().size(); way++) {
      Checker.stopIfInterrupted();
      Flow flow = new Flow(way / 2, way % 2 == 1, BigDecimal.ZERO);
      BigDecimal cost = problem.links().get(flow.link()).cost(flow.reversed());
      if (cost != null) {
        Flow listed = next < plan.flows().size() ? plan.flows().get(next) : flow;
        if (listed.link() == flow.link()
            && listed.reversed() == flow.reversed()
            && listed.quantity().signum() > 0) {
          flow = listed;
          next++;
          total = total.add(cost.multiply(flow.quantity()));
        }
        addWay(flow, cost);
      }
    }
    require(
        next == plan.flows().size(), () -> "a flow is out of order, not positive or on no link");
    requireEqual("the links' total", plan.linkTotal(), total);
  }

  private void addWay(Flow flow, BigDecimal cost) {
    Link link = problem.links().get(flow.link());
    int from = flow.reversed() ? link.to() : link.from();
    int to = flow.reversed() ? link.from() : link.to();
    left[from] = left[from].add(flow.quantity());
    arrived[to] = arrived[to].add(flow.quantity());
    BigDecimal low = flow.reversed() ? BigDecimal.ZERO : link.minimum();
    BigDecimal high = link.capacity();
    BigDecimal reduced = cost.add(plan.stop(from).onLeaving()).subtract(plan.stop(to).onArrival());
    terms.add(
        new Term(
            flow::toString, flow.quantity(), low, high, reduced.multiply(sign), BigDecimal.ZERO));
    if (flow.quantity().compareTo(low) > 0
        && (high == null || flow.quantity().compareTo(high) < 0)) {
      unbound.add(flow);
    }
  }

  private void addUpNodes() {
    BigDecimal handling = BigDecimal.ZERO;
    BigDecimal gaps = BigDecimal.ZERO;
    for (int n = 0; n < arrived.length; n++) {
      Node node = problem.nodes().get(n);
      Rule rule = problem.rule(n);
      boolean produces = node.balance().signum() >= 0;
      BigDecimal net = left[n].subtract(arrived[n]);
      BigDecimal throughput = produces ? left[n] : arrived[n];
      requireEqual(node.name(), plan.net(n), net);
      requireEqual(node.name(), plan.throughput(n), throughput);
      BigDecimal rise = plan.stop(n).onLeaving().subtract(plan.stop(n).onArrival()).multiply(sign);
      terms.add(
          new Term(
              () -> "the throughput of " + node.name(),
              throughput,
              BigDecimal.ZERO,
              node.throughputLimit(),
              node.handlingCost().subtract(rise),
              BigDecimal.ZERO));
      BigDecimal amount = node.balance().abs();
      BigDecimal moved = produces ? net : net.negate();
      BigDecimal gapCost = rule == Rule.AT_MOST ? node.gapCost() : BigDecimal.ZERO;
      BigDecimal worth = plan.potential(n).multiply(sign);
      terms.add(
          new Term(
              node::name,
              moved,
              rule == Rule.AT_MOST ? node.minimum() : amount,
              rule == Rule.AT_LEAST ? null : amount,
              (produces ? worth.negate() : worth).subtract(gapCost),
              plan.rounded() ? Checker.ROUNDING : BigDecimal.ZERO));
      handling = handling.add(node.handlingCost().multiply(throughput));
      gaps = gaps.add(gapCost.multiply(amount.subtract(moved)));
      idleCost = idleCost.add(gapCost.multiply(amount));
    }
    requireEqual("the handling total", plan.handlingTotal(), handling);
    requireEqual("the gaps' total", plan.gapTotal(), gaps);
  }

  private static void confirmSlack(Term term, @Nullable BigDecimal reducedCost) {
    Checker.confirmSlack(term.name, term.amount, term.low, term.high, reducedCost, term.tolerance);
  }

  /** A node at its limit parts the ways in from the ways out. */
  private void confirmBasic() {
    int[] group = new int[2 * arrived.length];
    Arrays.setAll(group, end -> end);
    for (Flow flow : unbound) {
      Link link = problem.links().get(flow.link());
      int from = flow.reversed() ? link.to() : link.from();
      BigDecimal limit = problem.nodes().get(from).throughputLimit();
      boolean full = limit != null && limit.compareTo(plan.throughput(from)) == 0;
      int start = Checker.leader(group, full ? arrived.length + from : from);
      int end = Checker.leader(group, flow.reversed() ? link.from() : link.to());
      require(start != end, () -> flow + " closes a cycle, so the plan is not basic");
      group[start] = end;
    }
  }

  /** If there is a best plan, there is a basic one, with nothing above the sum of all bounds. */
  private void confirmBound() {
    BigDecimal most = BigDecimal.ZERO;
    for (Term term : terms) {
      most = most.add(term.high == null ? term.low : term.high);
    }
    BigDecimal proven = idleCost;
    for (Term term : terms) {
      BigDecimal cheaper =
          term.reducedCost.signum() < 0 ? Objects.requireNonNullElse(term.high, most) : term.low;
      proven = proven.add(term.reducedCost.multiply(cheaper));
    }
    BigDecimal claimed = plan.bound().multiply(sign);
    require(
        claimed.compareTo(proven) <= 0,
        () -> "the potentials do not prove the bound " + plan.bound());
  }
}
