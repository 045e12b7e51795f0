package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.report.CostWording;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.ShippingPlan;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The Plan sheet: the headline, then the plan as a matrix where it fits or as lists, then notes.
 */
final class PlanSheet {
  /** The part below the headline. Its formulas feed the totals. */
  interface Body {
    /** Draws what shows, from row {@code top} on, and returns the first row below it. */
    int draw(int top);

    /** Draws what the formulas need in hidden rows, and returns the first row below it. */
    int drawHidden(int top);

    String shippingFormula();

    /** Returns nothing where no place has a handling cost. */
    Optional<String> handlingFormula();

    /** Returns the cells of what the places of a side have left or lack. */
    GapCells gaps(boolean ofSupply);
  }

  /** A line of cells, and the place that each is for. */
  record GapCells(Area cells, List<Integer> places) {}

  private final ShownPlan shown;
  private final Page page;
  private final Body body;
  private final List<PlanHeadline.Line> lines = new ArrayList<>();
  private int hiddenRow;

  private PlanSheet(ShownPlan shown, String name, String shipmentsSheet) {
    this.shown = shown;
    page = new Page(name);
    body =
        PlanMatrix.fits(shown.chain)
            ? new PlanMatrix(shown, page)
            : new PlanLists(shown, page, shipmentsSheet);
  }

  static SheetContent of(Book book, ShownPlan shown, String name, String shipmentsSheet) {
    return new PlanSheet(shown, name, shipmentsSheet).draw(book);
  }

  private SheetContent draw(Book book) {
    long costsOfPlaces =
        Stream.of(shown.hasHandlingCosts(), shown.hasGapCosts(true), shown.hasGapCosts(false))
            .filter(Boolean::booleanValue)
            .count();
    PlanHeadline headline =
        new PlanHeadline(
            page, shown.report, shown.plan, shown.words, shown.totals, 1 + (int) costsOfPlaces);
    int below = body.draw(headline.start(Message.of("plan.title"), List.of()));
    hiddenRow = body.drawHidden(headline.notes(below, Message.of(potentialsKey())));
    ShippingPlan.Totals totals = shown.plan.totals();
    lines.add(
        new PlanHeadline.Line(
            CostWording.keyOf(ChainPlan.CostPart.FREIGHT, shown.chain),
            body.shippingFormula(),
            totals.shipping()));
    body.handlingFormula()
        .ifPresent(
            formula ->
                addCost(
                    CostWording.keyOf(ChainPlan.CostPart.HANDLING, shown.chain),
                    formula,
                    totals.handling()));
    addGapCosts(true, "plan.storage", totals.storage());
    addGapCosts(false, "plan.penalties", totals.penalties());
    headline.finish(book, lines, hiddenRow);
    return page.finish();
  }

  private String potentialsKey() {
    boolean profit = shown.chain.isProfit();
    if (!shown.plan.isProven()) {
      return "plan.potentialsStopped";
    }
    if (shown.chain.isNetwork()) {
      return profit ? "network.potentialsProfit" : "network.potentials";
    }
    return profit ? "plan.potentialsProfit" : "plan.potentials";
  }

  private void addGapCosts(boolean ofSupply, String key, BigDecimal total) {
    if (!shown.hasGapCosts(ofSupply)) {
      return;
    }
    GapCells gaps = body.gaps(ofSupply);
    Area rates = Area.sized(hiddenRow, 1, gaps.cells.rows(), gaps.cells.columns());
    for (int k = 0; k < gaps.places.size(); k++) {
      page.number(
          hiddenRow + k % rates.rows(),
          1 + k / rates.rows(),
          shown.gapRate(gaps.places.get(k), ofSupply),
          Style.PLAIN);
    }
    hiddenRow = rates.bottom() + 1;
    addCost(key, "SUMPRODUCT(" + gaps.cells + "," + rates + ")", total);
  }

  private void addCost(String key, String formula, BigDecimal total) {
    lines.add(
        shown.chain.isProfit()
            ? new PlanHeadline.Line(key, "-" + formula, total.negate())
            : new PlanHeadline.Line(key, formula, total));
  }
}
