package dev.haulplan.sheets.render;

/** The numbers of the examples that are more than one flow. */
final class ChainTemplates {
  private ChainTemplates() {}

  /** Two plants, three customers and two products, which share the room on each route. */
  static void products(InputSheet sheet) {
    sheet.list("template.products.supply", 2, "0 5 300", "0 6 120", "1 5 180", "1 6 260");
    sheet.list(
        "template.products.demand",
        2,
        "2 5 150",
        "2 6 90",
        "3 5 170",
        "3 6 110",
        "4 5 100",
        "4 6 130");
    sheet.list(
        "template.products.routes",
        2,
        "0 2 38 200",
        "0 3 52 .",
        "0 4 61 .",
        "1 2 57 .",
        "1 3 34 220",
        "1 4 42 .");
  }

  /** The third week needs more than can be made in it, so stock has to be built. */
  static void weeks(InputSheet sheet) {
    sheet.list("template.weeks.supply", 1, "0 300 300 300 300", "1 250 250 250 250");
    sheet.list(
        "template.weeks.demand", 1, "2 140 160 260 150", "3 170 150 280 160", "4 110 130 190 120");
    sheet.list("template.weeks.stock", 1, "0 40 2 150", "1 0 3 100");
    sheet.list(
        "template.weeks.routes", 2, "0 2 38", "0 3 52", "0 4 61", "1 2 57", "1 3 34", "1 4 42");
  }

  static void trucks(InputSheet sheet) {
    sheet.figure("template.trucks.size", "26");
    sheet.list("template.trucks.supply", 1, "0 130", "1 120");
    sheet.list("template.trucks.demand", 1, "2 48", "3 70", "4 25", "5 60");
    sheet.list(
        "template.trucks.routes",
        2,
        "0 2 310",
        "0 3 480",
        "0 4 620",
        "0 5 390",
        "1 2 450",
        "1 3 290",
        "1 4 410",
        "1 5 440");
  }

  static void depots(InputSheet sheet) {
    sheet.table(
        "template.costs", "12 31 48 62 22", "27 14 33 46 26", "58 35 13 15 51", "24 30 45 49 11");
    sheet.row("heading.demand", "180 240 210 150 200");
    sheet.list("template.depots.sites", 1, "0 5200 600", "1 4600 650", "2 3900 500", "3 4800 550");
  }
}
