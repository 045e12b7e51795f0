package dev.haulplan.solver;

import static dev.haulplan.solver.Networks.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class SensitivityTest {
  /** All breakpoints of whole-number problems are whole, so this lies within one piece. */
  private static final BigDecimal HALF = number("0.5");

  private static final BigDecimal FAR = number("1e7");

  @Test
  void oneMoreAndOneLessDifferOnADegeneratePlan() {
    TransportProblem problem = Problems.problem("5 10", "5", "1; 3").build();
    Sensitivity values = Sensitivity.of(problem, (Optimal) Solver.solve(problem));
    assertThat(values.places().get(2))
        .isEqualTo(new PlaceValue(number("3"), number("10"), number("-1"), number("5")));
    assertThat(values.places().get(0))
        .isEqualTo(new PlaceValue(number("0"), null, number("2"), number("5")));
    assertThat(values.ways())
        .containsExactly(
            new WayValue(
                new Way(0, 2, -1, false), number("5"), number("1"), null, number("3"), null),
            new WayValue(
                new Way(1, 2, -1, false), number("0"), number("3"), number("1"), null, null));
    assertThat(values.anotherPlanIsAsGood()).isFalse();
  }

  @Test
  void eachWayOfATwoWayLinkHasItsOwnValue() {
    NetworkProblem problem =
        Networks.withLink(
            Networks.network("9 -9", "1 0 2 6; 0 1 5"),
            0,
            link -> link.withReverseCost(number("1")));
    assertThat(Sensitivity.of(problem, Networks.plan(problem)).ways().get(1))
        .isEqualTo(
            new WayValue(
                new Way(0, 1, 0, true), number("6"), number("1"), null, number("5"), number("-4")));
  }

  @Test
  void aRoundedPlanIsAnalysedAsIfItsTotalsWereEqual() {
    TransportProblem problem =
        Problems.problem("33.3333333333333 33.3333333333333 33.3333333333333", "100", "1; 2; 3")
            .build();
    Sensitivity values = Sensitivity.of(problem, (Optimal) Solver.solve(problem));
    assertThat(values.places().get(0).ifMore()).isEqualTo("-2");
    assertThat(values.places().get(3).ifMore()).isNull();
  }

  @Test
  void thePlanOfAnotherProblemIsRefused() {
    Optimal other = Problems.optimal(Problems.problem("5 10", "5", "3; 1"));
    assertThatThrownBy(() -> Sensitivity.of(Problems.problem("5 10", "5", "1; 3").build(), other))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anInterruptEndsTheAnalysis() {
    NetworkProblem problem = Networks.network("1 -1", "0 1 1");
    NetworkPlan plan = Networks.plan(problem);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Sensitivity.of(problem, plan))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Property(seed = "1")
  void aPlacesRatesHoldAsFarAsStatedAndNoFurther(@ForAll long seed) {
    Model model = Model.random(seed);
    BigDecimal best = model.best();
    if (best != null) {
      List<PlaceValue> values = analyse(model).places();
      for (int place = 0; place < values.size(); place++) {
        PlaceValue value = values.get(place);
        confirmRate(change(model, best, place, 1), value.ifMore(), value.moreUpTo());
        confirmRate(change(model, best, place, -1), value.ifLess(), value.lessUpTo());
      }
    }
  }

  @Property(seed = "2", tries = 250)
  void thePlanStaysBestOverEachCostIntervalAndNoFurther(@ForAll long seed) {
    Model model = Model.random(seed);
    BigDecimal best = model.best();
    if (best != null) {
      List<WayValue> values = analyse(model).ways();
      assertThat(values).hasSameSizeAs(model.roads());
      for (WayValue value : values) {
        confirmEnd(model, best, value, value.costLow(), BigDecimal.ONE.negate());
        confirmEnd(model, best, value, value.costHigh(), BigDecimal.ONE);
      }
    }
  }

  @Property(seed = "3")
  void oneMoreUnitOfCapacityIsWorthWhatIsStated(@ForAll long seed) {
    Model model = Model.random(seed);
    BigDecimal best = model.best();
    for (WayValue value : best == null ? List.<WayValue>of() : analyse(model).ways()) {
      int k = model.road(value.way());
      BigDecimal capacity = model.roads().get(k).capacity();
      if (capacity == null) {
        assertThat(value.capacityValue()).isNull();
      } else {
        Model wider =
            model.withRoad(k, road -> road.within(road.minimum(), capacity.add(BigDecimal.ONE)));
        assertThat(Objects.requireNonNull(wider.best()).subtract(best))
            .isEqualTo(value.capacityValue());
      }
    }
  }

  @Property(seed = "5", tries = 1000)
  void aThroughputLimitsRateHoldsAsFarAsStatedAndNoFurther(@ForAll long seed) {
    Model model = Model.random(seed | 1);
    BigDecimal best = model.best();
    if (best != null) {
      List<ThroughputValue> values = analyse(model).throughputs();
      assertThat(values)
          .hasSize((int) model.sites().stream().filter(site -> site.limit() != null).count());
      for (ThroughputValue value : values) {
        confirmRate(
            units ->
                Optional.ofNullable(model.withSite(value.node(), old -> old.wider(units)).best())
                    .map(objective -> objective.subtract(best)),
            value.ifMore(),
            value.moreUpTo());
      }
    }
  }

  @Property(seed = "4", tries = 250)
  void anotherPlanIsAsGoodIfSomeQuantityCanMoveAtNoCost(@ForAll long seed) {
    Model model = Model.random(seed);
    BigDecimal best = model.best();
    if (best != null) {
      Sensitivity values = analyse(model);
      boolean another = false;
      for (WayValue value : values.ways()) {
        int k = model.road(value.way());
        Model.Road road = model.roads().get(k);
        for (BigDecimal moved :
            List.of(
                value.quantity().add(BigDecimal.ONE), value.quantity().subtract(BigDecimal.ONE))) {
          boolean allowed =
              moved.compareTo(road.minimum()) >= 0
                  && (road.capacity() == null || moved.compareTo(road.capacity()) <= 0);
          BigDecimal then =
              allowed ? model.withRoad(k, old -> old.within(moved, moved)).best() : null;
          another |= then != null && then.compareTo(best) == 0;
        }
      }
      assertThat(values.anotherPlanIsAsGood()).isEqualTo(another);
    }
  }

  private static Sensitivity analyse(Model model) {
    return model.solve() instanceof Optimal plan
        ? Sensitivity.of(model.table(), plan)
        : Sensitivity.of(model.network(), Networks.plan(model.network()));
  }

  /** Returns the objective's change by the units that an amount moves, or nothing for no plan. */
  private static Function<BigDecimal, Optional<BigDecimal>> change(
      Model model, BigDecimal best, int place, int sign) {
    Model.Site site = model.sites().get(place);
    return units -> {
      BigDecimal amount = site.place().amount().add(units.multiply(BigDecimal.valueOf(sign)));
      if (amount.compareTo(site.rule() == Rule.AT_MOST ? site.low() : BigDecimal.ZERO) < 0) {
        return Optional.empty();
      }
      return Optional.ofNullable(
              model.withSite(place, old -> old.with(amount, old.place().minimum())).best())
          .map(objective -> objective.subtract(best));
    };
  }

  private static void confirmRate(
      Function<BigDecimal, Optional<BigDecimal>> change,
      @Nullable BigDecimal rate,
      @Nullable BigDecimal upTo) {
    if (rate == null) {
      assertThat(change.apply(HALF)).isEmpty();
      assertThat(upTo).isNull();
      return;
    }
    for (BigDecimal units : List.of(HALF, upTo == null ? FAR : upTo)) {
      assertThat(change.apply(units).orElseThrow()).isEqualByComparingTo(rate.multiply(units));
    }
    if (upTo != null) {
      BigDecimal beyond = upTo.add(HALF);
      change
          .apply(beyond)
          .ifPresent(actual -> assertThat(actual).isNotEqualByComparingTo(rate.multiply(beyond)));
    }
  }

  private static void confirmEnd(
      Model model, BigDecimal best, WayValue value, @Nullable BigDecimal end, BigDecimal outwards) {
    assertThat(staysBest(model, best, value, end == null ? FAR.multiply(outwards) : end)).isTrue();
    if (end != null) {
      assertThat(staysBest(model, best, value, end.add(HALF.multiply(outwards)))).isFalse();
    }
  }

  private static boolean staysBest(Model model, BigDecimal best, WayValue value, BigDecimal cost) {
    BigDecimal ours = best.add(cost.subtract(value.unitCost()).multiply(value.quantity()));
    BigDecimal now = model.withRoad(model.road(value.way()), road -> road.costing(cost)).best();
    return now != null && now.compareTo(ours) == 0;
  }
}
