package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Look;
import dev.haulplan.sheets.model.NumberColumn;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.PlannedShipment;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One row for each shipment and nothing else, so that it feeds a pivot table as it is. */
final class ShipmentList {
  /** What is paid once for a route and period stands on its first line, so that columns add up. */
  record Line(PlannedShipment sent, Slice slice, Map<Lump, BigDecimal> lumps) {}

  /** A figure of a route and period, and not of one product on it. */
  enum Lump {
    TRUCKS("heading.trucks"),
    TRUCK_COST("heading.truckCost"),
    FEE("heading.fixedCostPaid");

    private final String headingKey;

    Lump(String headingKey) {
      this.headingKey = headingKey;
    }
  }

  private record TextColumn(String headingKey, Function<Line, String> text) {}

  /** Keeps a centred heading clear of its filter button. */
  private static final int BUTTON_ROOM = 7;

  private final SupplyChain chain;
  private final Words words;
  private final List<Line> lines;
  private final Style quantity;
  private final Style price;
  private final Style total;
  private final List<TextColumn> texts = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();
  private final Map<Lump, Style> lumps = new EnumMap<>(Lump.class);

  private ShipmentList(
      SupplyChain chain,
      Words words,
      List<Line> lines,
      NumberStyle quantities,
      NumberStyle prices,
      NumberStyle totals) {
    this.chain = chain;
    this.words = words;
    this.lines = lines;
    quantity = Theme.NUMBER.formatted(quantities.code());
    price = Theme.NUMBER.formatted(prices.code());
    total = Theme.NUMBER.formatted(totals.code());
    for (Lump lump : Lump.values()) {
      List<BigDecimal> figures =
          lines.stream().map(line -> line.lumps.get(lump)).filter(Objects::nonNull).toList();
      if (!figures.isEmpty()) {
        lumps.put(
            lump,
            Theme.NUMBER.formatted(
                NumberStyle.money(lump == Lump.TRUCKS ? Look.PLAIN : chain.look())
                    .apply(figures.stream())
                    .code()));
      }
    }
    addTextColumns();
    boolean profit = chain.isProfit();
    Stream.of(
            texts.stream().map(TextColumn::headingKey),
            Stream.of(
                "heading.quantity",
                profit ? "heading.unitProfit" : "heading.unitCost",
                profit ? "heading.profit" : "heading.cost"),
            lumps.keySet().stream().map(lump -> lump.headingKey),
            Stream.of("heading.atCapacity"))
        .flatMap(keys -> keys)
        .forEach(key -> headings.add(words.say(key)));
  }

  static ShipmentList of(ShownPlan shown) {
    return new ShipmentList(
        shown.chain,
        shown.words,
        shown.shipments.stream().map(sent -> new Line(sent, Slice.ALL, Map.of())).toList(),
        shown.quantities,
        shown.prices,
        shown.totals);
  }

  static ShipmentList of(SupplyChain chain, List<Line> lines, Words words) {
    Function<Function<PlannedShipment, BigDecimal>, Stream<BigDecimal>> all =
        figure -> lines.stream().map(Line::sent).map(figure);
    Look look = chain.look();
    return new ShipmentList(
        chain,
        words,
        lines,
        NumberStyle.quantities(look).apply(all.apply(PlannedShipment::quantity)),
        NumberStyle.of(look.moneyFormat(), all.apply(PlannedShipment::unitCost), 2),
        NumberStyle.money(look).apply(all.apply(PlannedShipment::cost)));
  }

  /** Returns them as they leave: by period, then by route, then by product. */
  static List<Line> linesOf(ChainPlan plan) {
    Map<List<Object>, ChainPlan.LaneUse> uses = new HashMap<>();
    plan.laneUses().forEach(use -> uses.put(List.of(use.way(), Math.max(0, use.period())), use));
    Set<ChainPlan.LaneUse> counted = new HashSet<>();
    List<Line> lines = new ArrayList<>();
    for (ChainPlan.Dispatch sent :
        plan.shipments().stream()
            .sorted(
                Comparator.comparingInt((ChainPlan.Dispatch one) -> one.slice().period())
                    .thenComparingInt(one -> one.way().link())
                    .thenComparingInt(one -> one.slice().product()))
            .toList()) {
      ChainPlan.LaneUse use = uses.get(List.of(sent.way(), Math.max(0, sent.slice().period())));
      lines.add(
          new Line(
              new PlannedShipment(
                  sent.way(),
                  sent.quantity(),
                  sent.unitCost(),
                  use != null && plan.isFull(use),
                  false),
              sent.slice(),
              use != null && counted.add(use) ? lumpsOf(use, plan) : Map.of()));
    }
    return lines;
  }

  private static Map<Lump, BigDecimal> lumpsOf(ChainPlan.LaneUse use, ChainPlan plan) {
    Map<Lump, BigDecimal> lumps = new EnumMap<>(Lump.class);
    lumps.put(Lump.TRUCKS, BigDecimal.valueOf(use.trucks()));
    lumps.put(Lump.TRUCK_COST, plan.truckCost(use));
    lumps.put(Lump.FEE, plan.chain().column(Input.FIXED_COST).getOrZero(use.way().link()));
    lumps.values().removeIf(figure -> figure.signum() == 0);
    return lumps;
  }

  /** Returns the cells of a lump sum on its own sheet, if any route pays it. */
  Optional<Area> cellsOf(Lump lump) {
    int index = List.copyOf(lumps.keySet()).indexOf(lump);
    return index < 0
        ? Optional.empty()
        : Optional.of(Area.sized(1, costs(0).left() + 1 + index, lines.size(), 1));
  }

  /** Returns the cells of the shipments' costs, if the headings are in row {@code top}. */
  Area costs(int top) {
    return Area.sized(top + 1, texts.size() + 2, Math.max(1, lines.size()), 1);
  }

  /** Returns it as a sheet of its own. */
  SheetContent sheet(String name) {
    Page page = new Page(name);
    drawHeadings(page, 0, Theme.HEADING.aligned(Style.Align.CENTER));
    for (int column = 0; column < headings.size(); column++) {
      page.prefer(column, headings.get(column).length() + BUTTON_ROOM);
    }
    page.freeze(1, 0);
    page.filter(Area.sized(0, 0, drawRows(page, 1), headings.size()));
    return page.finish();
  }

  /** Draws it on another sheet, and returns the row below it. */
  int draw(Page page, int top) {
    drawHeadings(page, top, Theme.NUMBER_HEADING);
    return drawRows(page, top + 1);
  }

  private void addTextColumns() {
    List<String> route = RouteColumns.headingKeys(chain);
    for (int k = 0; k < route.size(); k++) {
      int index = k;
      texts.add(
          new TextColumn(
              route.get(k), line -> RouteColumns.names(chain, line.sent.way()).get(index)));
    }
    if (!chain.products().isEmpty()) {
      texts.add(
          new TextColumn(
              "heading.product", line -> chain.products().get(Math.max(0, line.slice.product()))));
    }
    if (!chain.periods().isEmpty()) {
      texts.add(new TextColumn("heading.period", line -> periodAfter(line, 0)));
      NumberColumn transit = chain.column(Input.TRANSIT);
      if (transit.indices().anyMatch(lane -> transit.getOrZero(lane).signum() > 0)) {
        texts.add(
            new TextColumn(
                "heading.arrives",
                line -> periodAfter(line, transit.getOrZero(line.sent.way().link()).intValue())));
      }
    }
  }

  private String periodAfter(Line line, int periods) {
    return chain.periods().get(Math.max(0, line.slice.period()) + periods);
  }

  private void drawHeadings(Page page, int row, Style ofNumbers) {
    int last = headings.size() - 1;
    for (int column = 0; column < last; column++) {
      page.text(
          row, column, headings.get(column), column < texts.size() ? Theme.HEADING : ofNumbers);
    }
    page.text(row, last, headings.get(last), Theme.HEADING.aligned(Style.Align.CENTER));
  }

  private int drawRows(Page page, int top) {
    Style mark = Theme.TEXT.aligned(Style.Align.CENTER);
    Style full = Theme.AT_CAPACITY.aligned(Style.Align.CENTER);
    String yes = words.say("shipments.yes");
    String no = words.say("shipments.no");
    int row = top;
    for (Line line : lines) {
      PlannedShipment sent = line.sent;
      int column = 0;
      for (TextColumn text : texts) {
        page.text(row, column++, text.text.apply(line), Theme.TEXT);
      }
      String product = Area.cell(row, column) + "*" + Area.cell(row, column + 1);
      page.number(row, column++, sent.quantity(), quantity);
      page.number(row, column++, sent.unitCost(), price);
      page.formula(row, column++, product, sent.cost(), total);
      for (Map.Entry<Lump, Style> lump : lumps.entrySet()) {
        page.number(row, column++, line.lumps.get(lump.getKey()), lump.getValue());
      }
      page.text(row++, column, sent.atCapacity() ? yes : no, sent.atCapacity() ? full : mark);
    }
    return row;
  }
}
