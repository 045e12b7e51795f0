package dev.haulplan.benchmarks;

import static dev.haulplan.benchmarks.CompanyWorkbooks.list;
import static dev.haulplan.benchmarks.CompanyWorkbooks.rate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;

/** Times the reading of saved models with 50,000 changing cells, beside a plain list of routes. */
public final class SavedModelTimes {
  private static final int RUNS = 5;
  private static final int DEPOTS = 50;
  private static final int SHOPS = 1000;
  private static final int ROUTES = DEPOTS * SHOPS;
  private static final Pattern TIMES =
      Pattern.compile("\"readMs\":([0-9.]+),\"solveMs\":([0-9.]+)");

  private record Times(double read, double solve) {}

  private SavedModelTimes() {}

  /** Takes an empty folder to work in, and the launcher. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Path.of(arguments[0]);
    String launcher = arguments[1];
    List<Path> files =
        List.of(
            write(folder.resolve("plain-list.xlsx"), SavedModelTimes::plainList),
            write(folder.resolve("model-table.xlsx"), SavedModelTimes::table),
            write(folder.resolve("model-list.xlsx"), book -> listModel(book, false)),
            write(folder.resolve("model-list-with-formulas.xlsx"), book -> listModel(book, true)));
    List<List<Times>> all = files.stream().<List<Times>>map(file -> new ArrayList<>()).toList();
    // In turns, so that a busy spell of the machine falls on all alike.
    for (int run = 0; run < RUNS * files.size(); run++) {
      all.get(run % files.size()).add(solve(launcher, files.get(run % files.size())));
    }
    all.forEach(times -> times.sort(Comparator.comparingDouble(Times::read)));
    System.out.printf(
        "Medians of %d runs%n%-32s %8s %8s %8s%n", RUNS, "", "read, s", "ratio", "solve, s");
    for (int k = 0; k < files.size(); k++) {
      Times median = all.get(k).get(RUNS / 2);
      System.out.printf(
          Locale.ROOT,
          "%-32s %8.2f %8.1f %8.2f%n",
          files.get(k).getFileName(),
          median.read / 1000,
          median.read / all.get(0).get(RUNS / 2).read,
          median.solve / 1000);
    }
  }

  private static Times solve(String launcher, Path file) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(launcher, "solve", file.toString(), "--dry-run", "--json")
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("HAULPLAN_JAVA_OPTIONS", "-Xmx1g");
    Process process = command.start();
    String report = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher times = TIMES.matcher(report);
    if (process.waitFor() != 0 || !times.find()) {
      throw new IOException(file + " gave " + report);
    }
    return new Times(Double.parseDouble(times.group(1)), Double.parseDouble(times.group(2)));
  }

  private static void plainList(Workbook book) {
    Random random = new Random(1);
    list(book, "Rates", "From,To,Rate", ROUTES, k -> List.of(depot(k), shop(k), rate(random)));
    list(book, "Orders", "Customer,Demand", SHOPS, k -> List.of(shop(k), 100));
    list(book, "Stock", "Depot,Stock", DEPOTS, k -> List.of("Depot " + k, 2200));
  }

  /** A list with SUMIF totals, and a limit on all driving hours that makes it no flow. */
  private static void listModel(Workbook book, boolean costInEachRow) {
    Random random = new Random(1);
    list(
        book,
        "Rates",
        "From,To,Rate,Hours,Send" + (costInEachRow ? ",Cost" : ""),
        ROUTES,
        k ->
            List.of(
                    depot(k),
                    shop(k),
                    rate(random),
                    1 + random.nextInt(9),
                    0,
                    "=C%1$d*E%1$d".formatted(k + 2))
                .subList(0, costInEachRow ? 6 : 5));
    String total = "=SUMIF(Rates!$%1$s$2:$%1$s$50001,A%2$d,Rates!$E$2:$E$50001)";
    list(
        book,
        "Orders",
        "Customer,Demand,Gets",
        SHOPS,
        k -> List.of(shop(k), 100, total.formatted("B", k + 2)));
    list(
        book,
        "Stock",
        "Depot,Stock,Sends",
        DEPOTS,
        k -> List.of("Depot " + k, 2200, total.formatted("A", k + 2)));
    String sum = "=SUMPRODUCT(Rates!%1$s2:%1$s50001,Rates!E2:E50001)";
    list(
        book,
        "Totals",
        "Cost,Hours",
        1,
        k ->
            List.of(
                costInEachRow ? "=SUM(Rates!F2:F50001)" : sum.formatted("C"), sum.formatted("D")));
    save(
        book,
        "Rates",
        "adj=Rates!$E$2:$E$50001 opt=Totals!$A$2 lhs1=Orders!$C$2:$C$1001 rhs1=Orders!$B$2:$B$1001"
            + " lhs2=Stock!$C$2:$C$51 rhs2=Stock!$B$2:$B$51 lhs3=Totals!$B$2 rhs3=400000");
  }

  /** The same as tables, with a shop in each row. */
  private static void table(Workbook book) {
    Random random = new Random(1);
    String headings =
        IntStream.range(0, DEPOTS).mapToObj(k -> ",Depot " + k).collect(Collectors.joining());
    for (String sheet : List.of("Rates", "Hours")) {
      list(
          book,
          sheet,
          "To" + headings,
          SHOPS,
          k ->
              row(
                  shop(k),
                  Stream.generate(
                          () -> sheet.equals("Rates") ? rate(random) : 1 + random.nextInt(9))
                      .limit(DEPOTS)));
    }
    list(
        book,
        "Plan",
        "To" + headings + ",Gets",
        SHOPS + 1,
        k ->
            k < SHOPS
                ? row(
                    shop(k),
                    IntStream.rangeClosed(0, DEPOTS)
                        .<Object>mapToObj(
                            at -> at < DEPOTS ? 0 : "=SUM(B%1$d:AY%1$d)".formatted(k + 2)))
                : row(
                    "Sends",
                    IntStream.rangeClosed(1, DEPOTS)
                        .mapToObj(CellReference::convertNumToColString)
                        .map("=SUM(%1$s2:%1$s1001)"::formatted)));
    String sum = "=SUMPRODUCT(%s!B2:AY1001,Plan!B2:AY1001)";
    list(
        book,
        "Totals",
        "Cost,Hours",
        1,
        k -> List.of(sum.formatted("Rates"), sum.formatted("Hours")));
    save(
        book,
        "Plan",
        "adj=Plan!$B$2:$AY$1001 opt=Totals!$A$2 lhs1=Plan!$AZ$2:$AZ$1001 rhs1=100"
            + " lhs2=Plan!$B$1002:$AY$1002 rhs2=2200 lhs3=Totals!$B$2 rhs3=400000");
  }

  private static List<?> row(String label, Stream<?> cells) {
    return Stream.concat(Stream.of(label), cells).toList();
  }

  private static void save(Workbook book, String sheet, String cells) {
    for (String entry : (cells + " typ=2 neg=1 num=3 rel1=3 rel2=1 rel3=1").split(" ", -1)) {
      Name name = book.createName();
      name.setSheetIndex(book.getSheetIndex(sheet));
      name.setNameName("solver_" + entry.substring(0, entry.indexOf('=')));
      name.setRefersToFormula(entry.substring(entry.indexOf('=') + 1));
    }
  }

  private static String depot(int route) {
    return "Depot " + route / SHOPS;
  }

  private static String shop(int route) {
    return "Shop " + route % SHOPS;
  }

  private static Path write(Path file, Consumer<Workbook> content) throws IOException {
    try (Workbook book = CompanyWorkbooks.streamed();
        OutputStream out = Files.newOutputStream(file)) {
      content.accept(book);
      book.write(out);
    }
    return file;
  }
}
