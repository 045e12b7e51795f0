package dev.haulplan.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.SheetContent;
import dev.haulplan.sheets.cells.StyledCell;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.NetworkView;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.TransportView;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.NetworkProblem;
import dev.haulplan.solver.Place;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.TransportProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A run of the pipeline, in the terms that tests assert on. */
public record Solved(Book book, Pipeline.Outcome outcome) {
  public static Solved of(Book book, String... options) {
    Map<String, String> given = new HashMap<>();
    List<Answer> answers =
        Arrays.stream(options)
            .filter(option -> option.startsWith("answer="))
            .map(option -> Answer.parse(option.substring(7)))
            .toList();
    Arrays.stream(options)
        .filter(option -> !option.startsWith("answer="))
        .map(option -> option.split("=", 2))
        .forEach(pair -> given.put(pair[0], pair[1]));
    Settings settings =
        new Settings(
            setting(Sense.class, given.remove("sense")),
            setting(Rule.class, given.remove("supplyRule")),
            setting(Rule.class, given.remove("demandRule")),
            setting(Orientation.class, given.remove("sourcesIn")));
    Solving solving = Solving.parse(given);
    given
        .keySet()
        .removeAll(
            List.of("method", "start", "gap", "timeLimit", "steps", "sensitivity", "picture"));
    String sheet = given.remove("sheet");
    Map<Input, String> references = new EnumMap<>(Input.class);
    given.forEach((field, range) -> references.put(Input.ofField(field).orElseThrow(), range));
    return new Solved(
        book,
        Pipeline.run(
            book,
            new Request(sheet, references, settings, Words.english())
                .with(solving)
                .answering(answers),
            text -> Optional.empty()));
  }

  public Report report() {
    assertThat(outcome.reports()).hasSize(1);
    return outcome.reports().get(0);
  }

  public Report.Answered answer() {
    assertThat(report()).as(message()).isInstanceOf(Report.Answered.class);
    return (Report.Answered) report();
  }

  public TransportProblem problem() {
    return new TransportView(answer().model()).problem();
  }

  public NetworkProblem network() {
    assertThat(answer().model().isNetwork()).isTrue();
    return new NetworkView(answer().model()).problem();
  }

  /** Returns the rows of one of our sheets as text, with cells separated by {@code |}. */
  public List<String> rowsOf(String sheet) {
    Map<Integer, StringJoiner> rows = new TreeMap<>();
    for (StyledCell cell :
        edits().sheets().stream()
            .filter(content -> content.name().equals(sheet))
            .findFirst()
            .orElseThrow()
            .cells()) {
      rows.computeIfAbsent(cell.row(), unused -> new StringJoiner("|"))
          .add(
              cell.number() != null
                  ? cell.number().stripTrailingZeros().toPlainString()
                  : Objects.toString(cell.text(), ""));
    }
    return rows.values().stream().map(StringJoiner::toString).toList();
  }

  public double total() {
    assertThat(answer().status()).as(message()).isEqualTo(Status.OPTIMAL);
    return answer().objective().orElseThrow().doubleValue();
  }

  public String message() {
    return report().message().toString();
  }

  public String refusal() {
    assertThat(report().status()).as(message()).isEqualTo(Status.REFUSED);
    return message();
  }

  public List<String> warnings() {
    return report().warnings().stream().map(Message::toString).toList();
  }

  public List<Question> questions() {
    return outcome.reports().stream().flatMap(report -> report.questions().stream()).toList();
  }

  public List<String> sources() {
    return problem().sources().stream().map(Place::name).toList();
  }

  public List<String> destinations() {
    return problem().destinations().stream().map(Place::name).toList();
  }

  /** Returns what was read, as {@code cost=B2:C3 supply=D2:D3}. */
  public String ranges() {
    return answer().reading().ranges().entrySet().stream()
        .map(
            entry ->
                entry.getKey().field() + "=" + entry.getValue().toString().replace("Data!", ""))
        .collect(Collectors.joining(" "));
  }

  public Edits edits() {
    return outcome.edits().get();
  }

  /** Returns the workbook as a host leaves it, but for the planner's plan cells. */
  public Book saved() {
    Edits edits = edits();
    Map<String, Sheet> byName = new LinkedHashMap<>();
    book.sheets().forEach(sheet -> byName.put(sheet.name(), sheet));
    edits.sheets().forEach(content -> byName.put(content.name(), cellsOf(content).build()));
    List<Sheet> sheets = List.copyOf(byName.values());
    List<DefinedName> names = new ArrayList<>(book.names());
    names.removeAll(edits.removedNames());
    names.removeIf(
        old ->
            edits.names().stream()
                .anyMatch(
                    name ->
                        name.name().equals(old.name())
                            && Objects.equals(name.sheet(), old.sheet())));
    names.addAll(edits.names());
    return new Book(sheets, names, Set.of());
  }

  /** Returns one of our sheets as a host reads it back. */
  public static Sheet.Builder cellsOf(SheetContent content) {
    Sheet.Builder sheet = Sheet.builder(content.name());
    for (StyledCell cell : content.cells()) {
      if (cell.number() != null) {
        sheet.number(cell.row(), cell.column(), cell.number().doubleValue());
      } else if (cell.text() != null) {
        sheet.text(cell.row(), cell.column(), cell.text());
      }
      if (cell.formula() != null) {
        sheet.formula(
            cell.row(), cell.column(), new CellFormula(cell.formula(), cell.row(), cell.column()));
      }
      if (content.firstHiddenRow() != null && cell.row() >= content.firstHiddenRow()) {
        sheet.hideRow(cell.row());
      }
    }
    content.merged().forEach(sheet::merge);
    return sheet;
  }

  private static <E extends Enum<E>> E setting(Class<E> type, String text) {
    return text == null ? null : Spelling.parse(type, text).orElseThrow();
  }
}
