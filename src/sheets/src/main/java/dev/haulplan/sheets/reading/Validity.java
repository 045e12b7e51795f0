package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Dates;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.cells.View;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Content;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Leaves out the rates that are not in force on the day of the plan. */
final class Validity {
  static final int EARLIEST_SERIAL = 20_000;

  private Validity() {}

  /** Returns the day in a cell. {@code dayFirst} settles what 01/02/2026 means. */
  static Optional<LocalDate> dayAt(Column column, int entry, boolean dayFirst) {
    List<LocalDate> readings = readings(column, entry);
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(readings.get(dayFirst ? 0 : readings.size() - 1));
  }

  static void apply(Ledger ledger, Doubts doubts, RowFilter filter, LocalDate today) {
    List<Binding> terms =
        Stream.of(Input.VALID_FROM, Input.VALID_TO)
            .flatMap(input -> ledger.of(input).stream())
            .toList();
    if (terms.isEmpty()) {
      return;
    }
    boolean dayFirst = isDayFirst(terms, doubts);
    AnswerBook.Subject subject = PlanDay.subject(terms.get(0).field().table().sheet());
    LocalDate day =
        doubts
            .answers
            .to(subject)
            .map(
                text ->
                    Dates.readings(text).stream()
                        .findFirst()
                        .orElseThrow(() -> new Refusal("answer.notADay", Text.excerpt(text))))
            .or(
                () ->
                    ledger.of(Input.PLAN_DAY).stream()
                        .findFirst()
                        .flatMap(binding -> dayAt(binding.column(), 0, dayFirst)))
            .orElse(today);
    int left = 0;
    for (Binding term : terms) {
      Column column = term.column();
      int sign = term.input() == Input.VALID_FROM ? 1 : -1;
      IntPredicate counts = filter.keeps(column);
      left +=
          filter.drop(
              column,
              entry ->
                  counts.test(entry)
                      && read(column, entry, dayFirst)
                          .filter(edge -> sign * edge.compareTo(day) > 0)
                          .isPresent());
    }
    for (Binding start :
        ledger.has(Input.VALID_TO) ? List.<Binding>of() : ledger.of(Input.VALID_FROM)) {
      left += dropSuperseded(start.field(), filter, dayFirst);
    }
    Column first = terms.get(0).column();
    doubts.warnings.add(
        Message.of(left == 0 ? "warning.allInForce" : "warning.notInForce", left, day.toString()));
    if (IntStream.range(0, first.size()).noneMatch(filter.keeps(first))) {
      Doubts.Draft question =
          doubts.about(subject, first.range(), Message.of("ask.day", day.toString()));
      IntStream.range(0, first.size())
          .mapToObj(entry -> read(first, entry, dayFirst))
          .flatMap(Optional::stream)
          .max(Comparator.naturalOrder())
          .ifPresent(
              last -> question.option(last.toString(), Message.of("name.cells", last.toString())));
      question.orTyped().block();
    }
  }

  /** Without an end, a rate holds until the next one for the same route and carrier starts. */
  private static int dropSuperseded(Field start, RowFilter filter, boolean dayFirst) {
    Column column = start.column();
    List<List<String>> keys =
        start.table().columns().stream()
            .filter(
                other ->
                    (start.routes() != null && start.routes().ends().contains(other))
                        || (other.isWords() && Caption.of(other.heading()).says(Cue.CARRIER)))
            .map(Column::labelsFilledDown)
            .toList();
    IntFunction<List<String>> route =
        entry -> keys.stream().map(names -> names.get(entry)).toList();
    IntFunction<LocalDate> since = entry -> read(column, entry, dayFirst).orElse(LocalDate.MIN);
    IntPredicate counts = filter.keeps(column);
    Map<List<String>, LocalDate> latest = new HashMap<>();
    IntStream.range(0, column.size())
        .filter(counts)
        .forEach(
            entry ->
                latest.merge(
                    route.apply(entry),
                    since.apply(entry),
                    BinaryOperator.maxBy(Comparator.naturalOrder())));
    return keys.isEmpty()
        ? 0
        : filter.drop(
            column,
            entry ->
                counts.test(entry) && !since.apply(entry).equals(latest.get(route.apply(entry))));
  }

  /** A day past the twelfth shows the order. Where none does, it is asked. */
  private static boolean isDayFirst(List<Binding> terms, Doubts doubts) {
    Column doubtful = null;
    for (Binding term : terms) {
      Column column = term.column();
      for (int entry = 0; entry < column.size(); entry++) {
        List<LocalDate> readings = readings(column, entry);
        String text = column.cells().text(column.row(entry), column.column(entry)).strip();
        if (readings.size() == 1
            && readings.get(0).getDayOfMonth() > 12
            && text.matches("\\d\\d?[-/]\\d\\d?[-/].*")) {
          return text.startsWith(String.valueOf(readings.get(0).getDayOfMonth()));
        }
        doubtful = readings.size() > 1 ? column : doubtful;
      }
    }
    if (doubtful == null) {
      return true;
    }
    AnswerBook.Subject subject = doubts.answers.subjectOf(doubtful).about("first");
    if (doubts.answers.to(subject).isEmpty()) {
      doubts
          .about(
              subject,
              doubtful.range(),
              Message.of("ask.dateOrder", Doubts.nameWithValues(doubtful)))
          .option("day", Message.of("option.dayFirst"))
          .option("month", Message.of("option.monthFirst"))
          .confirm();
    }
    return !doubts.answers.says(subject, "month");
  }

  private static Optional<LocalDate> read(Column column, int entry, boolean dayFirst) {
    Optional<LocalDate> day = dayAt(column, entry, dayFirst);
    Content content = column.content(entry);
    if (day.isEmpty()
        && content != Content.BLANK
        && content != Content.MARK
        && !Caption.of(column.labels().get(entry)).says(Cue.ON)) {
      throw new Refusal(
          "fault.notADay", column.cell(entry), Text.excerpt(column.labels().get(entry)));
    }
    return day;
  }

  private static List<LocalDate> readings(Column column, int entry) {
    View cells = column.cells();
    int row = column.row(entry);
    int at = column.column(entry);
    double number = cells.number(row, at);
    return cells.kind(row, at) == Kind.DATE || (number > EARLIEST_SERIAL && number < 3e6)
        ? List.of(Dates.ofSerial(number))
        : Dates.readings(cells.label(row, at));
  }
}
