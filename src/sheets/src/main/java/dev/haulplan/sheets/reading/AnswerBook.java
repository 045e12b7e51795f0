package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.Note;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The planner's answers, and the subjects by which they find their columns wherever those lie. */
final class AnswerBook {
  static final String LEAVE_OUT = "ignore";
  static final String YES = "yes";
  static final String NO = "no";

  /** Before an input's field: it counts besides what is read for that input already. */
  static final String ALSO = "also-";

  private static final int LONGEST_SUBJECT = 70;

  /** What an answer is about. */
  record Subject(String sheet, String name) {
    /** Returns the subject of a further question about the same thing. */
    Subject about(String aspect) {
      return new Subject(sheet, name + ": " + shortened(aspect));
    }

    Answer answer(String value) {
      return new Answer(sheet, name, value);
    }

    private String key() {
      return Text.key(sheet) + "/" + Text.key(name);
    }
  }

  private final Map<String, String> values = new HashMap<>();
  private final Set<String> consulted = new HashSet<>();
  private final Map<Column, Subject> subjects = new HashMap<>();

  /** Of two answers about one subject, the later counts. */
  AnswerBook(List<Answer> answers, List<DataTable> tables) {
    answers.forEach(
        answer -> values.put(new Subject(answer.sheet(), answer.subject()).key(), answer.value()));
    Map<String, List<Column>> byHeading = new LinkedHashMap<>();
    Map<Column, DataTable> owners = new HashMap<>();
    for (DataTable table : tables) {
      Stream.concat(Stream.of(table), table.edges().stream())
          .flatMap(part -> part.columns().stream())
          .forEach(
              column -> {
                owners.put(column, table);
                byHeading
                    .computeIfAbsent(plainSubject(column).key(), unused -> new ArrayList<>())
                    .add(column);
              });
    }
    for (List<Column> alike : byHeading.values()) {
      Set<String> taken = new HashSet<>();
      for (Column column : alike) {
        Subject plain = plainSubject(column);
        String name =
            alike.size() == 1
                ? plain.name
                : nameOf(requireNonNull(owners.get(column))) + " / " + plain.name;
        subjects.put(
            column,
            new Subject(
                plain.sheet, taken.add(name) ? name : name + " " + (alike.indexOf(column) + 1)));
      }
    }
  }

  Subject subjectOf(Column column) {
    return subjects.computeIfAbsent(column, AnswerBook::plainSubject);
  }

  /** Lets the answers on a subject hold for a further column. */
  void share(Column column, Subject subject) {
    subjects.put(column, subject);
  }

  static Subject subjectOf(Note note) {
    return new Subject(note.cell().sheet(), shortened(note.text()));
  }

  Optional<String> to(Subject subject) {
    consulted.add(subject.key());
    return Optional.ofNullable(values.get(subject.key()));
  }

  boolean says(Subject subject, String value) {
    return to(subject).filter(value::equalsIgnoreCase).isPresent();
  }

  /** Returns the input that the planner says a column is. */
  Optional<Input> inputOf(Column column) {
    return to(subjectOf(column)).flatMap(value -> Input.ofField(value.replace(ALSO, "")));
  }

  /**
   * Whether an answer is about a column of the workbook, or about something that reading has met.
   */
  boolean knows(Answer answer) {
    String key = new Subject(answer.sheet(), answer.subject()).key();
    return consulted.contains(key)
        || Stream.of(Axis.values())
            .anyMatch(axis -> answer.subject().equalsIgnoreCase(axis.subject()))
        || subjects.values().stream()
            .anyMatch(subject -> key.equals(subject.key()) || key.startsWith(subject.key() + ":"));
  }

  private static Subject plainSubject(Column column) {
    DataTable table = column.table();
    String name =
        table.isMatrix()
            ? Stream.concat(Stream.of(column.heading()), table.titles().stream())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("table")
            : !column.heading().isEmpty()
                ? column.caption()
                : (table.view().transposed() ? "row " : "column ")
                    + (table.columns().indexOf(column) + 1);
    return new Subject(table.sheet(), shortened(name));
  }

  private static String nameOf(DataTable table) {
    return shortened(
        table.titles().stream()
            .findFirst()
            .orElseGet(
                () ->
                    Joins.listsOf(table).get(0).columns().stream()
                        .filter(Column::isWords)
                        .map(Column::heading)
                        .filter(text -> !text.isEmpty())
                        .min(Comparator.naturalOrder())
                        .orElse("table")));
  }

  /**
   * A defined name holds little text. A long one keeps a trace of its end, so that a change shows.
   */
  private static String shortened(String text) {
    return text.length() <= LONGEST_SUBJECT
        ? text
        : Text.cut(text, LONGEST_SUBJECT - 10) + "~" + Integer.toHexString(text.hashCode());
  }
}
