package dev.haulplan.cli.solve;

import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.render.SummarySheet;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line for each problem of a run: its file, status and total. */
final class ClosingTable {
  /** A plan with questions is never listed or counted as optimal. */
  private record Standing(Status status, boolean toConfirm) {}

  private static final int TOTAL_COLUMN = 3;

  private final Words words;
  private final List<SummarySheet.Row> rows = new ArrayList<>();
  private final Map<Standing, Integer> counts =
      new TreeMap<>(Comparator.comparing(Standing::status).thenComparing(Standing::toConfirm));

  ClosingTable(Words words) {
    this.words = words;
  }

  void add(SolvedFile solved) {
    for (Report report : solved.reports()) {
      BigDecimal total =
          report instanceof Report.Solved answered ? answered.objective().orElse(null) : null;
      List<Message> remarks =
          new ArrayList<>(total == null ? List.of(report.message()) : List.of());
      report.questions().forEach(question -> remarks.add(question.text()));
      remarks.addAll(report.warnings());
      Standing standing =
          new Standing(
              report.status(), report instanceof Report.Solved && !report.questions().isEmpty());
      rows.add(
          new SummarySheet.Row(
              solved.input().name(),
              Objects.requireNonNullElse(report.sheet(), ""),
              name(standing),
              total,
              words.say(Message.sentences(remarks))));
      counts.merge(standing, 1, Integer::sum);
    }
  }

  Stream<Status> statuses() {
    return counts.keySet().stream().map(Standing::status);
  }

  String text() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(SummarySheet.HEADINGS.stream().limit(TOTAL_COLUMN + 1).map(words::say).toList());
    for (SummarySheet.Row row : rows) {
      lines.add(
          List.of(
              row.file(),
              row.sheet(),
              row.status(),
              row.total() == null ? "" : words.number(Digits.forReading(row.total()))));
    }
    StringJoiner pattern = new StringJoiner("  ");
    for (int column = 0; column <= TOTAL_COLUMN; column++) {
      int at = column;
      pattern.add(
          "%"
              + (column == TOTAL_COLUMN ? "" : "-")
              + lines.stream().mapToInt(line -> line.get(at).length()).max().orElseThrow()
              + "s");
    }
    List<Message> tally =
        counts.entrySet().stream()
            .map(count -> Message.of("solve.statusCount", count.getValue(), name(count.getKey())))
            .toList();
    return lines.stream()
            .map(line -> pattern.toString().formatted(line.toArray()).stripTrailing() + "\n")
            .collect(Collectors.joining())
        + words.say("solve.count", rows.size(), tally);
  }

  void write(OutputStream out) throws IOException {
    try (WorkbookFile workbook = Workbooks.blank()) {
      workbook.write(SummarySheet.of(rows, words), out);
    }
  }

  private String name(Standing standing) {
    String status = words.say("status." + Spelling.of(standing.status()));
    if (!standing.toConfirm()) {
      return status;
    }
    return standing.status() == Status.OPTIMAL
        ? words.say("solve.planToConfirm")
        : words.say("solve.toConfirm", status);
  }
}
