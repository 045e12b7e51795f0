package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.tables.Patch;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  private static final String PROFITS = " max";
  private static final String REVERSED = " reversed";
  private static final Set<String> GUESSES = Set.of("ask.shape", "ask.assignment");

  private final Surveyed workbook;
  private final String sheet;
  private final Settings settings;
  private final Map<Tableau, Reading> readings = new LinkedHashMap<>();
  private final int numbers;

  ByShape(Surveyed workbook, String sheet, Settings settings, List<Tableau> tableaux) {
    this.workbook = workbook;
    this.sheet = sheet;
    this.settings = settings;
    for (Tableau tableau : tableaux) {
      Reading reading = read(tableau, settings);

      if (reading.chain() != null) {
        readings.put(tableau, reading);
      }
    }
    int[] count = {0};
    Sheet cells = workbook.book().sheet(sheet).orElseThrow();
    cells.forEachCell((row, column) -> count[0] += cells.kind(row, column) == Kind.NUMBER ? 1 : 0);
    numbers = count[0];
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
          best.merit() >= (best.amounts().isEmpty() ? 0 : LIKELY)
              ? requireNonNull(readings.get(best))
              : Reading.refused(sheet, new Choices(Map.of(), settings), nothing.get());
      return List.of(askingFirst(proposed, question(best)).partial());
    }
    return Stream.concat(Stream.of(withAlternatives(found.get(0))), found.stream().skip(1))
        .toList();
  }

  private boolean givesWayTo(Reading reading, Tableau tableau) {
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
    List<Question.Option> options = others.stream().map(this::option).toList();
    Question question =
        guess
            .map(
                own ->
                    new Question(
                        own.about(),
                        own.text(),
                        Stream.concat(own.options().stream(), options.stream()).toList(),
                        null))
            .orElseGet(
                () ->
                    new Question(
                        others.get(0).costs().range(),
                        Message.of("ask.otherLayout"),
                        Stream.concat(options.stream(), Stream.of(noneOfThese())).toList(),
                        null));
    Tableau best = others.get(0);
    boolean worthAsking =
        reading.chain() == null && reading.isPartial()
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
        : reading.chain() == null && reading.isPartial()
            ? reading.asking(List.of(question))
            : askingFirst(reading, question);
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

  private Question question(Tableau best) {
    List<Question.Option> options = new ArrayList<>();
    options.add(new Question.Option(Message.of("option.yes"), answer(best, "")));
    readings.keySet().stream().skip(1).map(this::option).forEach(options::add);
    if (settings.sense() == null) {
      options.add(new Question.Option(Message.of("option.profits"), answer(best, PROFITS)));
    }
    if (!best.amounts().isEmpty() && settings.sourcesIn() == null) {
      options.add(new Question.Option(Message.of("option.otherWay"), answer(best, REVERSED)));
    }
    options.add(noneOfThese());
    return new Question(
        best.costs().range(), Message.of("ask.layout", describe(best)), options, null);
  }

  private Question.Option option(Tableau tableau) {
    return new Question.Option(Message.of("option.layout", describe(tableau)), answer(tableau, ""));
  }

  private Question.Option noneOfThese() {
    return new Question.Option(
        Message.of("option.noLayout"), subject(sheet).answer(AnswerBook.LEAVE_OUT));
  }

  private static Message describe(Tableau tableau) {
    Patch costs = tableau.costs();
    Object table =
        !tableau.isBoxed()
            ? costs.range()
            : Message.of("layout.boxes", costs.range(), firstCells(costs));
    return tableau.amounts().isEmpty()
        ? Message.of("layout.assignment", table)
        : Message.of(
            costs.plane().view().transposed() ? "layout.sourcesInColumns" : "layout.amounts",
            table,
            tableau.amounts().get(0).range(),
            tableau.amounts().get(1).range());
  }

  private static String firstCells(Patch costs) {
    Patch upright = costs.plane().view().transposed() ? costs.turned() : costs;
    return IntStream.range(0, 3)
        .mapToObj(k -> Area.cell(upright.row(k / 2), upright.column(k % 2)).toString())
        .collect(Collectors.joining(", "));
  }

  /**
   * With no headings to go by, an answer keeps a trace of its cells, and of how many numbers the
   * sheet had. So the question comes back when cells move or numbers are added.
   */
  private Answer answer(Tableau tableau, String variant) {
    Patch costs = tableau.costs();
    String trace =
        tableau.ranges()
            + " "
            + costs.plane().view().transposed()
            + costs.down()
            + costs.across()
            + numbers;
    return subject(sheet)
        .answer(costs.range().area() + "~" + Integer.toHexString(trace.hashCode()) + variant);
  }

  private Optional<Reading> confirmed(String value) {
    for (Tableau tableau : readings.keySet()) {
      if (answer(tableau, "").value().equals(value)) {
        return Optional.ofNullable(readings.get(tableau));
      }
      if (answer(tableau, PROFITS).value().equals(value)) {
        return Optional.of(
            read(tableau, settings.over(new Settings(Sense.MAXIMIZE, null, null, null))));
      }
      if (answer(tableau, REVERSED).value().equals(value)) {
        return Optional.of(read(tableau.reversed(), settings));
      }
    }
    return Optional.empty();
  }

  private List<Question> aboutLeftOver(Tableau tableau) {
    List<Range> lines = tableau.leftOver().map(Patch::range).toList();
    AnswerBook.Subject subject =
        subject(sheet)
            .about(
                "beside "
                    + lines.stream()
                        .map(line -> line.area().toString())
                        .collect(Collectors.joining(" ")));
    return lines.isEmpty() || workbook.answers().to(subject).isPresent()
        ? List.of()
        : List.of(
            new Question(
                new Range(sheet, lines.stream().map(Range::area).reduce(Area::with).orElseThrow()),
                Message.of("ask.besideLayout", Message.some(lines, 3)),
                List.of(
                    new Question.Option(
                        Message.of("option.leaveOut"), subject.answer(AnswerBook.LEAVE_OUT))),
                null));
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
          .asking(aboutLeftOver(tableau));
    } catch (Refusal refusal) {
      return Reading.refused(sheet, chosen, refusal.reason());
    }
  }
}
