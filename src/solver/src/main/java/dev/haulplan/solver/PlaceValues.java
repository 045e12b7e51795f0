package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prices a change in a place's amount or throughput limit, which moves the bounds of one arc. */
final class PlaceValues {
  /** A cost for each unit, or null for no plan, and for how many units; null for no end. */
  private record Rate(@Nullable BigDecimal cost, @Nullable BigDecimal upTo) {
    static final Rate NO_PLAN = new Rate(null, null);

    Rate atMost(BigDecimal units) {
      return cost == null || units.signum() == 0
          ? NO_PLAN
          : new Rate(cost, Amounts.least(upTo, units));
    }
  }

  private final FlowForm form;
  private final Detours detours;

  PlaceValues(FlowForm form, Detours detours) {
    this.form = form;
    this.detours = detours;
  }

  PlaceValue of(int place) {
    Arc arc = form.arcs.get(place);
    Rule rule = form.sites.get(place).rule();
    Rate more = rule == Rule.AT_MOST ? released(place, true) : pushed(place, true, rule);
    Rate less = rule == Rule.AT_LEAST ? released(place, false) : pushed(place, false, rule);
    // The amount falls no further than the place's own minimum, or 0.
    less =
        less.atMost(
            rule == Rule.AT_MOST ? Objects.requireNonNull(arc.high).subtract(arc.low) : arc.low);
    // Each unit of the amount bears the gap cost, which the arc's cost takes back as it moves.
    return new PlaceValue(
        signed(Amounts.sum(more.cost, arc.cost.negate())),
        Amounts.plain(more.upTo),
        signed(Amounts.sum(less.cost, arc.cost)),
        Amounts.plain(less.upTo));
  }

  List<ThroughputValue> throughputs() {
    List<ThroughputValue> values = new ArrayList<>();
    for (int arc = form.places + form.ways.size(); arc < form.arcs.size(); arc++) {
      if (form.arcs.get(arc).high != null) {
        Rate more = released(arc, true);
        values.add(
            new ThroughputValue(
                form.arcs.get(arc).tail,
                form.signed(Objects.requireNonNull(more.cost)),
                Amounts.plain(more.upTo)));
      }
    }
    return List.copyOf(values);
  }

  /** A bound moves away from the flow, which follows only while that pays. */
  private Rate released(int arc, boolean rise) {
    BigDecimal price = detours.price(arc, rise);
    return price != null && price.signum() < 0
        ? new Rate(price, detours.extent(arc, rise))
        : new Rate(BigDecimal.ZERO, null);
  }

  /** A bound moves towards the flow, and from where they meet it pushes the flow along. */
  private Rate pushed(int place, boolean rise, Rule rule) {
    Arc arc = form.arcs.get(place);
    BigDecimal clear =
        rule == Rule.EXACTLY ? BigDecimal.ZERO : Objects.requireNonNull(arc.room(!rise));
    BigDecimal price = detours.price(place, rise);
    if (clear.signum() == 0) {
      return price == null ? Rate.NO_PLAN : new Rate(price, detours.extent(place, rise));
    }
    boolean free = price != null && price.signum() == 0;
    return new Rate(
        BigDecimal.ZERO, free ? Amounts.sum(clear, detours.extent(place, rise)) : clear);
  }

  private @Nullable BigDecimal signed(@Nullable BigDecimal cost) {
    return cost == null ? null : form.signed(cost);
  }
}
