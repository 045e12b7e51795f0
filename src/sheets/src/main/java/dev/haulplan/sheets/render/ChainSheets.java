package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.report.CostWording;
import dev.haulplan.sheets.report.DecisionWording;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of a general chain's plan. The Plan holds the decision and the routes. */
final class ChainSheets {
  /** Beyond this nobody reads a plan from the top, and a filter serves better. */
  private static final int MOST_ROWS_SHOWN = 3000;

  /** A formula holds 8,192 characters. */
  private static final int LONGEST_CHECK = 6000;

  /** The oldest format allows a function 30 arguments. */
  private static final int MOST_CHECKS = 28;

  private final Report.Answered report;
  private final ChainPlan plan;
  private final SupplyChain chain;
  private final Words words;
  private final ChainTables tables;
  private final Function<ResultSheets.Role, String> claim;
  private final Map<ResultSheets.Role, SheetContent> sheets =
      new EnumMap<>(ResultSheets.Role.class);
  private final Map<ChainPlan.CostPart, String> formulas = new EnumMap<>(ChainPlan.CostPart.class);
  private final List<Object> others = new ArrayList<>();

  /** {@code claim} gives the name of a further sheet. */
  ChainSheets(
      Report.Answered report,
      ChainPlan plan,
      Words words,
      Function<ResultSheets.Role, String> claim) {
    this.report = report;
    this.plan = plan;
    this.words = words;
    this.claim = claim;
    chain = plan.chain();
    tables = new ChainTables(plan, words);
  }

  Map<ResultSheets.Role, SheetContent> draw(Book book, String planName) {
    List<ShipmentList.Line> lines = ShipmentList.linesOf(plan);
    String shipmentsName = claimed(ResultSheets.Role.SHIPMENTS);
    ShipmentList shipments = ShipmentList.of(chain, lines, words);
    sheets.put(ResultSheets.Role.SHIPMENTS, shipments.sheet(shipmentsName));
    Function<Area, String> sum = cells -> "SUM(" + new Range(shipmentsName, cells).absolute() + ")";
    formulas.put(ChainPlan.CostPart.FREIGHT, sum.apply(shipments.costs(0)));
    shipments
        .cellsOf(ShipmentList.Lump.TRUCK_COST)
        .ifPresent(cells -> formulas.put(ChainPlan.CostPart.TRUCKS, sum.apply(cells)));
    shipments
        .cellsOf(ShipmentList.Lump.FEE)
        .ifPresent(cells -> formulas.put(ChainPlan.CostPart.ROUTE_FEES, sum.apply(cells)));
    if (!plan.truckUses().isEmpty()) {
      sheets.put(
          ResultSheets.Role.TRUCKS, TruckSheet.of(claimed(ResultSheets.Role.TRUCKS), plan, words));
    }
    List<ChainTables.Section> below = new ArrayList<>();

    tables.stock().ifPresent(stock -> place(stock, ResultSheets.Role.STOCK, below));
    tables.production().ifPresent(made -> place(made, ResultSheets.Role.PRODUCTION, below));
    if (report.extras().potentials()) {
      tables
          .potentials()
          .ifPresent(
              prices -> ownSheet(prices, ResultSheets.Role.SENSITIVITY, "chain.potentialsNote"));
    }
    sheets.put(ResultSheets.Role.PLAN, planSheet(book, new Page(planName), lines, below));
    return sheets;
  }

  private SheetContent planSheet(
      Book book, Page page, List<ShipmentList.Line> lines, List<ChainTables.Section> below) {
    List<ChainPlan.CostPart> parts = partsShown();
    NumberStyle money = NumberStyle.money(chain.look()).apply(plan.parts().values().stream());
    PlanHeadline headline = new PlanHeadline(page, report, plan, words, money, parts.size());
    int row = headline.start(DecisionWording.headline(plan), DecisionWording.besidesHeadline(plan));
    if (!chain.sites().isEmpty()) {
      SiteList sites = new SiteList(plan, words);
      formulas.put(ChainPlan.CostPart.SITES, "SUM(" + sites.costs(row) + ")");
      row = sites.draw(page, row) + 1;
    }
    row =
        drawAll(
            page,
            row,
            Stream.of(
                    ChainTables.shortages(chain, plan.shortages(), "chain.short", words),
                    tables.trucks().filter(trucks -> trucks.table().rowCount() <= MOST_ROWS_SHOWN),
                    tables.deliveries())
                .flatMap(Optional::stream)
                .toList());
    List<ChainTables.Section> routes = RouteTables.of(chain, words, lines);
    if (routes.stream().mapToInt(section -> section.table().rowCount()).sum() > MOST_ROWS_SHOWN) {
      page.paragraph(row, words.say("chain.elsewhere", lines.size(), others.get(0)), Style.PLAIN);
      row += 2;
    } else {
      row = drawRoutes(page, row, routes, headline);
    }
    row = drawAll(page, row, below);
    headline.finish(
        book,
        parts.stream()
            .map(
                part ->
                    new PlanHeadline.Line(
                        CostWording.keyOf(part, chain),
                        formulaOf(part),
                        CostWording.share(plan, part)))
            .toList(),
        headline.notes(row, Message.of("chain.seeAlso", others)));
    return page.finish();
  }

  private int drawRoutes(
      Page page, int top, List<ChainTables.Section> routes, PlanHeadline headline) {
    int row = drawAll(page, top, routes);
    List<String> notes = new ArrayList<>();
    if (routes.stream().anyMatch(section -> section.table().has(CrossTable.Mark.AT_LIMIT))) {
      notes.add(words.say("chain.routeFull", Theme.CAPACITY_SIGN));
    }
    if (chain.inputs().contains(Input.TRANSIT) && chain.periods().size() > 1) {
      notes.add(words.say("chain.whenSent"));
    }
    if (chain.inputs().contains(Input.LOSS)) {
      notes.add(words.say("chain.beforeLoss"));
    }
    if (!notes.isEmpty() && !routes.isEmpty()) {
      page.paragraph(row++ - 1, String.join("    ", notes), Theme.NOTE);
    }
    int room = LONGEST_CHECK;
    for (ChainTables.Section section : routes) {
      String edited = section.table().editedFormula();
      room -= Math.max(edited.length() + 1, LONGEST_CHECK / MOST_CHECKS);
      if (room > 0) {
        headline.editedIf(edited);
      }
    }
    return row;
  }

  private int drawAll(Page page, int top, List<ChainTables.Section> sections) {
    int row = top;
    for (ChainTables.Section section : sections) {
      row = section.draw(page, row, words);
    }
    return row;
  }

  private @Nullable String formulaOf(ChainPlan.CostPart part) {
    String sum = formulas.get(part);
    return sum != null && chain.isProfit() && part != ChainPlan.CostPart.FREIGHT ? "-" + sum : sum;
  }

  private List<ChainPlan.CostPart> partsShown() {
    List<ChainPlan.CostPart> parts = CostWording.partsOf(List.of(plan));
    return parts.isEmpty() ? List.of(ChainPlan.CostPart.FREIGHT) : parts;
  }

  /** What changes over time would be lost under a long plan, and gets a sheet of its own. */
  private void place(
      ChainTables.Section section, ResultSheets.Role role, List<ChainTables.Section> onThePlan) {
    if (chain.periods().size() > 1 || section.table().rowCount() > MOST_ROWS_SHOWN) {
      ownSheet(section, role, null);
    } else {
      onThePlan.add(section);
    }
  }

  private void ownSheet(
      ChainTables.Section section, ResultSheets.Role role, @Nullable String noteKey) {
    Page page = new Page(claimed(role));
    int row = section.draw(page, 0, words);
    if (noteKey != null) {
      page.paragraph(row, words.say(noteKey), Theme.NOTE);
    }
    page.freeze(section.table().isOneBand() ? 2 : 0, 0);
    sheets.put(role, page.finish());
  }

  private String claimed(ResultSheets.Role role) {
    String name = claim.apply(role);
    others.add(Message.of("chain.quoted", name));
    return name;
  }
}
