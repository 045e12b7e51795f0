package dev.haulplan.sheets.model;

import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Finds the numbers of a draft that are sound alone, but do not go with others. */
final class ChainChecks {
  private final ChainParts parts;
  private final ChainDraft draft;
  private final ChainDraft.Addresses addresses;

  ChainChecks(ChainParts parts, ChainDraft draft, ChainDraft.Addresses addresses) {
    this.parts = parts;
    this.draft = draft;
    this.addresses = addresses;
  }

  /** Notes the faults with the draft, and returns the warnings. */
  List<Message> run(BitSet unlimited) {
    Tally idle = new Tally("warning.minimumOnClosedRoute");
    parts.column(Input.MINIMUM).indices().forEach(lane -> checkLane(lane, idle));
    parts
        .column(Input.SUPPLY_MINIMUM)
        .indices()
        .filter(row -> !unlimited.get(row))
        .forEach(row -> checkRow(Input.SUPPLY_MINIMUM, Input.SUPPLY, parts.supply, row));
    parts
        .column(Input.DEMAND_MINIMUM)
        .indices()
        .forEach(row -> checkRow(Input.DEMAND_MINIMUM, Input.DEMAND, parts.demand, row));
    unlimited.stream().forEach(this::checkUnlimited);
    List<Message> warnings = new ArrayList<>(idle.warning().stream().toList());
    if (parts.general) {
      warnings.addAll(new GeneralChecks(parts, draft).run(unlimited));
    }
    return warnings;
  }

  private void checkLane(int lane, Tally idle) {
    BigDecimal least = parts.column(Input.MINIMUM).getOrZero(lane);
    if (least.signum() == 0) {
      return;
    }
    BigDecimal most = parts.column(Input.CAPACITY).get(lane);
    if (!parts.isOpen(lane)) {
      idle.add(() -> draft.placeOf(Input.MINIMUM, lane));
    } else if (most != null && least.compareTo(most) > 0) {
      Object capacity = addresses.of(Input.CAPACITY, lane);
      boolean together = capacity.equals(addresses.of(Input.MINIMUM, lane));
      String key = together ? "fault.minimumAboveLink" : "fault.minimumAboveCapacity";
      draft.fault(Input.MINIMUM, lane, key, least, most, capacity);
    }
  }

  private void checkRow(Input minimum, Input amount, AmountRows rows, int row) {
    BigDecimal balance = parts.column(Input.BALANCE).getOrZero(rows.place(row));
    BigDecimal share = (amount == Input.SUPPLY ? balance : balance.negate()).max(BigDecimal.ZERO);
    BigDecimal least = parts.column(minimum).getOrZero(row);
    BigDecimal most = parts.column(amount).getOrZero(row).add(share);
    if (least.compareTo(most) <= 0) {
      return;
    }
    if (parts.column(amount).get(row) != null) {
      draft.fault(minimum, row, "fault.minimumAboveAmount", least, most, addresses.of(amount, row));
    } else {
      draft.fault(minimum, row, "fault.minimumAboveOwnAmount", least, most);
    }
  }

  /** The demand stands in for the missing limit, which is sound only if no more can be of use. */
  private void checkUnlimited(int row) {
    Settings settings = parts.settings;
    if ((settings.demandRule() == Rule.AT_LEAST && !parts.general)
        || Objects.requireNonNullElse(settings.supplyRule(), Rule.AT_MOST) != Rule.AT_MOST
        || parts.column(Input.STORAGE_COST).getOrZero(row).signum() != 0) {
      draft.fault(Input.SUPPLY, row, "fault.unlimitedSupply");
    }
  }
}
