package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Where the tables give no clear reading of a sheet, offers those by shape alone as the options of
 * one question. A plan that rests on one always has that question, until it is answered.
 */
final class ByShape {
  /** With so much merit, a tableau is solved before the planner has confirmed it. */
  private static final double LIKELY = 3;

  /**
   * With so much, it also takes the place of another guess, or of a table that could not be read.
   */
  private static final double CONVINCING = 7;

  private static final Set<String> GUESSES = Set.of("ask.shape", "ask.assignment");

  private final Surveyed workbook;
  private final String sheet;
  private final Settings settings;
  private final Map<Tableau, Reading> readings = new LinkedHashMap<>();
  private final ShapeQuestions questions;

  ByShape(Surveyed workbook, String sheet, Settings settings, List<Tableau> tableaux) {
    this.workbook = workbook;
    this.sheet = sheet;
    this.settings = settings;
    questions = new ShapeQuestions(workbook.book().sheet(sheet).orElseThrow(), workbook.answers());
    for (Tableau tableau : tableaux) {
      Reading reading = read(tableau, settings);

      if (reading.chain() != null) {
        readings.put(tableau, reading);
      }
    }
  }

  static AnswerBook.Subject subject(String sheet) {
    return new AnswerBook.Subject(sheet, "layout");
  }

  /** Whether the tables gave nothing, a plan with a doubt, or cells that could not be read. */
  static boolean mayHelp(List<Reading> found) {
    return found.stream()
        .allMatch(reading -> reading.chain() == null || !reading.questions().isEmpty());
  }

  /**
   * Returns the readings of the sheet, given those that its tables gave, and what to say if there
   * are none.
   */
  List<Reading> instead(List<Reading> found, Supplier<Message> nothing) {
    Optional<Reading> confirmed = workbook.answers().to(subject(sheet)).flatMap(this::confirmed);
    if (confirmed.isPresent()) {
      return List.of(confirmed.get());
    }
    if (readings.isEmpty()
        || !mayHelp(found)
        || workbook.answers().says(subject(sheet), AnswerBook.LEAVE_OUT)) {
      return found;
    }
    Tableau best = readings.keySet().iterator().next();
    if (found.stream().allMatch(reading -> givesWayTo(reading, best))) {
      Reading proposed =
          isLikely(best)
              ? requireNonNull(readings.get(best))
              : Reading.refused(sheet, new Choices(Map.of(), settings), nothing.get());
      return List.of(
          askingFirst(proposed, questions.confirming(List.copyOf(readings.keySet()), settings))
              .partial());
    }
    return Stream.concat(Stream.of(withAlternatives(found.get(0))), found.stream().skip(1))
        .toList();
  }

  /** Any block of numbers can be cut into a tableau, so merit alone is not enough. */
  private boolean isLikely(Tableau tableau) {
    return tableau.amounts().isEmpty()
        ? Caption.of(sheet).says(Cue.ASSIGNMENT)
        : tableau.merit() >= LIKELY && ShapeClues.isAttested(tableau);
  }

  private boolean givesWayTo(Reading reading, Tableau tableau) {
    if (!isLikely(tableau)) {
      return false;
    }
    if (reading.chain() != null) {
      boolean bare =
          reading.isPartial()
              && reading.choices().ranges().size() == 1
              && !tableau.amounts().isEmpty();
      return guessOf(reading).isPresent()
          && tableau.merit() >= (bare ? LIKELY : CONVINCING)
          && !isRead(reading, tableau)
          && (reading.isPartial() || isRival(reading, tableau));
    }
    if (!reading.isPartial() || !reading.questions().isEmpty()) {
      return tableau.merit() >= CONVINCING && tableau.isBoxed();
    }
    return tableau.merit() >= (reading.choices().ranges().size() < 2 ? LIKELY : CONVINCING)
        && !tableau.amounts().isEmpty();
  }

  /** A guess of the tables gets further options. A refusal gets the question. */
  private Reading withAlternatives(Reading reading) {
    List<Tableau> others =
        readings.keySet().stream().filter(tableau -> !isRead(reading, tableau)).toList();
    if (others.isEmpty()) {
      return reading;
    }
    Optional<Question> guess = guessOf(reading);
    List<Question.Option> options = others.stream().map(questions::option).toList();
    Question question =
        guess
            .map(
                own ->
                    new Question(
                        own.about(),
                        own.text(),
                        Stream.concat(own.options().stream(), options.stream()).toList(),
                        null))
            .orElseGet(() -> questions.offering(others));
    Tableau best = others.get(0);
    boolean lacking = reading.chain() == null && reading.isPartial();
    boolean worthAsking =
        lacking
            ? best.merit() >= LIKELY
                || (reading.choices().ranges().size() < 2
                    && !requireNonNull(reading.refusal()).key().equals("find.samePlaces"))
            : best.merit() >= CONVINCING
                && others.size() == readings.size()
                && (reading.chain() == null || isRival(reading, best));
    if (guess.isPresent()) {
      return reading.withQuestions(
          reading.questions().stream()
              .map(own -> own.equals(guess.get()) ? question : own)
              .toList());
    }
    return !worthAsking
        ? reading
        : lacking ? reading.asking(List.of(question)) : askingFirst(reading, question);
  }

  private static Reading askingFirst(Reading reading, Question question) {
    return reading.withQuestions(List.of(question)).asking(reading.questions());
  }

  /**
   * Whether it is another way to read the same table, of which no more was understood than it
   * offers.
   */
  private static boolean isRival(Reading reading, Tableau tableau) {
    Map<Input, Range> ranges = reading.choices().ranges();
    return Choices.CORE.containsAll(ranges.keySet())
        && ranges.values().stream().anyMatch(tableau.costs().range()::overlaps);
  }

  private static Optional<Question> guessOf(Reading reading) {
    return reading.questions().stream()
        .filter(question -> GUESSES.contains(question.text().key()))
        .findFirst();
  }

  private boolean isRead(Reading reading, Tableau tableau) {
    SupplyChain chain = reading.chain();
    return !tableau.isBoxed()
        && (reading.choices().ranges().values().containsAll(tableau.ranges().values())
            || (chain != null
                && figuresOf(chain)
                    .equals(
                        figuresOf(requireNonNull(requireNonNull(readings.get(tableau)).chain())))));
  }

  private static List<BigDecimal> figuresOf(SupplyChain chain) {
    return Choices.CORE.stream()
        .map(chain::column)
        .flatMap(column -> column.indices().mapToObj(column::getOrZero))
        .map(BigDecimal::stripTrailingZeros)
        .sorted()
        .toList();
  }

  private Optional<Reading> confirmed(String value) {
    for (Tableau tableau : readings.keySet()) {
      if (questions.answer(tableau, "").value().equals(value)) {
        return Optional.ofNullable(readings.get(tableau));
      }
      if (questions.answer(tableau, ShapeQuestions.PROFITS).value().equals(value)) {
        return Optional.of(
            read(tableau, settings.over(new Settings(Sense.MAXIMIZE, null, null, null))));
      }
      if (questions.answer(tableau, ShapeQuestions.REVERSED).value().equals(value)) {
        return Optional.of(read(tableau.reversed(), settings));
      }
    }
    return Optional.empty();
  }

  private Reading read(Tableau found, Settings told) {
    boolean inColumns = found.costs().plane().view().transposed();
    Tableau tableau =
        told.sourcesIn() != null && inColumns != (told.sourcesIn() == Orientation.COLUMNS)
            ? found.reversed()
            : found;
    Choices chosen =
        new Choices(
            tableau.ranges(),
            told.over(
                new Settings(
                    null,
                    null,
                    null,
                    tableau.costs().plane().view().transposed() ? Orientation.COLUMNS : null)));
    Doubts doubts = new Doubts(workbook.answers());
    try {
      PickedRanges picked = new PickedRanges(workbook.book(), chosen, doubts.warnings);
      TableGroup group = new TableGroup();
      group.addLeg(picked.legOf(tableau));
      Surveyed alone = Surveyed.of(workbook.book(), List.of(), List.of(), workbook.today(), false);
      return new ProblemReader(alone, sheet, group, chosen, ProblemReader.Freedom.NONE, doubts)
          .read(picked, false)
          .asking(questions.aboutLeftOver(tableau));
    } catch (Refusal refusal) {
      return Reading.refused(sheet, chosen, refusal.reason());
    }
  }
}
