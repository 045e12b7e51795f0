package dev.haulplan.sheets.solve;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.RateSteps;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ExpandedChain.Sending;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds what a lane charges beyond a rate: fees, minimum lots and charges, trucks and breaks. */
final class ExpansionOfTariffs {
  private final ExpandedChain model;
  private final ExpansionGates gates;
  private final SupplyChain chain;
  private final Sending sending;
  private final int lane;

  private ExpansionOfTariffs(ExpandedChain model, ExpansionGates gates, Sending sending) {
    this.model = model;
    this.gates = gates;
    this.sending = sending;
    chain = model.chain;
    lane = sending.way().link();
  }

  static void addTo(ExpandedChain model, ExpansionGates gates) {
    Map<Integer, RateSteps> breaks = RateSteps.byLane(model.chain);
    for (Sending sending : model.sendings) {
      ExpansionOfTariffs tariff = new ExpansionOfTariffs(model, gates, sending);
      RateSteps own = model.countsCosts() ? breaks.get(sending.way().link()) : null;
      tariff.addUse(own);
      tariff.addTrucks();
      if (own != null && own.onAllUnits()) {
        tariff.addBreaksOnAllUnits(own);
      } else if (own != null) {
        tariff.addIncrementalBreaks(own);
      }
    }
  }

  private void addUse(@Nullable RateSteps breaks) {
    BigDecimal fee = price(Input.FIXED_COST);
    BigDecimal charge = price(Input.MINIMUM_CHARGE);
    BigDecimal lot = chain.column(Input.MINIMUM_IF_USED).getOrZero(lane);
    if (fee.signum() == 0 && charge.signum() == 0 && lot.signum() == 0) {
      return;
    }
    List<ExpandedVariable> arcs = sending.arcs();
    ExpandedVariable used = model.decision(lane, fee, ONE);
    gates.tie(arcs, used);
    gates.tieLoad(arcs, used, Input.CAPACITY, chain.number(Input.CAPACITY, lane, sending.slice()));
    if (lot.signum() > 0) {
      model.atLeast(
          new ChainLimit(Input.MINIMUM_IF_USED, lane, sending.slice()),
          model.loadOf(arcs).plus(used, lot.negate()),
          ZERO);
    }
    if (charge.signum() > 0) {
      ExpandedVariable topUp = model.add(ExpandedVariable.Role.TOP_UP, lane, ONE);
      model.require(freight(breaks).plus(topUp, ONE).plus(used, charge.negate()), ZERO, null);
    }
  }

  private ExpandedSum freight(@Nullable RateSteps breaks) {
    ExpandedSum freight = new ExpandedSum();
    for (int band = 0; band < sending.bands().size(); band++) {
      for (ExpandedVariable arc : sending.bands().get(band)) {
        freight.plus(
            arc,
            breaks == null || band == 0
                ? requireNonNull(chain.cost(sending.way(), model.sliceOf(arc.tail)))
                : breaks.rates().get(band - 1));
      }
    }
    return freight;
  }

  private void addTrucks() {
    BigDecimal cost = price(Input.TRUCK_COST);
    if (cost.signum() == 0) {
      return;
    }
    BigDecimal size = chain.column(Input.TRUCK_SIZE).getOrZero(lane);
    List<ExpandedVariable> arcs = sending.arcs();
    ExpandedVariable trucks = model.decision(lane, cost, gates.canExceed(arcs, size) ? null : ONE);
    model.require(model.loadOf(arcs).plus(trucks, size.negate()), null, ZERO);
    // What cannot fill a truck still takes a whole one.
    gates.tie(arcs.stream().filter(arc -> !gates.canExceed(List.of(arc), size)).toList(), trucks);
  }

  /** One band carries it all. Rates never rise, so a load has no reason to stay in a lower band. */
  private void addBreaksOnAllUnits(RateSteps breaks) {
    ExpandedSum chosen = new ExpandedSum();
    for (int band = 0; band < sending.bands().size(); band++) {
      List<ExpandedVariable> arcs = sending.bands().get(band);
      ExpandedVariable holds = model.decision(lane, ZERO, ONE);
      chosen.plus(holds, ONE);
      gates.tie(arcs, holds);
      if (band > 0) {
        BigDecimal from = breaks.loads().get(band - 1);
        model.require(model.loadOf(arcs).plus(holds, from.negate()), ZERO, null);
      }
      if (band < breaks.loads().size()) {
        BigDecimal until = breaks.loads().get(band);
        model.require(model.loadOf(arcs).plus(holds, until.negate()), null, ZERO);
      }
    }
    model.require(chosen, null, ONE);
  }

  /** Each band carries its part. Unless rates only rise, a band waits until the last is full. */
  private void addIncrementalBreaks(RateSteps breaks) {
    List<List<ExpandedVariable>> bands = sending.bands();
    boolean rising = true;

    for (int band = 1; band < bands.size(); band++) {
      for (int k = 0; k < bands.get(band).size(); k++) {
        ExpandedVariable arc = bands.get(band).get(k);
        rising &= arc.cost.compareTo(bands.get(band - 1).get(k).cost) >= 0;
      }
    }
    ExpandedVariable before = null;
    for (int band = 0; band < breaks.loads().size(); band++) {
      BigDecimal width =
          breaks.loads().get(band).subtract(band == 0 ? ZERO : breaks.loads().get(band - 1));
      model.require(model.loadOf(bands.get(band)), null, width);
      if (!rising) {
        ExpandedVariable full = model.decision(lane, ZERO, ONE);
        model.require(model.loadOf(bands.get(band)).plus(full, width.negate()), ZERO, null);
        gates.tie(bands.get(band + 1), full);
        if (before != null) {
          model.require(ExpandedSum.of(full).plus(before, ONE.negate()), null, ZERO);
        }
        before = full;
      }
    }
    if (chain.isWhole() && !bands.get(0).get(0).whole) {
      keepTotalsWhole();
    }
  }

  /** A break may fall within a unit, so only the sum over the bands is whole. */
  private void keepTotalsWhole() {
    for (int k = 0; k < sending.bands().get(0).size(); k++) {
      ExpandedSum total = new ExpandedSum();
      for (List<ExpandedVariable> band : sending.bands()) {

        total.plus(band.get(k), ONE);
      }
      model.require(total.plus(model.decision(lane, ZERO, null), ONE.negate()), ZERO, ZERO);
    }
  }

  private BigDecimal price(Input input) {
    return model.countsCosts() ? chain.numberOrZero(input, lane, sending.slice()) : ZERO;
  }
}
