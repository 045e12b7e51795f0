package dev.haulplan.sheets;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.render.Renderer;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Reports;
import dev.haulplan.sheets.words.Words;
import java.util.List;

/** Small general chains whose best plans can be worked out on paper. */
public final class ChainExamples {
  private ChainExamples() {}

  /**
   * Leeds, Derby and York cost 100, 80 and 500 to keep, and can send 30 each. Hull and Bath need 20
   * each. Leeds serves Hull for 1 and Derby serves Bath for 2: 240 in all.
   */
  public static ChainDraft depots() {
    ChainDraft draft = Chains.draft(Settings.NONE);
    int[] rents = {100, 80, 500};
    for (String name : List.of("Leeds", "Derby", "York")) {
      int site = draft.place(name);
      draft.set(Input.SUPPLY, draft.supply(site), 30);
      draft.set(Input.SITE_COST, site, rents[site]);
    }
    for (String name : List.of("Hull", "Bath")) {
      draft.set(Input.DEMAND, draft.demand(draft.place(name)), 20);
    }
    draft.allLanes();
    int lane = 0;
    for (int cost : List.of(1, 6, 5, 2, 2, 1)) {
      draft.set(Input.COST, lane++, cost);
    }
    return draft;
  }

  /**
   * The mill makes up to 10 of Bands and of Coils in each of two weeks, and holds them for 1. The
   * shop needs 4 and then 14 Bands, and 5 Coils in each week. Rail takes 8 a week for 2, and road
   * the rest for 3. That is 68 for shipping, and 4 for stock.
   */
  public static ChainDraft weeks() {
    ChainDraft draft = Chains.draft(Settings.NONE);
    draft.passThrough();
    int mill = draft.place("Mill");
    int shop = draft.place("Shop");
    int[][] needs = {{4, 14}, {5, 5}};
    for (String goods : List.of("Bands", "Coils")) {
      for (String week : List.of("W1", "W2")) {
        int product = draft.product(goods);
        int period = draft.period(week);
        draft.set(Input.SUPPLY, draft.supply(mill, product, period), 10);
        draft.set(Input.DEMAND, draft.demand(shop, product, period), needs[product][period]);
      }
    }
    draft.set(Input.HOLDING_COST, mill, 1);
    int rail = draft.lane(mill, shop, "Rail");
    draft.set(Input.COST, rail, 2);
    draft.set(Input.CAPACITY, rail, 8);
    draft.set(Input.COST, draft.lane(mill, shop, "Road"), 3);
    draft.set(Input.WHOLE, 0, 1);
    return draft;
  }

  /** Trucks of 10 take 25 to York for 100 each, and 10 to Hull for 70: 370 in all. */
  public static ChainDraft trucks() {
    ChainDraft draft = Chains.draft(Settings.NONE);
    draft.set(Input.SUPPLY, draft.supply(draft.place("Leeds")), 100);
    draft.set(Input.DEMAND, draft.demand(draft.place("York")), 25);
    draft.set(Input.DEMAND, draft.demand(draft.place("Hull")), 10);
    for (int to : List.of(1, 2)) {
      int lane = draft.lane(0, to);
      draft.set(Input.COST, lane, 0);
      draft.set(Input.TRUCK_SIZE, lane, 10);
      draft.set(Input.TRUCK_COST, lane, to == 1 ? 100 : 70);
    }
    return draft;
  }

  /** Returns a report as a host gets it, with the scenarios of a workbook. */
  public static Solved shown(Report report, Book book) {
    List<Report> reports = Reports.finish(List.of(report), book, Request.everything());
    return new Solved(
        book, new Pipeline.Outcome(reports, () -> Renderer.render(book, reports, Words.english())));
  }
}
