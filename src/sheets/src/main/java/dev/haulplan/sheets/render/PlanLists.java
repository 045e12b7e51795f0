package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Style;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The plan where no matrix can hold it: its shipments, and then its places. A network has one list
 * of places, and a table one for each side.
 */
final class PlanLists implements PlanSheet.Body {
  private static final int MOST_SHIPMENTS_SHOWN = 200;
  private static final int GAP_COLUMN = 3;
  private static final int THROUGHPUT_COLUMN = 4;

  private final ShownPlan shown;
  private final SupplyChain chain;
  private final Page page;
  private final String shipmentsSheet;
  private final ShipmentList shipments;
  private String shippingCells;
  private Area sources = Area.cell(0, 0);
  private Area destinations = Area.cell(0, 0);

  PlanLists(ShownPlan shown, Page page, String shipmentsSheet) {
    this.shown = shown;
    this.page = page;
    this.shipmentsSheet = shipmentsSheet;
    chain = shown.chain;
    shipments = ShipmentList.of(shown);
    shippingCells = new Range(shipmentsSheet, shipments.costs(0)).absolute();
  }

  @Override
  public int draw(int top) {
    int row = drawShipments(top) + 1;
    if (chain.isNetwork()) {
      ListTable places = places();
      sources = places.body(row);
      destinations = sources;
      return places.draw(page, row) + 1;
    }
    sources = drawSide(true, row);
    destinations = drawSide(false, sources.bottom() + 2);
    return destinations.bottom() + 2;
  }

  @Override
  public int drawHidden(int top) {
    return top;
  }

  @Override
  public String shippingFormula() {
    return "SUM(" + shippingCells + ")";
  }

  @Override
  public Optional<String> handlingFormula() {
    return shown.hasHandlingCosts()
        ? Optional.of(
            "SUMPRODUCT(%s,%s)"
                .formatted(
                    column(sources, THROUGHPUT_COLUMN), column(sources, sources.right() - 1)))
        : Optional.empty();
  }

  @Override
  public PlanSheet.GapCells gaps(boolean ofSupply) {
    return chain.isNetwork()
        ? new PlanSheet.GapCells(
            column(sources, GAP_COLUMN), IntStream.range(0, chain.placeCount()).boxed().toList())
        : new PlanSheet.GapCells(
            column(ofSupply ? sources : destinations, 1 + PlaceMargin.GAP), shown.side(ofSupply));
  }

  /** Draws them if they are few, or else says where they are. Returns the row below. */
  private int drawShipments(int top) {
    int count = shown.shipments.size();
    if (chain.isNetwork() && count > 0 && count <= MOST_SHIPMENTS_SHOWN) {
      shippingCells = shipments.costs(top).toString();
      return shipments.draw(page, top);
    }
    Message elsewhere =
        chain.isNetwork()
            ? Message.of("network.flowsElsewhere", count, shipmentsSheet)
            : Message.of(
                "plan.tooLarge",
                chain.supply().count(),
                chain.demand().count(),
                count,
                shipmentsSheet);
    page.paragraph(top, shown.words.say(elsewhere), Style.PLAIN);
    return top + 1;
  }

  /** Returns the rows under its headings. */
  private Area drawSide(boolean ofSupply, int top) {
    page.text(
        top,
        0,
        shown.words.say(ofSupply ? "heading.source" : "heading.destination"),
        Theme.HEADING);
    List<String> headings = PlaceMargin.headings(shown, ofSupply);
    for (int k = 0; k < PlaceMargin.SIZE; k++) {
      page.text(top, 1 + k, headings.get(k), Theme.NUMBER_HEADING);
    }
    List<Integer> places = shown.side(ofSupply);
    int row = top + 1;
    for (int place : places) {
      page.text(row, 0, chain.name(place), Theme.LABEL);
      PlaceMargin.draw(page, shown, place, Area.sized(row++, 1, 1, PlaceMargin.SIZE), null);
    }
    return Area.sized(top + 1, 0, places.size(), 1 + PlaceMargin.SIZE);
  }

  private ListTable places() {
    boolean limits = !chain.column(Input.THROUGHPUT).isEmpty();
    boolean handling = shown.hasHandlingCosts();
    ListTable table =
        new ListTable(shown.words, chain.look())
            .texts("heading.place")
            .quantities("heading.supply", "heading.demand", "heading.unmoved", "heading.throughput")
            .quantities(limits ? new String[] {"heading.limit"} : new String[0])
            .money(handling ? new String[] {"heading.handlingCost"} : new String[0])
            .money("heading.potential");
    for (int place = 0; place < chain.placeCount(); place++) {
      Object amount =
          chain.hasNoLimit(place)
              ? shown.words.say("solver.noLimit")
              : unlessZero(chain.amount(place));
      List<@Nullable Object> cells =
          new ArrayList<>(
              Arrays.asList(
                  chain.name(place),
                  chain.produces(place) ? amount : null,
                  chain.produces(place) ? null : amount,
                  unlessZero(shown.gap(place)),
                  shown.plan.places().get(place).throughput()));
      if (limits) {
        cells.add(chain.at(Input.THROUGHPUT, place));
      }
      if (handling) {
        cells.add(unlessZero(chain.atOrZero(Input.HANDLING_COST, place)));
      }
      cells.add(shown.plan.places().get(place).potential());
      table.row(cells.toArray());
    }
    return table;
  }

  private static @Nullable BigDecimal unlessZero(BigDecimal number) {
    return number.signum() == 0 ? null : number;
  }

  private static Area column(Area list, int column) {
    return Area.sized(list.top(), column, list.rows(), 1);
  }
}
