package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Rule;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A worked example to start from. Its names and captions come in the planner's language. */
public enum Template {
  TRANSPORT,
  CAPACITIES,
  SHORTAGE,
  ASSIGNMENT,
  NETWORK,
  SCENARIOS,
  DISTANCES,
  ORDERS,
  ROSTER,
  PRODUCTS,
  WEEKS,
  TRUCKS,
  DEPOTS;

  private static final int MOST_PLACES = 5000;
  private static final int MOST_ROUTES = 250_000;
  private static final String[] COSTS = {"38 52 61 74 45", "57 34 42 66 59", "71 63 39 36 68"};

  /** Returns the edits that add an empty table with so many sources and destinations. */
  public static Edits blank(Book book, Words words, int sources, int destinations) {
    if (Math.min(sources, destinations) < 1
        || Math.max(sources, destinations) > MOST_PLACES
        || (long) sources * destinations > MOST_ROUTES) {
      throw new Refusal("template.badSize", MOST_PLACES, MOST_ROUTES);
    }
    InputSheet sheet =
        new InputSheet(
            book,
            words,
            "template.blank",
            numbered(words, "label.source", sources),
            numbered(words, "label.destination", destinations));
    String empty = String.join(" ", Collections.nCopies(destinations, "."));
    sheet.table("template.unitCosts", Collections.nCopies(sources, empty).toArray(String[]::new));
    sheet.column("heading.supply", String.join(" ", Collections.nCopies(sources, ".")));
    sheet.row("heading.demand", empty);
    return sheet.edits();
  }

  private static List<String> numbered(Words words, String key, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> words.say(key, String.valueOf(number)))
        .toList();
  }

  private static List<String> listed(Words words, String key) {
    return List.of(words.say(key).split(", ", -1));
  }

  /** Returns the edits that add it to a workbook, on a sheet with a free name. */
  public Edits addTo(Book book, Words words) {
    String prefix = "template." + Spelling.of(this);
    InputSheet sheet =
        new InputSheet(
            book,
            words,
            prefix,
            listed(words, prefix + ".sources"),
            listed(words, prefix + ".destinations"));
    switch (this) {
      case TRANSPORT -> {
        sheet.table("template.costs", COSTS);
        sheet.column("heading.supply", "420 350 280");
        sheet.row("heading.demand", "180 240 210 150 200");
      }
      case CAPACITIES -> {
        sheet.table("template.costs", COSTS);
        sheet.column("heading.supply", "420 350 280");
        sheet.row("heading.demand", "180 240 210 150 200");
        sheet.table("template.routeCapacities", "150 . . . 160", ". 200 . . .", ". . 120 . .");
        sheet.table("template.routeMinimums", ". . . 30 .", ". . . . .", ". . . . .");
      }
      case SHORTAGE -> {
        sheet.table("template.costs", COSTS);
        sheet.column("heading.supply", "420 250 230");
        sheet.column("template.storageCost", "4 6 5");
        sheet.row("heading.demand", "180 240 210 150 200");
        sheet.row("template.shortagePenalty", "120 90 45 110 95");
        sheet.settings(new Settings(null, Rule.AT_MOST, Rule.AT_MOST, null));
      }
      case NETWORK -> {
        sheet.list(
            "template.network.links",
            2,
            "0 2 12 .",
            "0 3 21 .",
            "1 2 19 .",
            "1 3 11 300",
            "2 3 8 .",
            "2 4 14 .",
            "2 5 17 150",
            "3 5 22 .",
            "3 6 13 .",
            "0 4 35 100",
            "1 6 31 .");
        sheet.list(
            "template.network.places",
            1,
            "0 450 . . .",
            "1 400 . . .",
            "2 . . 350 2",
            "3 . . 380 3",
            "4 . 260 . .",
            "5 . 240 . .",
            "6 . 280 . .");
      }
      case SCENARIOS -> {
        sheet.table("template.costs", COSTS);
        sheet.column("heading.supply", "420 350 280");
        sheet.row("heading.demand", "180 240 210 150 200");
        return sheet.edits().and(ScenarioTemplate.addTo(book, words, "template.whatIf"));
      }
      case DISTANCES -> {
        sheet.figure("template.distances.rate", "0.35");
        sheet.figure("template.distances.detour", "1.25");
        sheet.figure("template.distances.longest", "300");
        sheet.list(
            "template.distances.places",
            1,
            "0 53.80 -1.55 420 .",
            "1 52.92 -1.48 350 .",
            "2 51.56 -1.78 280 .",
            "3 53.96 -1.08 . 180",
            "4 52.64 -1.13 . 240",
            "5 51.75 -1.26 . 210",
            "6 51.45 -2.59 . 150",
            "7 53.41 -2.99 . 200");
      }
      case ORDERS -> {
        sheet.alsoNaming(listed(words, "template.orders.words"));
        sheet.list("template.orders.stock", 1, "0 420 40", "1 350 0", "2 280 30");
        sheet.list(
            "template.orders.lines",
            2,
            "3 8 5101 120",
            "4 8 5102 240",
            "3 8 5103 60",
            "5 9 5104 90",
            "5 8 5105 210",
            "6 8 5106 150",
            "7 10 5107 70",
            "7 8 5108 200");
        sheet.list(
            "template.orders.rates",
            3,
            "0 3 11 38 .",
            "0 4 11 52 .",
            "0 7 11 45 .",
            "0 7 12 39 80",
            "1 3 11 57 .",
            "1 4 11 34 .",
            "1 5 11 42 .",
            "1 7 11 59 .",
            "2 5 11 39 .",
            "2 5 12 33 60",
            "2 6 11 36 .");
      }
      case ROSTER -> {
        sheet.table(
            "template.roster.ranks",
            "1 2 3 4",
            "1 3 . 2",
            "2 1 4 3",
            ". 1 2 3",
            "1 2 3 .",
            "3 4 1 2");
        sheet.column("template.roster.shifts", "2 1 2 1 1 2");
        sheet.row("template.roster.needed", "2 2 2 2");
      }
      case PRODUCTS -> {
        sheet.alsoNaming(listed(words, "template.products.words"));
        ChainTemplates.products(sheet);
      }
      case WEEKS -> ChainTemplates.weeks(sheet);
      case TRUCKS -> ChainTemplates.trucks(sheet);
      case DEPOTS -> {
        ChainTemplates.depots(sheet);
        return sheet.edits().and(ScenarioTemplate.addTo(book, words, prefix));
      }
      case ASSIGNMENT ->
          sheet.table(
              "template.assignmentCosts",
              "210 185 260 240 305",
              "195 220 235 280 250",
              "270 190 205 215 290",
              "230 245 200 265 225",
              "255 205 275 220 310");
    }
    return sheet.edits();
  }
}
