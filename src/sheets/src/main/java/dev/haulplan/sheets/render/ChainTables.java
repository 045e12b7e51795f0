package dev.haulplan.sheets.render;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.AmountRows;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables that show a general chain's plan. One that would be empty is left out. */
final class ChainTables {
  /** A table under its title, and a note for the numbers that are marked as at their limit. */
  record Section(String title, CrossTable table, @Nullable String markNoteKey) {
    /** Returns the row below it and the gap after it. */
    int draw(Page page, int top, Words words) {
      page.paragraph(top, title, Theme.SECTION);
      int row = table.draw(page, top + 1);
      if (markNoteKey != null && table.has(CrossTable.Mark.AT_LIMIT)) {
        page.paragraph(row++, words.say(markNoteKey, Theme.CAPACITY_SIGN), Theme.NOTE);
      }
      return row + 1;
    }
  }

  private static final Comparator<ChainPlan.AtPlace> BY_PLACE =
      Comparator.comparingInt(ChainPlan.AtPlace::place)
          .thenComparingInt(at -> at.slice().product());

  private final ChainPlan plan;
  private final SupplyChain chain;
  private final Words words;

  ChainTables(ChainPlan plan, Words words) {
    this.plan = plan;
    this.words = words;
    chain = plan.chain();
  }

  /** {@code byRow} is what each row of demand lacks, under a plan or for want of one. */
  static Optional<Section> shortages(
      SupplyChain chain, Map<Integer, BigDecimal> byRow, String titleKey, Words words) {
    SliceTable table =
        SliceTable.ofQuantities(chain, words, words.say("heading.destination"), "heading.short")
            .totals(true, true);
    for (int row : byPlace(byRow.keySet().stream(), chain.demand())) {
      table.add(chain.demand(), row, requireNonNull(byRow.get(row)), CrossTable.Mark.LACKING);
    }
    return byRow.isEmpty()
        ? Optional.empty()
        : Optional.of(new Section(words.say(titleKey), table.table, null));
  }

  /** What reaches the customers of each product in each period, where there are several of both. */
  Optional<Section> deliveries() {
    if (chain.products().size() < 2 || chain.periods().size() < 2) {
      return Optional.empty();
    }
    SliceTable table = table("heading.product", "heading.quantity").totals(true, true);
    AmountRows demand = chain.demand();
    IntStream.range(0, demand.count())
        .boxed()
        .filter(row -> demand.product(row) != Slice.ANY)
        .sorted(Comparator.comparingInt(demand::product))
        .forEach(
            row ->
                table.add(
                    demand.product(row),
                    chain.products().get(demand.product(row)),
                    new Slice(Slice.ANY, demand.period(row)),
                    chain
                        .column(Input.DEMAND)
                        .getOrZero(row)
                        .subtract(plan.shortages().getOrDefault(row, BigDecimal.ZERO)),
                    CrossTable.Mark.NONE));
    return section("chain.delivered", table.table, null);
  }

  Optional<Section> trucks() {
    CrossTable table =
        new CrossTable(
                words,
                words.say("heading.route"),
                chain.periods().size() > 1 ? chain.periods() : List.of(words.say("heading.trucks")),
                NumberStyle.quantities(Look.PLAIN))
            .totals(true, true);
    Map<Way, List<ChainPlan.LaneUse>> byWay = new LinkedHashMap<>();
    plan.truckUses().stream()
        .sorted(Comparator.comparingInt(use -> use.way().link()))
        .forEach(use -> byWay.computeIfAbsent(use.way(), unused -> new ArrayList<>()).add(use));
    Map<Object, Object> fills = new HashMap<>();
    byWay.forEach(
        (way, uses) -> {
          table.row(way, words.say(chain.route(way)));
          uses.forEach(
              use ->
                  table.put(
                      way,
                      Math.max(0, use.period()),
                      BigDecimal.valueOf(use.trucks()),
                      CrossTable.Mark.NONE));
          fills.put(way, plan.fill(uses));
        });
    table.margin("heading.full", NumberStyle.PERCENT, fills);
    return section("chain.trucks", table, null);
  }

  /** Where the sources are the sites, their own list says all that there is to say. */
  Optional<Section> production() {
    if (chain.products().size() < 2
        && chain.periods().size() < 2
        && Set.copyOf(chain.sites()).containsAll(chain.supply().places())) {
      return Optional.empty();
    }
    SliceTable table = table("heading.source", "heading.used").totals(true, true);
    AmountRows supply = chain.supply();
    Map<Object, Object> left = new HashMap<>();
    for (int row : byPlace(IntStream.range(0, supply.count()).boxed(), supply)) {
      BigDecimal made = plan.production().getOrDefault(row, BigDecimal.ZERO);
      BigDecimal spare = chain.column(Input.SUPPLY).getOrZero(row).subtract(made);
      boolean endless = chain.isUnlimited(row);
      if (made.signum() > 0 || (spare.signum() > 0 && !endless)) {
        Object key =
            table.add(
                supply,
                row,
                made,
                !endless && spare.signum() <= 0 ? CrossTable.Mark.AT_LIMIT : CrossTable.Mark.NONE);
        left.merge(
            key,
            endless ? words.say("solver.noLimit") : spare,
            (one, other) ->
                one instanceof BigDecimal first
                    ? other instanceof BigDecimal second ? first.add(second) : other
                    : one);
      }
    }
    table.table.margin("heading.unused", null, left);
    return section("chain.production", table.table, "chain.allSupply");
  }

  Optional<Section> stock() {
    SliceTable table =
        table("heading.place", "heading.stock").totals(chain.periods().size() < 2, true);
    Map<List<Integer>, BigDecimal> loads = new HashMap<>();
    plan.stocks()
        .forEach(
            held ->
                loads.merge(
                    List.of(held.place(), held.slice().period()),
                    loadOf(held.slice(), held.value()),
                    BigDecimal::add));
    for (ChainPlan.AtPlace held : plan.stocks().stream().sorted(BY_PLACE).toList()) {
      int period = held.slice().period();
      BigDecimal limit =
          chain.number(Input.STORAGE_LIMIT, held.place(), new Slice(Slice.ANY, period));
      boolean full =
          limit != null && limit.compareTo(loads.get(List.of(held.place(), period))) <= 0;
      table.add(
          held.place(),
          chain.name(held.place()),
          held.slice(),
          held.value(),
          full ? CrossTable.Mark.AT_LIMIT : CrossTable.Mark.NONE);
    }
    return section(
        chain.periods().size() > 1 ? "chain.stockOverTime" : "chain.stock",
        table.table,
        "chain.storeFull");
  }

  /** Only places with a demand are shown: nobody orders at the others. */
  Optional<Section> potentials() {
    SliceTable table =
        new SliceTable(
            chain,
            words,
            words.say("heading.destination"),
            "heading.potential",
            NumberStyle.money(chain.look()));
    plan.prices().stream()
        .filter(price -> chain.demand().has(price.place()))
        .sorted(BY_PLACE)
        .forEach(
            price ->
                table.add(
                    price.place(),
                    chain.name(price.place()),
                    price.slice(),
                    price.value(),
                    CrossTable.Mark.NONE));
    return section("chain.potentials", table.table, null);
  }

  private BigDecimal loadOf(Slice slice, BigDecimal quantity) {
    BigDecimal size = chain.column(Input.SIZE).get(slice.product());
    return size == null ? quantity : quantity.multiply(size);
  }

  private SliceTable table(String cornerKey, String valueKey) {
    return SliceTable.ofQuantities(chain, words, words.say(cornerKey), valueKey);
  }

  private static List<Integer> byPlace(Stream<Integer> some, AmountRows rows) {
    return some.sorted(Comparator.comparingInt(rows::place).thenComparingInt(rows::product))
        .toList();
  }

  private Optional<Section> section(
      String titleKey, CrossTable table, @Nullable String markNoteKey) {
    return table.rowCount() == 0
        ? Optional.empty()
        : Optional.of(new Section(words.say(titleKey), table, markNoteKey));
  }
}
