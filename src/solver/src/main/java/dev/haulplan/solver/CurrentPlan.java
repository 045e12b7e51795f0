package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Today's plan held against a problem: what it costs, and the limits that it breaks. */
final class CurrentPlan {
  private final FlowForm form;
  private final BigDecimal[] arrived;
  private final BigDecimal[] sent;
  private final List<Breach> breaches = new ArrayList<>();
  private BigDecimal cost = BigDecimal.ZERO;

  CurrentPlan(FlowForm form, List<Load> loads) {
    this.form = form;
    arrived = new BigDecimal[form.places];
    Arrays.fill(arrived, BigDecimal.ZERO);
    sent = arrived.clone();
    Map<Way, BigDecimal> strays = quantities(form, loads);
    strays.forEach(this::travel);
    for (int k = 0; k < form.ways.size(); k++) {
      BigDecimal quantity = strays.remove(form.ways.get(k));
      judgeWay(
          form.ways.get(k),
          form.arcs.get(form.places + k),
          quantity == null ? BigDecimal.ZERO : quantity);
    }
    strays.forEach(
        (way, quantity) ->
            note(Breach.Kind.NO_ROUTE, -1, way, quantity, BigDecimal.ZERO, quantity.abs()));
    for (Load load : loads) {
      if (strays.containsKey(load.way())) {
        cost = cost.add(form.signed(load.unitCost()).multiply(load.quantity()));
      }
    }
    IntStream.range(0, form.places).forEach(this::judgePlace);
    form.handlingArcs().forEach(this::judgeHandling);
  }

  /** Adds up the loads by way, in the order given. */
  static Map<Way, BigDecimal> quantities(FlowForm form, List<Load> loads) {
    Interrupts.check();
    Map<Way, BigDecimal> quantities = new LinkedHashMap<>();
    for (Load load : loads) {
      Way way = load.way();
      if (Math.min(way.from(), way.to()) < 0 || Math.max(way.from(), way.to()) >= form.places) {
        throw new IllegalArgumentException(
            "A load runs from place %d to place %d. Give positions from 0 to %d."
                .formatted(way.from(), way.to(), form.places - 1));
      }
      for (BigDecimal number : List.of(load.quantity(), load.unitCost())) {
        if (Validation.outOfRange(number)) {
          throw Validation.outOfRange("A load", number);
        }
      }
      quantities.merge(way, load.quantity(), BigDecimal::add);
    }
    return quantities;
  }

  BigDecimal objective() {
    return form.signed(cost);
  }

  List<Breach> breaches() {
    return breaches.stream().sorted(Comparator.comparing(Breach::kind)).toList();
  }

  private void travel(Way way, BigDecimal quantity) {
    sent[way.from()] = sent[way.from()].add(quantity);
    arrived[way.to()] = arrived[way.to()].add(quantity);
  }

  private void judgeWay(Way way, Arc arc, BigDecimal quantity) {
    cost = cost.add(arc.cost.multiply(quantity));
    note(Breach.Kind.UNDER_MINIMUM, -1, way, quantity, arc.low, arc.low.subtract(quantity));
    if (arc.high != null) {
      note(Breach.Kind.OVER_CAPACITY, -1, way, quantity, arc.high, quantity.subtract(arc.high));
    }
  }

  private void judgePlace(int place) {
    Arc arc = form.arcs.get(place);
    BigDecimal net = sent[place].subtract(arrived[place]);
    BigDecimal moved = form.sites.get(place).produces() ? net : net.negate();
    // Goods that pass through bring their own last digits, which cancel in the net total.
    BigDecimal[] passing = {sent[place], arrived[place]};
    note(Breach.Kind.PLACE_UNDER, place, null, moved, arc.low, arc.low.subtract(moved), passing);
    if (arc.high != null) {
      note(Breach.Kind.PLACE_OVER, place, null, moved, arc.high, moved.subtract(arc.high), passing);
      cost = cost.subtract(arc.cost.multiply(arc.high.subtract(moved).max(BigDecimal.ZERO)));
    }
  }

  private void judgeHandling(Arc arc) {
    BigDecimal throughput = arrived[arc.tail].max(sent[arc.tail]);
    cost = cost.add(arc.cost.multiply(throughput));
    if (arc.high != null) {
      note(
          Breach.Kind.OVER_THROUGHPUT,
          arc.tail,
          null,
          throughput,
          arc.high,
          throughput.subtract(arc.high));
    }
  }

  /** Records a breach if its size is positive, and more than the last digits of its terms. */
  private void note(
      Breach.Kind kind,
      int place,
      @Nullable Way way,
      BigDecimal actual,
      BigDecimal limit,
      BigDecimal size,
      BigDecimal... terms) {
    if (size.signum() > 0
        && !LastDigits.explain(
            size, Stream.concat(Stream.of(actual.abs(), limit), Stream.of(terms)))) {
      breaches.add(new Breach(kind, place, way, Finish.plain(actual), Finish.plain(limit)));
    }
  }
}
