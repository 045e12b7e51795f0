package dev.haulplan.solver;

import static dev.haulplan.solver.Networks.network;
import static dev.haulplan.solver.Networks.number;
import static dev.haulplan.solver.Problems.problem;
import static dev.haulplan.solver.Problems.table;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 600, shrinking = ShrinkingMode.OFF)
class RepairTest {
  @Test
  void aNarrowLinkIsWidenedRatherThanTheDemandLowered() {
    Repair repair = Repair.of(network("9 0 -9", "0 1 1; 1 2 1 6"));
    assertThat(repair.changes())
        .containsExactly(
            new Change(Change.Kind.RAISE_CAPACITY, -1, new Way(1, 2, 1, false), number("3")));
    assertThat(repair.delivered()).isEqualTo("6");
    assertThat(repair.missing(2)).isEqualTo("3");
    assertThat(repair.partialCost()).isEqualTo("12");
  }

  @Test
  void theSmallerTotalWinsEvenIfItLowersDemand() {
    assertThat(Repair.of(network("9 0 -9", "0 1 1 6; 1 2 1 6")).changes())
        .containsExactly(new Change(Change.Kind.LOWER_DEMAND, 2, null, number("3")));
  }

  @Test
  void oneChangeIsPreferredToSeveral() {
    TransportProblem problem =
        problem("4 5 4 30", "14", "1; 1; 1; 1").capacities(table("1; 1; 1; 1")).build();
    assertThat(Repair.of(problem).changes())
        .containsExactly(
            new Change(Change.Kind.RAISE_CAPACITY, -1, new Way(3, 4, -1, false), number("10")));
  }

  @Test
  void aMinimumIsBrokenOnlyAsFarAsItMustBe() {
    Repair repair =
        Repair.of(problem("10 10", "3 4", "9 2; 1 1").minimums(table("5 -; - -")).build());
    assertThat(repair.changes())
        .containsExactly(
            new Change(Change.Kind.LOWER_MINIMUM, -1, new Way(0, 2, -1, false), number("2")));
    assertThat(repair.partial())
        .containsExactly(
            new Load(new Way(0, 2, -1, false), number("3"), number("9")),
            new Load(new Way(1, 3, -1, false), number("4"), number("1")));
  }

  @Test
  void aMinimumThatCanBeKeptIsKeptThoughDemandGoesShort() {
    Repair repair =
        Repair.of(problem("5 5", "5 5", "1 1; 1 -").minimums(table("5 -; - -")).build());
    assertThat(repair.delivered()).isEqualTo("5");
    assertThat(repair.missing(3)).isEqualTo("5");
  }

  @Test
  void aGainfulCycleStillLeavesAPartialPlan() {
    assertThat(Repair.of(network("5 -5", "0 1 1 2; 0 0 -1")).delivered()).isEqualTo("2");
  }

  @Property(seed = "1")
  void theChangesAllowAPlanAndNoneCanBeSmaller(@ForAll long seed) {
    Model model = Model.random(seed);
    List<Change> changes = repair(model).changes();
    assertThat(changes.isEmpty()).isEqualTo(model.hasPlan());
    assertThat(changed(model, changes, null).hasPlan()).isTrue();
    changes.forEach(change -> assertThat(changed(model, changes, change).hasPlan()).isFalse());
  }

  @Property(seed = "2")
  void noPlanOfATinyTableBreaksItsBoundsByLessOrMakesABetterPartialOne(@ForAll long seed) {
    Model model = Model.of(new RandomProblems(seed).tiny());
    if (model.roads().size() > 4) {
      return;
    }
    long leastBroken = Long.MAX_VALUE;
    long[] bestPartial = {Long.MAX_VALUE};
    long[] quantities = new long[model.roads().size()];
    int choices = 5;
    for (int code = 0; code < Math.pow(choices, quantities.length); code++) {
      for (int k = 0, rest = code; k < quantities.length; k++, rest /= choices) {
        quantities[k] = rest % choices;
      }
      Score score = Score.of(model, quantities);
      leastBroken = Math.min(leastBroken, score.over + score.under);
      if (score.over == 0 && Arrays.compare(score.rank(), bestPartial) < 0) {
        bestPartial = score.rank();
      }
    }
    Repair repair = repair(model);
    assertThat(repair.total().longValueExact()).isEqualTo(leastBroken);
    Score ours = Score.of(model, model.quantities(repair.partial()));
    assertThat(ours.over).isZero();
    assertThat(repair.partialCost().longValueExact())
        .isEqualTo(model.sense() == Sense.MINIMIZE ? ours.cost : -ours.cost);
    // With both sides unlimited there may be no cheapest plan.
    int aims = model.sites().stream().allMatch(site -> site.rule() == Rule.AT_LEAST) ? 3 : 4;
    assertThat(Arrays.copyOf(ours.rank(), aims)).isEqualTo(Arrays.copyOf(bestPartial, aims));
  }

  @Property(seed = "3")
  void aNetworksPartialPlanIsTheBestPlanForWhatItDelivers(@ForAll long seed) {
    Model model = Model.of(new RandomNetworks(seed).whole(7));
    Repair repair = repair(model);
    long[] quantities = model.quantities(repair.partial());
    long[] net = Score.totals(model, quantities);
    Model met = model;
    long delivered = 0;
    for (int place = 0; place < net.length; place++) {
      Model.Site site = model.sites().get(place);
      BigDecimal moved = BigDecimal.valueOf(net[place]);
      BigDecimal due = site.produces() ? site.low() : site.place().amount();
      assertThat(repair.missing(place)).isEqualTo(due.subtract(moved).max(BigDecimal.ZERO));
      delivered += site.produces() ? 0 : net[place];
      if (site.rule() == Rule.AT_MOST) {
        met =
            met.withSite(
                place,
                old ->
                    old.with(old.place().amount(), old.produces() ? old.low().min(moved) : moved));
      } else if (moved.compareTo(due) < 0) {
        met =
            met.withSite(
                place,
                old ->
                    new Model.Site(
                        Place.of("short", moved),
                        old.produces(),
                        Rule.EXACTLY,
                        old.limit(),
                        old.handling()));
      }
    }
    for (int k = 0; k < quantities.length; k++) {
      BigDecimal quantity = BigDecimal.valueOf(quantities[k]);
      met = met.withRoad(k, road -> road.within(road.minimum().min(quantity), road.capacity()));
    }
    assertThat(repair.delivered().longValueExact()).isEqualTo(delivered);
    assertThat(met.hasPlan()).isTrue();
    if (met.best() != null
        && model.sites().stream().noneMatch(site -> site.rule() == Rule.AT_LEAST)) {
      assertThat(repair.partialCost()).isEqualTo(met.best());
    }
  }

  private static Repair repair(Model model) {
    return model.isTable() ? Repair.of(model.table()) : Repair.of(model.network());
  }

  /** Applies the changes, one of them a little short. */
  private static Model changed(Model model, List<Change> changes, @Nullable Change stinted) {
    Model changed = model;
    for (Change change : changes) {
      BigDecimal up = change.amount().subtract(number(change.equals(stinted) ? "0.5" : "0"));
      int place = change.place();
      changed =
          switch (change.kind()) {
            case RAISE_SUPPLY, RAISE_DEMAND ->
                changed.withSite(
                    place, s -> s.with(s.place().amount().add(up), s.place().minimum()));
            case LOWER_SUPPLY, LOWER_DEMAND ->
                changed.withSite(
                    place, s -> s.with(s.place().amount().subtract(up), s.place().minimum()));
            case LOWER_PLACE_MINIMUM ->
                changed.withSite(place, s -> s.with(s.place().amount(), s.low().subtract(up)));
            case RAISE_THROUGHPUT ->
                changed.withSite(
                    place,
                    s ->
                        new Model.Site(
                            s.place(),
                            s.produces(),
                            s.rule(),
                            Amounts.sum(s.limit(), up),
                            s.handling()));
            case RAISE_CAPACITY ->
                changed.withRoad(
                    model.road(change.way()),
                    r -> r.within(r.minimum(), Amounts.sum(r.capacity(), up)));
            case LOWER_MINIMUM ->
                changed.withRoad(
                    model.road(change.way()),
                    r -> r.within(r.minimum().subtract(up), r.capacity()));
          };
    }
    return changed;
  }
}
