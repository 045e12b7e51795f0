package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.formulas.ExactArithmetic;
import dev.haulplan.sheets.formulas.LinearExpression;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells whether the constraints that are neither a place nor a route are harmless. */
final class ExtraConstraints {
  /** The values that a sum can take. Null is no end. */
  private record Span(@Nullable BigDecimal least, @Nullable BigDecimal most) {
    static final Span ZERO = new Span(BigDecimal.ZERO, BigDecimal.ZERO);

    static Span of(SumLimits limits) {
      return new Span(limits.floor(), limits.ceiling());
    }

    Span plus(Span other) {
      return new Span(
          least == null || other.least == null ? null : ExactArithmetic.plus(least, other.least),
          most == null || other.most == null ? null : ExactArithmetic.plus(most, other.most));
    }

    Span times(BigDecimal factor) {
      BigDecimal first = least == null ? null : ExactArithmetic.times(least, factor);
      BigDecimal second = most == null ? null : ExactArithmetic.times(most, factor);
      return factor.signum() > 0 ? new Span(first, second) : new Span(second, first);
    }

    Span and(Span other) {
      return new Span(
          least == null ? other.least : other.least == null ? least : least.max(other.least),
          most == null ? other.most : other.most == null ? most : most.min(other.most));
    }
  }

  private final ReducedProgram model;
  private final List<PlacesOfOneSide> sides;

  ExtraConstraints(ReducedProgram model, List<PlacesOfOneSide> sides) {
    this.model = model;
    this.sides = sides;
  }

  /** A grand total that equals all that its places may move makes each of them move it all. */
  void tighten(PlainSum grand) {
    for (PlacesOfOneSide side : sides) {
      List<Integer> places = grand.variables().stream().map(side::placeOf).distinct().toList();
      if (!places.contains(PlacesOfOneSide.NONE)
          && places.stream().mapToInt(place -> side.places.get(place).size()).sum()
              == grand.size()) {
        Span all =
            places.stream().map(place -> Span.of(side.limits(place))).reduce(Span.ZERO, Span::plus);
        BigDecimal ceiling = grand.limits().ceiling();
        boolean full = all.most != null && ExactArithmetic.same(all.most, grand.limits().floor());
        boolean bare =
            all.least != null && ceiling != null && ExactArithmetic.same(all.least, ceiling);
        for (int place : places) {
          SumLimits own = side.limits(place);
          side.places.set(
              place,
              side.places
                  .get(place)
                  .limitedBy(new SumLimits(full ? own.most() : null, bare ? own.least() : null)));
        }
      }
    }
  }

  /** Whether every plan that keeps the limits of the places and routes keeps this too. */
  boolean holdsAnyway(WeightedSum row) {
    Span span = span(row, sides.get(0)).and(span(row, sides.get(1)));
    SumLimits.Limit least = row.limits().least();
    SumLimits.Limit most = row.limits().most();
    return (least == null || (span.least != null && isAtMost(least.value(), span.least)))
        && (most == null || (span.most != null && isAtMost(span.most, most.value())));
  }

  static boolean isHub(WeightedSum row) {
    BigDecimal first =
        row.weights().isEmpty() ? BigDecimal.ZERO : row.weight(row.weights().firstKey()).abs();
    return !row.weights().isEmpty()
        && !row.isEven()
        && row.weights().values().stream()
            .allMatch(weight -> ExactArithmetic.same(weight.abs(), first));
  }

  private Span span(WeightedSum row, PlacesOfOneSide side) {
    Span sum = Span.ZERO;
    Map<Integer, List<Integer>> byPlace =
        row.variables().stream().collect(Collectors.groupingBy(side::placeOf));
    for (Map.Entry<Integer, List<Integer>> part : byPlace.entrySet()) {
      List<Integer> variables = part.getValue();
      Span span =
          variables.stream()
              .map(variable -> spanOf(variable).times(row.weight(variable)))
              .reduce(Span.ZERO, Span::plus);
      if (part.getKey() != PlacesOfOneSide.NONE) {
        Span place = Span.of(side.limits(part.getKey()));
        Span moved =
            variables.size() == side.places.get(part.getKey()).size()
                ? place
                : new Span(BigDecimal.ZERO, place.most);
        BigDecimal lightest =
            variables.stream().map(row::weight).reduce(BigDecimal::min).orElseThrow();
        BigDecimal heaviest =
            variables.stream().map(row::weight).reduce(BigDecimal::max).orElseThrow();
        span = span.and(new Span(moved.times(lightest).least, moved.times(heaviest).most));
      }
      sum = sum.plus(span);
    }
    return sum;
  }

  private Span spanOf(int variable) {
    LinearExpression fixed = model.followers.get(variable);
    if (fixed != null) {
      return fixed.isConstant()
          ? new Span(fixed.constant().value(), fixed.constant().value())
          : new Span(null, null);
    }
    Span span = Span.of(model.bounds[variable]);
    for (PlacesOfOneSide side : sides) {
      if (side.placeOf(variable) != PlacesOfOneSide.NONE) {
        span = span.and(new Span(null, side.limits(side.placeOf(variable)).ceiling()));
      }
    }
    return span;
  }

  private static boolean isAtMost(BigDecimal first, BigDecimal second) {
    return ExactArithmetic.settled(first).compareTo(ExactArithmetic.settled(second)) <= 0;
  }
}
