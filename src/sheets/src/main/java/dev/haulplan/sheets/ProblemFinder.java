package dev.haulplan.sheets;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.formulas.FormulaParser;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.reading.PlanDay;
import dev.haulplan.sheets.reading.Reading;
import dev.haulplan.sheets.reading.TypedRanges;
import dev.haulplan.sheets.reading.WorkbookReading;
import dev.haulplan.sheets.solve.ScenarioRows;
import dev.haulplan.sheets.solvermodel.SolverModels;
import dev.haulplan.sheets.solvermodel.UnpricedCells;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.stored.SavedAnswers;
import dev.haulplan.sheets.stored.SavedChoices;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the problems of a workbook: by the ranges that the planner chose, else by a saved Solver
 * model, else by its tables.
 */
final class ProblemFinder {

  private static final int MOST_NAMED = 8;
  private static final Pattern SOLVER_REPORT =
      Pattern.compile("(?s)Microsoft Excel [0-9]+\\.[0-9]+ .*");

  /** The saved answers, and then those of this call. */
  final List<Answer> answers;

  private final Book book;
  private final Request request;
  private final Map<Input, String> references = new TreeMap<>();

  /** A day that this call gives in the place of a cell. It is not saved. */
  private final List<Answer> day;

  private final List<Answer> given;
  private final WorkbookReading tables;
  private final SolverModels models;

  /** By sheet, why its Solver model was not used. */
  private final Map<String, Message> stale = new LinkedHashMap<>();

  /** What the tables gave with no help from the planner. */
  private final Set<Reading> unaided = Collections.newSetFromMap(new IdentityHashMap<>());

  ProblemFinder(Book book, Request request, FormulaParser parser) {
    this.book = book;
    this.request = request;
    references.putAll(request.references());
    day = PlanDay.answers(book, references.getOrDefault(Input.PLAN_DAY, ""));
    if (!day.isEmpty()) {
      references.remove(Input.PLAN_DAY);
    }
    given =
        request.answers().stream()
            .map(
                answer ->
                    new Answer(
                        TypedRanges.sheet(book, answer.sheet()), answer.subject(), answer.value()))
            .toList();
    answers = Stream.concat(SavedAnswers.read(book).stream(), given.stream()).toList();
    models = new SolverModels(book, parser, answers);
    tables =
        new WorkbookReading(
            book,
            book.sheets().stream().filter(this::canHoldInput).toList(),
            Stream.concat(answers.stream(), day.stream()).toList(),
            LocalDate.now(ZoneId.systemDefault()));
  }

  /**
   * Returns at least one problem.
   *
   * @throws Refusal if there is none, or the request names what does not exist
   */
  List<Finding> find() {
    List<String> sheets = sheetsToSolve();
    List<Finding> findings = new ArrayList<>();
    sheets.forEach(sheet -> findings.addAll(onSheet(sheet)));
    findings.removeIf(
        finding ->
            finding instanceof Finding.OfChain found
                && unaided.contains(found.reading())
                && models.explain(found.reading()));
    PartialFindings.thinOut(findings);
    if (findings.isEmpty()) {
      Message nothing =
          sheets.isEmpty()
              ? Message.of("find.noSheets")
              : tables
                  .halfAProblem()
                  .filter(unused -> searchesAll(sheets))
                  .orElse(Message.of("find.nothing", Message.some(sheets, MOST_NAMED)));
      throw new Refusal(
          Message.lines(Stream.concat(Stream.of(nothing), staleNotes().stream()).toList()));
    }
    findings.forEach(finding -> stale.remove(finding.sheet()));
    staleNotes().forEach(note -> Asides.note(findings, note));
    if (!day.isEmpty() && tables.unheard(day).equals(day)) {
      Asides.note(findings, Message.of("warning.dayUnused"));
    }
    List<Answer> onReading =
        given.stream()
            .filter(answer -> !Shortages.isAbout(answer) && !UnpricedCells.isAbout(answer))
            .toList();
    for (Answer answer : onReading.isEmpty() ? onReading : tables.unheard(onReading)) {
      throw new Refusal("answer.unknownSubject", Text.excerpt(answer.subject()), answer.sheet());
    }
    return findings;
  }

  /**
   * Returns the edits that save this call's answers, and the choices of problems that were
   * readable.
   */
  Edits save(List<Finding> readable) {
    List<Answer> kept = new ArrayList<>(given);
    Edits choices = Edits.NONE;
    Set<String> done = new HashSet<>();
    for (Finding finding : readable) {
      String sheet = finding.sheet();
      if (done.add(sheet)) {
        kept.addAll(
            tables.toSave(
                sheet,
                finding.chosen(),
                finding instanceof Finding.OfChain found && found.isWholeModel()));
        choices = choices.and(SavedChoices.save(book, sheet, finding.chosen()));
      }
    }
    return choices.and(SavedAnswers.save(book, kept));
  }

  private List<Finding> onSheet(String sheet) {
    Map<Input, Range> typed = new EnumMap<>(Input.class);
    references.forEach(
        (input, text) -> typed.put(input, TypedRanges.range(book, sheet, input, text)));
    Choices wished = new Choices(typed, request.settings());
    if (wished.isComplete()) {
      return List.of(
          new Finding.OfChain(
              tables.orAsFound(WorkbookReading.ofRanges(book, sheet, wished), wished),
              wished,
              true,
              false));
    }
    try {
      Choices chosen = wished.over(tables.followed(SavedChoices.read(book, sheet, typed.keySet())));
      return findings(sheet, chosen, typed.isEmpty());
    } catch (Refusal refusal) {
      return List.of(new Finding.OfChain(Reading.refused(sheet, wished, refusal.reason()), wished));
    }
  }

  private List<Finding> findings(String sheet, Choices chosen, boolean isSaved) {
    boolean pointedAt = Choices.CORE.stream().anyMatch(chosen.ranges()::containsKey);
    SolverModels.Verdict model = pointedAt ? new SolverModels.None() : models.on(sheet, chosen);
    Optional<Finding> saved = ofModel(model, chosen);
    if (saved.isPresent()) {
      return List.of(saved.get());
    }
    List<Reading> found =
        pointedAt || (canHoldInput(book.sheet(sheet).orElseThrow()) && !isAllModelData(chosen))
            ? tables.on(sheet, chosen, isSaved)
            : List.of();
    Stream<Finding> findings = found.stream().map(reading -> new Finding.OfChain(reading, chosen));
    if (model instanceof SolverModels.Stale broken) {
      Optional<Finding> guessed = inSpiteOf(broken, found, chosen);
      if (guessed.isPresent()) {
        return List.of(guessed.get());
      }
      Message note = Message.of("solver.stale", sheet, broken.reason());
      stale.put(sheet, note);
      return findings.map(finding -> finding.noting(note)).toList();
    }
    if (chosen.ranges().isEmpty()) {
      unaided.addAll(found);
    }
    return findings.toList();
  }

  /** Returns what a broken model still gives, unless its sheet's tables give more. */
  private static Optional<Finding> inSpiteOf(
      SolverModels.Stale broken, List<Reading> found, Choices chosen) {
    if (found.stream().anyMatch(reading -> reading.chain() != null && !reading.isPartial())) {
      return Optional.empty();
    }
    boolean holdsNothing =
        found.stream().allMatch(reading -> reading.chain() == null && reading.isPartial());
    return ofModel(broken.lastResort().get(), chosen)
        .filter(Finding::isReadable)
        .or(() -> holdsNothing ? ofModel(broken.asWritten().get(), chosen) : Optional.empty());
  }

  /** Returns why each of the first few was not used, and the sheets of the rest. */
  private List<Message> staleNotes() {
    List<Message> notes = new ArrayList<>(stale.values().stream().limit(MOST_NAMED).toList());
    List<String> further = stale.keySet().stream().skip(MOST_NAMED).toList();
    if (!further.isEmpty()) {
      notes.add(Message.of("solver.moreStale", Message.some(further, MOST_NAMED)));
    }
    return notes;
  }

  /** Whatever the tables gave would then be explained by a model, so they need not be read. */
  private boolean isAllModelData(Choices chosen) {
    return given.isEmpty()
        && chosen.ranges().isEmpty()
        && models.readEveryNumber(this::canHoldInput);
  }

  private static Optional<Finding> ofModel(SolverModels.Verdict model, Choices chosen) {
    if (model instanceof SolverModels.Shipping shipping) {
      return Optional.of(new Finding.OfChain(shipping.reading(), chosen));
    }
    if (model instanceof SolverModels.Foreign other) {
      return Optional.of(new Finding.OfChain(other.refusal(), chosen, false, true));
    }
    return model instanceof SolverModels.Linear linear
        ? Optional.of(new Finding.OfProgramme(linear.programme(), chosen))
        : Optional.empty();
  }

  /**
   * Solver starts its reports with Excel's name and version in every language, and add-ins name
   * their own sheets "__…".
   */
  private boolean canHoldInput(Sheet sheet) {
    return !ResultSheets.isResult(book, sheet.name())
        && !ScenarioRows.isOn(sheet)
        && !sheet.name().startsWith("__")
        && !SOLVER_REPORT.matcher(sheet.text(0, 0) + sheet.text(0, 1)).matches();
  }

  /** What a search of some sheets lacks may well be on the others. */
  private boolean searchesAll(List<String> searched) {
    return book.sheets().stream()
        .filter(sheet -> sheet.rowCount() > 0 && canHoldInput(sheet))
        .allMatch(sheet -> searched.contains(sheet.name()));
  }

  private List<String> sheetsToSolve() {
    if (request.sheet() != null) {
      return List.of(TypedRanges.sheet(book, request.sheet()));
    }

    String costs = references.get(Input.COST);
    Optional<String> home =
        costs == null ? Optional.empty() : TypedRanges.homeOf(book, Input.COST, costs);
    if (home.isPresent()) {
      return List.of(home.get());
    }
    List<String> sheets =
        book.sheets().stream()
            .filter(sheet -> sheet.rowCount() > 0)
            // Every host opens on the first problem, which must be one that the planner can see.
            .sorted(Comparator.comparing(Sheet::hidden))
            .map(Sheet::name)
            .filter(name -> !ResultSheets.isResult(book, name))
            .toList();
    if (references.isEmpty() || sheets.size() <= 1) {
      return sheets;
    }
    List<String> possible =
        sheets.stream()
            .filter(sheet -> costs != null ? hasNumbers(sheet, costs) : holdsAProblem(sheet, false))
            .toList();
    if (possible.size() > 1) {
      throw new Refusal("range.whichSheet", Message.either(Message.some(possible, MOST_NAMED)));
    }
    return !possible.isEmpty()
        ? possible
        : List.of(
            sheets.stream()
                .filter(sheet -> costs == null && holdsAProblem(sheet, true))
                .findFirst()
                .orElse(sheets.get(0)));
  }

  private boolean holdsAProblem(String sheet, boolean evenInPart) {
    return book.nameIn(sheet, SavedChoices.nameOf(Input.COST)).isPresent()
        || findings(sheet, Choices.NONE, false).stream()
            .anyMatch(
                finding ->
                    !finding.isAside() && (evenInPart || !PartialFindings.isPartial(finding)));
  }

  private boolean hasNumbers(String sheet, String reference) {
    if (A1.area(reference).isEmpty() && book.nameSeenFrom(sheet, reference.strip()).isEmpty()) {
      return false;
    }
    Range range = TypedRanges.range(book, sheet, Input.COST, reference);
    Sheet home = book.sheetOf(range);
    boolean[] any = {false};
    home.forEachCell(
        range.area(), (row, column) -> any[0] |= home.kind(row, column) == Kind.NUMBER);
    return any[0];
  }
}
