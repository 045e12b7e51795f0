package dev.haulplan.sheets.render;

import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Optimal;
import dev.haulplan.solver.Place;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.Shipment;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan as the sheets show it: its shipments with their marks, and the formats of its numbers. */
final class ShownPlan {
  /** A shipment. It is held at a minimum only if that is not also its capacity. */
  record Load(
      int source,
      int destination,
      BigDecimal quantity,
      BigDecimal unitCost,
      boolean atCapacity,
      boolean atMinimum) {
    BigDecimal cost() {
      return quantity.multiply(unitCost);
    }
  }

  /** The sources or the destinations, with the four figures that each has in the margin. */
  record Side(
      List<Place> places,
      Rule rule,
      IntFunction<BigDecimal> moved,
      IntFunction<BigDecimal> potential,
      boolean gapIsBad,
      Set<Integer> withoutLimit,
      List<String> headingKeys) {

    BigDecimal gap(int place) {
      BigDecimal amount = places.get(place).amount();
      BigDecimal gap = amount.subtract(moved.apply(place));
      BigDecimal rest = isCrumb(gap, amount) ? BigDecimal.ZERO : gap;
      return rule == Rule.AT_LEAST ? rest.negate() : rest;
    }

    boolean hasGapCosts() {
      return rule == Rule.AT_MOST
          && places.stream().anyMatch(place -> place.gapCost().signum() != 0);
    }
  }

  /** What is left when thirds are added up. No sheet has the digits to tell it from nothing. */
  private static final int CRUMB_DIGITS = 13;

  final Report.Answered report;
  final TransportProblem problem;
  final Optimal plan;
  final Words words;
  final List<Load> loads;
  final Side sources;
  final Side destinations;
  final NumberStyle quantities;
  final NumberStyle prices;
  final NumberStyle totals;

  ShownPlan(Report.Answered report, Optimal plan, Words words) {
    this.report = report;
    this.plan = plan;
    this.words = words;
    problem = report.model().problem();
    loads = loads(problem, plan);
    sources =
        new Side(
            problem.sources(),
            problem.supplyRule(),
            plan::shipped,
            plan::sourcePotential,
            false,
            report.model().openSources(),
            List.of(
                "heading.source",
                "heading.shipped",
                "heading.supply",
                problem.supplyRule() == Rule.AT_LEAST ? "heading.extra" : "heading.leftOver",
                "heading.potential"));
    destinations =
        new Side(
            problem.destinations(),
            problem.demandRule(),
            plan::received,
            plan::destinationPotential,
            problem.demandRule() != Rule.AT_LEAST,
            report.model().openDestinations(),
            List.of(
                "heading.destination",
                "heading.received",
                "heading.demand",
                problem.demandRule() == Rule.AT_LEAST ? "heading.extra" : "heading.short",
                "heading.potential"));

    Model.Look look = report.model().look();
    Stream<BigDecimal> amounts =
        Stream.concat(problem.sources().stream(), problem.destinations().stream())
            .map(Place::amount);
    quantities =
        NumberStyle.of(
            look.quantityFormat(), Stream.concat(loads.stream().map(Load::quantity), amounts), 1);
    Stream<BigDecimal> potentials =
        Stream.of(sources, destinations)
            .flatMap(side -> IntStream.range(0, side.places.size()).mapToObj(side.potential));
    prices =
        NumberStyle.of(
            look.moneyFormat(), Stream.concat(loads.stream().map(Load::unitCost), potentials), 2);
    totals =
        NumberStyle.of(
            look.moneyFormat(),
            Stream.concat(loads.stream().map(Load::cost), report.objective().stream()),
            2);
  }

  boolean isProfit() {
    return problem.sense() == Sense.MAXIMIZE;
  }

  private static List<Load> loads(TransportProblem problem, Optimal plan) {
    List<Load> loads = new ArrayList<>(plan.shipments().size());
    for (Shipment shipment : plan.shipments()) {
      int i = shipment.source();
      int j = shipment.destination();
      BigDecimal quantity = shipment.quantity();
      if (!isCrumb(quantity, plan.shipped(i).min(plan.received(j)))) {
        BigDecimal capacity = problem.capacity(i, j);
        boolean full = capacity != null && capacity.compareTo(quantity) <= 0;
        boolean held = !full && problem.minimum(i, j).compareTo(quantity) >= 0;
        loads.add(new Load(i, j, quantity, Objects.requireNonNull(problem.cost(i, j)), full, held));
      }
    }
    return loads;
  }

  private static boolean isCrumb(BigDecimal part, BigDecimal whole) {
    return part.abs().compareTo(whole.movePointLeft(CRUMB_DIGITS).min(new BigDecimal("0.001"))) < 0;
  }
}
