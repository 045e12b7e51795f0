package dev.haulplan.sheets.render;

import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.report.Haul;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Feasible;
import dev.haulplan.solver.Place;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan as the sheets show it: its shipments with their marks, and the formats of its numbers. */
final class ShownPlan {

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
  final Model model;
  final Feasible plan;
  final Words words;
  final List<Haul> loads;
  final Side sources;
  final Side destinations;
  final NumberStyle quantities;
  final NumberStyle prices;
  final NumberStyle totals;

  ShownPlan(Report.Answered report, Model model, Feasible plan, Words words) {
    this.model = model;
    this.report = report;
    this.plan = plan;
    this.words = words;
    problem = model.problem();
    loads =
        report.answer().hauls().stream()
            .filter(
                haul ->
                    !isCrumb(
                        haul.quantity(),
                        plan.shipped(haul.way().from())
                            .min(plan.received(haul.way().to() - problem.sources().size()))))
            .toList();
    sources =
        new Side(
            problem.sources(),
            problem.supplyRule(),
            plan::shipped,
            plan::sourcePotential,
            false,
            model.openSources(),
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
            model.openDestinations(),
            List.of(
                "heading.destination",
                "heading.received",
                "heading.demand",
                problem.demandRule() == Rule.AT_LEAST ? "heading.extra" : "heading.short",
                "heading.potential"));

    Stream<BigDecimal> potentials =
        Stream.of(sources, destinations)
            .flatMap(side -> IntStream.range(0, side.places.size()).mapToObj(side.potential));
    Styles styles =
        Styles.of(
            model,
            loads.stream().map(Haul::load).toList(),
            potentials,
            report.objective().stream());
    quantities = styles.quantities();
    prices = styles.prices();
    totals = styles.totals();
  }

  Styles styles() {
    return new Styles(quantities, prices, totals);
  }

  boolean isProfit() {
    return problem.sense() == Sense.MAXIMIZE;
  }

  private static boolean isCrumb(BigDecimal part, BigDecimal whole) {
    return part.abs().compareTo(whole.movePointLeft(CRUMB_DIGITS).min(new BigDecimal("0.001"))) < 0;
  }
}
