package dev.haulplan.sheets.render;

import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Way;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** What a general chain's plan sends on each route, in the shape that reads best. */
final class RouteTables {
  private static final int MOST_SOURCES_ACROSS = 12;
  private static final int MOST_DESTINATIONS_ACROSS = 7;

  private final SupplyChain chain;
  private final Words words;
  private final List<ShipmentList.Line> lines;

  private RouteTables(SupplyChain chain, Words words, List<ShipmentList.Line> lines) {
    this.chain = chain;
    this.words = words;
    this.lines =
        lines.stream().sorted(Comparator.comparingInt(line -> line.sent().way().link())).toList();
  }

  /** Returns one table, or one for each product where periods go across. */
  static List<ChainTables.Section> of(
      SupplyChain chain, Words words, List<ShipmentList.Line> lines) {
    return lines.isEmpty() ? List.of() : new RouteTables(chain, words, lines).sections();
  }

  private List<ChainTables.Section> sections() {
    if (chain.products().size() > 1 && chain.periods().size() > 1) {
      Map<Integer, List<ShipmentList.Line>> byProduct = new TreeMap<>();
      lines.forEach(
          line ->
              byProduct
                  .computeIfAbsent(line.slice().product(), unused -> new ArrayList<>())
                  .add(line));
      return byProduct.entrySet().stream()
          .map(
              own ->
                  new ChainTables.Section(
                      words.say("chain.sentOf", chain.products().get(own.getKey())),
                      byRoute(own.getValue(), slice -> new Slice(Slice.ANY, slice.period())),
                      null))
          .toList();
    }
    CrossTable table = suitsAMatrix() ? matrix() : byRoute(lines, slice -> slice);
    return List.of(new ChainTables.Section(words.say("chain.sent"), table, null));
  }

  private CrossTable byRoute(List<ShipmentList.Line> some, UnaryOperator<Slice> shown) {
    // Goods that pass through would be counted twice in a column's total.
    SliceTable table =
        SliceTable.ofQuantities(chain, words, words.say("heading.route"), "heading.quantity")
            .totals(true, isOneStage());
    for (ShipmentList.Line line : some) {
      Way way = line.sent().way();
      table.add(
          way,
          words.say(chain.route(way)),
          shown.apply(line.slice()),
          line.sent().quantity(),
          markOf(line));
    }
    return table.table;
  }

  private boolean suitsAMatrix() {
    return chain.products().size() < 2
        && chain.periods().size() < 2
        && !chain.lanes().haveCarriers()
        && isOneStage()
        && ends(Way::from).size() <= MOST_SOURCES_ACROSS;
  }

  /** Sources go down the page as in most tables of costs, unless the destinations are too many. */
  private CrossTable matrix() {
    boolean sourcesDown =
        chain.look().sourcesIn() == Orientation.ROWS
            && ends(Way::to).size() <= Math.max(MOST_DESTINATIONS_ACROSS, ends(Way::from).size());
    ToIntFunction<Way> down = sourcesDown ? Way::from : Way::to;
    ToIntFunction<Way> across = sourcesDown ? Way::to : Way::from;
    List<Integer> columns = ends(across);
    CrossTable table =
        new CrossTable(
                words,
                words.say(sourcesDown ? "heading.fromTo" : "heading.toFrom"),
                columns.stream().map(chain::name).toList(),
                NumberStyle.quantities(chain.look()))
            .totals(true, true);
    ends(down).forEach(place -> table.row(place, chain.name(place)));
    for (ShipmentList.Line line : lines) {
      Way way = line.sent().way();
      table.put(
          down.applyAsInt(way),
          columns.indexOf(across.applyAsInt(way)),
          line.sent().quantity(),
          markOf(line));
    }
    return table;
  }

  private boolean isOneStage() {
    return Collections.disjoint(Set.copyOf(ends(Way::from)), ends(Way::to));
  }

  private List<Integer> ends(ToIntFunction<Way> end) {
    return lines.stream()
        .map(line -> end.applyAsInt(line.sent().way()))
        .distinct()
        .sorted()
        .toList();
  }

  private static CrossTable.Mark markOf(ShipmentList.Line line) {
    return line.sent().atCapacity() ? CrossTable.Mark.AT_LIMIT : CrossTable.Mark.NONE;
  }
}
