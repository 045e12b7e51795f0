package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Says what stands in the way of a plan for a general chain, and what to change. */
final class RepairWording {
  private static final int MOST_NAMED = 6;

  private final SupplyChain chain;

  RepairWording(SupplyChain chain) {
    this.chain = chain;
  }

  Message of(RepairSearch.Finding undone, RepairSearch.Finding repair) {
    List<Message> sentences = new ArrayList<>(List.of(Message.of("chain.noPlan")));
    List<LimitChange> unmet = undone.changes().stream().filter(LimitChange::isOfDemand).toList();
    List<LimitChange> unmoved = undone.changes().stream().filter(one -> !one.isOfDemand()).toList();
    if (undone.proven() && !unmet.isEmpty()) {
      sentences.add(
          Message.of(
              "chain.unmet", amount(RepairSearch.total(unmet)), largest(unmet, this::missing)));
    }
    if (undone.proven() && !unmoved.isEmpty()) {
      sentences.add(Message.of("chain.unmoved", largest(unmoved, this::missing)));
    }
    sentences.add(
        repair.changes().isEmpty()
            ? Message.of("chain.noRepair")
            : Message.of(
                repair.proven() ? "repair.brief" : "chain.someRepair",
                largest(repair.changes(), this::change)));
    if (repair.proven() && repair.changes().stream().anyMatch(LimitChange::isOfDemand)) {
      sentences.add(
          Message.of(
              chain.isWhole() && chain.inputs().contains(Input.LOSS)
                  ? "chain.wholeWithLosses"
                  : "chain.outOfReach"));
    }
    return Message.sentences(sentences);
  }

  /** Words a row of demand, such as "York (Bands, W2)". */
  Object demand(int row) {
    return subject(
        new LimitChange(new ChainLimit(Input.DEMAND, row, Slice.ALL), true, BigDecimal.ZERO));
  }

  private static List<Object> largest(
      List<LimitChange> changes, Function<LimitChange, Message> wording) {
    return Message.some(
        changes.stream()
            .sorted(Comparator.comparing(LimitChange::amount).reversed())
            .limit(MOST_NAMED)
            .map(wording)
            .toList(),
        MOST_NAMED,
        changes.size());
  }

  private Message missing(LimitChange change) {
    return change.isOfDemand()
        ? Message.of("chain.amountAt", amount(change.amount()), subject(change))
        : Message.of(
            "stuck." + change.limit().input().field(), subject(change), amount(change.amount()));
  }

  Message change(LimitChange change) {
    String key =
        switch (change.limit().input()) {
          case SUPPLY -> change.raises() ? "change.raise-supply" : "change.lower-supply";
          case DEMAND -> "change.lower-demand";
          case CAPACITY -> "change.raise-capacity";
          case MINIMUM -> "change.lower-minimum";
          case THROUGHPUT -> "change.raise-throughput";
          case SUPPLY_MINIMUM, DEMAND_MINIMUM, SITE_MINIMUM -> "change.lower-place-minimum";
          default -> "change." + change.limit().input().field();
        };
    return Message.of(key, subject(change), amount(change.amount()));
  }

  private Object subject(LimitChange change) {
    int index = change.limit().index();
    List<Object> details = new ArrayList<>();
    Slice slice = change.slice(chain);
    if (slice.product() != Slice.ANY) {
      details.add(chain.products().get(slice.product()));
    }
    if (slice.period() != Slice.ANY) {
      details.add(chain.periods().get(slice.period()));
    }
    Object name =
        switch (change.limit().input().per()) {
          case ROUTE -> chain.route(chain.lanes().way(index, false));
          case GROUP -> group(chain.groups().get(index));
          case WHOLE -> "";
          default -> chain.name(change.places(chain).get(0));
        };
    return details.stream()
        .reduce((product, period) -> Message.of("list.comma", product, period))
        .<Object>map(both -> Message.of("place.named", name, both))
        .orElse(name);
  }

  private Object group(ShipmentGroup group) {
    Object name = Message.of("chain.shipments");
    if (group.from() != Slice.ANY) {
      name = Message.of("chain.shipmentsFrom", name, chain.name(group.from()));
    }
    if (group.to() != Slice.ANY) {
      name = Message.of("chain.shipmentsTo", name, chain.name(group.to()));
    }
    return group.carrier() == null ? name : Message.of("route.byCarrier", name, group.carrier());
  }

  /** Rounded up, so that a change by the figure shown is enough. */
  private static BigDecimal amount(BigDecimal exact) {
    BigDecimal shown = Digits.forReading(exact);
    return shown.precision() > 9 && shown.scale() > 2
        ? shown.round(
            new MathContext(Math.max(4, shown.precision() - shown.scale() + 2), RoundingMode.UP))
        : shown;
  }
}
