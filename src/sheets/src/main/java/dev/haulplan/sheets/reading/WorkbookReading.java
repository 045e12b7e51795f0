package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the problems of a workbook from its tables and from the ranges that the planner picked. */
public final class WorkbookReading {
  private final Book book;
  private final List<Sheet> sheets;
  private final List<Answer> answers;
  private final LocalDate today;
  private final boolean reshapes;
  private @Nullable WorkbookReading asLaidOut;
  private @Nullable Surveyed surveyed;
  private @Nullable TableauSearch tableaux;
  private @Nullable List<TableGroup> groups;
  private final Map<TableGroup, Neighbours.Found> plainlyRead = new HashMap<>();

  /**
   * {@code sheets} are those that can hold input. Of two answers on one subject, the later counts.
   */
  public WorkbookReading(Book book, List<Sheet> sheets, List<Answer> answers, LocalDate today) {
    this(book, sheets, answers, today, true);
  }

  private WorkbookReading(
      Book book, List<Sheet> sheets, List<Answer> answers, LocalDate today, boolean reshapes) {
    this.reshapes = reshapes;
    this.book = book;
    this.sheets = sheets;
    this.answers = answers;
    this.today = today;
  }

  /** Reads ranges that are the whole model. Nothing else is looked at, and nothing is asked. */
  public static Reading ofRanges(Book book, String sheet, Choices given) {
    WorkbookReading blind =
        new WorkbookReading(book, List.of(), List.of(), LocalDate.now(ZoneId.systemDefault()));
    return blind.picked(
        sheet, given, ProblemReader.Freedom.NONE, new Doubts(blind.workbook().answers()));
  }

  /** Returns saved ranges where their columns lie now. */
  public Choices followed(Choices saved) {
    return saved.ranges().isEmpty()
        ? saved
        : new SavedRanges(readerFor(saved).workbook()).followed(saved);
  }

  /** Returns the problems of a sheet, with what the planner chose in place. Some may be partial. */
  public List<Reading> on(String sheet, Choices chosen, boolean isSaved) {
    return readerFor(chosen).read(sheet, chosen, isSaved);
  }

  /**
   * Ranges that the planner picked for the costs or the amounts mean those cells, and no products
   * or periods beside them.
   */
  private WorkbookReading readerFor(Choices chosen) {
    if (!reshapes) {
      return this;
    }
    if (asLaidOut == null) {
      asLaidOut = new WorkbookReading(book, sheets, answers, today, false);
    }
    return Choices.CORE.stream().anyMatch(chosen.ranges()::containsKey)
            || isBetterLeftAlone(asLaidOut)
        ? asLaidOut
        : this;
  }

  /**
   * Names only looked like products or periods if they lead to no plan, and the tables as they lie
   * leave no question.
   */
  private boolean isBetterLeftAlone(WorkbookReading other) {
    Function<WorkbookReading, Stream<Reading>> readings =
        reader -> reader.groups().stream().limit(40).map(group -> reader.plainly(group).reading());
    return !workbook().axes().found.isEmpty()
        && readings.apply(this).allMatch(reading -> reading.chain() == null)
        && readings
            .apply(other)
            .anyMatch(reading -> reading.chain() != null && reading.questions().isEmpty());
  }

  private List<Reading> read(String sheet, Choices chosen, boolean isSaved) {
    Doubts doubts = new Doubts(workbook().answers());
    Choices inUse = isSaved ? new SavedRanges(workbook()).inUse(chosen, doubts) : chosen;
    Range costs = inUse.ranges().get(Input.COST);
    if (inUse.isComplete()) {
      return List.of(orAsFound(picked(sheet, inUse, ProblemReader.Freedom.CHECK, doubts), inUse));
    }
    if (costs != null) {
      return List.of(
          workbook()
              .grouping()
              .routesAt(costs)
              .map(
                  routes ->
                      found(
                              sheet,
                              workbook().grouping().around(List.of(routes), true),
                              inUse,
                              doubts)
                          .reading())
              .orElseGet(() -> picked(sheet, inUse, ProblemReader.Freedom.FIND, doubts)));
    }
    if (workbook().answers().says(Neighbours.hiddenSheet(sheet), AnswerBook.LEAVE_OUT)) {
      return List.of();
    }
    List<TableGroup> own =
        groupsOn(sheet).stream().filter(group -> !isPickedAsAmounts(group, inUse)).toList();
    TableGroup nearest =
        inUse.ranges().isEmpty()
            ? null
            : own.stream()
                .min(Comparator.comparingLong(group -> distance(group, inUse)))
                .orElse(null);
    List<Neighbours.Found> others =
        groups().size() < 2 ? List.of() : groups().stream().limit(40).map(this::plainly).toList();
    List<Reading> readings = new ArrayList<>();
    for (TableGroup group : own) {
      Choices its =
          nearest == null || group == nearest ? inUse : new Choices(Map.of(), inUse.settings());
      Neighbours.Found found =
          its.equals(Choices.NONE)
              ? plainly(group)
              : found(
                  sheet, group, its, group == nearest ? doubts : new Doubts(workbook().answers()));
      readings.add(
          found
              .reading()
              .asking(
                  Neighbours.questions(
                      found,
                      others.stream().filter(other -> other.group() != group).toList(),
                      workbook())));
    }
    return inUse.ranges().isEmpty() ? orByShape(sheet, inUse.settings(), readings) : readings;
  }

  /** Beside a clear problem, a sheet that has nothing like a table of costs is not searched. */
  private List<Reading> orByShape(String sheet, Settings settings, List<Reading> found) {
    boolean wanted =
        workbook().answers().to(ByShape.subject(sheet)).isPresent()
            || (ByShape.mayHelp(found)
                && (!found.isEmpty()
                    || groups().stream()
                        .limit(40)
                        .map(this::plainly)
                        .allMatch(other -> other.reading().isPartial())));
    if (!wanted) {
      return found;
    }
    if (tableaux == null) {
      tableaux = new TableauSearch(sheets);
    }
    return new ByShape(workbook(), sheet, settings, tableaux.on(sheet))
        .instead(found, () -> halfAProblem().orElse(Message.of("find.nothing", List.of(sheet))));
  }

  /**
   * Ranges that do not fit by the names right beside them may be columns of lists that join by
   * codes.
   */
  public Reading orAsFound(Reading picked, Choices chosen) {
    if (picked.chain() != null || !picked.questions().isEmpty()) {
      return picked;
    }
    return readerFor(chosen).asFound(picked, chosen);
  }

  private Reading asFound(Reading picked, Choices chosen) {
    return workbook()
        .grouping()
        .routesAt(requireNonNull(chosen.ranges().get(Input.COST)))
        .filter(routes -> !routes.table().isMatrix())
        .map(
            routes ->
                found(
                    picked.sheet(),
                    workbook().grouping().around(List.of(routes), true),
                    chosen,
                    new Doubts(workbook().answers())))
        .filter(
            found ->
                found.ledger().bindings.stream()
                    .allMatch(
                        binding ->
                            found.group().tables.contains(binding.field().table())
                                || binding.field().isFigure()))
        .map(Neighbours.Found::reading)
        .filter(reading -> reading.chain() != null || !reading.questions().isEmpty())
        .orElse(picked);
  }

  /**
   * Returns what to save with a problem's ranges: their headings and, if they were given as the
   * whole model, that everything now beside them is left out.
   */
  public List<Answer> toSave(String sheet, Choices chosen, boolean wasWholeModel) {
    if (chosen.ranges().isEmpty()) {
      return List.of();
    }
    Stream<Answer> dismissed =
        !wasWholeModel
            ? Stream.empty()
            : on(sheet, chosen, true).get(0).questions().stream()
                .flatMap(
                    question ->
                        question.options().stream()
                            .map(Question.Option::answer)
                            .filter(answer -> answer.value().equals(AnswerBook.LEAVE_OUT))
                            .limit(1));
    return Stream.concat(
            new SavedRanges(readerFor(chosen).workbook()).pins(chosen).stream(), dismissed)
        .toList();
  }

  /** Returns those of some answers that reading has not come across. */
  public List<Answer> unheard(List<Answer> given) {
    return (asLaidOut == null || asLaidOut.surveyed == null ? given : asLaidOut.unheard(given))
        .stream().filter(answer -> !workbook().answers().knows(answer)).toList();
  }

  /** Says what was understood of a workbook that has no routes, if it looks like half a problem. */
  public Optional<Message> halfAProblem() {
    Function<Input, Optional<Column>> captioned =
        input ->
            workbook().survey().tables().stream()
                .flatMap(table -> Joins.listsOf(table).stream())
                .flatMap(list -> list.columns().stream())
                .filter(column -> column.isNumeric() && Heading.of(column).caption().says(input))
                .findFirst();
    return captioned
        .apply(Input.SUPPLY)
        .flatMap(
            supply ->
                captioned
                    .apply(Input.DEMAND)
                    .map(
                        demand ->
                            Message.of("find.noRoutes", Doubts.name(supply), Doubts.name(demand))));
  }

  private List<TableGroup> groupsOn(String sheet) {
    List<TableGroup> own =
        groups().stream()
            .filter(group -> homeOf(group).equals(sheet))
            .sorted(
                Comparator.comparingInt(
                    group ->
                        group.legs.isEmpty() ? 0 : group.legs.get(0).main().range().area().top()))
            .toList();
    return !own.isEmpty() || groups().stream().anyMatch(group -> group.sheets().contains(sheet))
        ? own
        : workbook().grouping().bareMatrices(sheet).stream().limit(3).toList();
  }

  private List<TableGroup> groups() {
    if (groups == null) {
      List<TableGroup> found = new ArrayList<>(workbook().grouping().groups());
      workbook()
          .grouping()
          .ofCoordinates()
          .filter(
              placed ->
                  found.stream()
                      .noneMatch(group -> group.tables.contains(placed.lists.get(0).table())))
          .ifPresent(found::add);
      groups = found;
    }
    return groups;
  }

  /** Numbers with no names that the planner points at as amounts are no table of costs. */
  private static boolean isPickedAsAmounts(TableGroup group, Choices chosen) {
    return group.legs.stream()
        .filter(
            leg ->
                leg.table().isMatrix() && leg.ends().stream().allMatch(end -> end.keys().isEmpty()))
        .anyMatch(
            leg ->
                Stream.of(Input.SUPPLY, Input.DEMAND)
                        .map(chosen.ranges()::get)
                        .filter(Objects::nonNull)
                        .mapToLong(
                            range -> range.overlaps(leg.main().range()) ? range.area().size() : 0)
                        .sum()
                    >= leg.table().size());
  }

  private static String homeOf(TableGroup group) {
    return group.tables.iterator().next().sheet();
  }

  private static long distance(TableGroup group, Choices chosen) {
    Area picked = chosen.ranges().values().iterator().next().area();
    return group.legs.isEmpty() ? 0 : group.legs.get(0).main().range().area().with(picked).size();
  }

  private Neighbours.Found plainly(TableGroup group) {
    return plainlyRead.computeIfAbsent(
        group,
        unused -> found(homeOf(group), group, Choices.NONE, new Doubts(workbook().answers())));
  }

  private Neighbours.Found found(String sheet, TableGroup group, Choices chosen, Doubts doubts) {
    ProblemReader reader =
        new ProblemReader(workbook(), sheet, group, chosen, ProblemReader.Freedom.FIND, doubts);
    try {
      return new Neighbours.Found(
          group,
          reader.ledger(),
          reader.read(new PickedRanges(book, chosen, doubts.warnings), null));
    } catch (Refusal refusal) {
      return new Neighbours.Found(
          group, reader.ledger(), Reading.refused(sheet, chosen, refusal.reason()));
    }
  }

  private Reading picked(
      String sheet, Choices chosen, ProblemReader.Freedom freedom, Doubts doubts) {
    try {
      PickedRanges picked = new PickedRanges(book, chosen, doubts.warnings);
      TableGroup group =
          workbook().grouping().around(picked.legs(chosen.settings().sourcesIn()), false);
      return new ProblemReader(workbook(), sheet, group, chosen, freedom, doubts)
          .read(picked, (chosen.isComplete() || picked.isNetwork()) ? picked.isNetwork() : null);
    } catch (Refusal refusal) {
      return Reading.refused(sheet, chosen, refusal.reason()).asking(doubts.questions());
    }
  }

  private Surveyed workbook() {
    if (surveyed == null) {
      surveyed = Surveyed.of(book, sheets, answers, today, reshapes);
    }
    return surveyed;
  }
}
