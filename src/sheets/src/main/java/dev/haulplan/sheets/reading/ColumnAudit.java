package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gives each column of values that is not bound its use, or asks about it. */
final class ColumnAudit {

  private static final int WIDEST_GAP = 3;

  private final TableGroup group;
  private final List<Field> fields;
  private final FormulaEvidence formulas;
  private final Ledger ledger;
  private final Doubts doubts;

  ColumnAudit(RoleContext context) {
    group = context.group();
    fields = context.fields();
    formulas = context.formulas();
    ledger = context.ledger();
    doubts = context.doubts();
  }

  /** Enters what the planner has answered, and what their ranges cover. */
  void takeAnswers() {
    List<Range> picked = ledger.bindings.stream().map(binding -> binding.column().range()).toList();
    for (Field field : fields) {
      Column column = field.column();
      Optional<String> answer = doubts.answers.to(doubts.answers.subjectOf(column));
      Optional<Input> input = doubts.answers.inputOf(column);
      if (picked.stream().anyMatch(column.range()::overlaps)) {
        ledger.note(column, Ledger.Use.BOUND);
      } else if (input.isPresent()) {
        bindAsTold(input.get(), field);
      } else if (answer.filter(AnswerBook.LEAVE_OUT::equalsIgnoreCase).isPresent()) {
        ledger.note(column, Ledger.Use.DISMISSED);
      } else if (answer.isPresent()) {
        throw new Refusal("answer.unknownValue", answer.get(), Doubts.name(column));
      }
    }
  }

  /** Notes what feeds or repeats a bound column, so that it is not counted again. */
  void noteDerived() {
    Deque<Field> results =
        new ArrayDeque<>(
            fields.stream().filter(field -> ledger.has(field.column(), Ledger.Use.BOUND)).toList());
    while (!results.isEmpty()) {
      Field result = results.remove();
      for (Field field : fields) {
        if (ledger.isOpen(field.column()) && feeds(field, result)) {
          ledger.note(field.column(), Ledger.Use.DERIVED);
          results.add(field);
        }
      }
    }
    for (Binding binding : List.copyOf(ledger.bindings)) {
      if (Choices.CORE.contains(binding.input())) {
        noteSums(binding);
      }
    }
  }

  /**
   * Accounts for all the rest. With {@code mayBlock}, an input that cannot be applied allows no
   * plan.
   */
  void finish(boolean mayBlock, ChainRoles roles) {
    HarmlessColumns harmless = new HarmlessColumns(group, fields, formulas, ledger);
    ColumnQuestions questions = new ColumnQuestions(ledger, doubts, roles);
    for (Field field : fields) {
      if (ledger.isOpen(field.column())) {
        harmless
            .useOf(field)
            .ifPresentOrElse(
                use -> ledger.note(field.column(), use), () -> questions.ask(field, mayBlock));
      }
      Set<Side> unread = new HashSet<>(field.sides());
      List<Binding> own =
          ledger.bindings.stream().filter(binding -> binding.field().equals(field)).toList();
      own.forEach(binding -> unread.removeAll(binding.sides()));
      AnswerBook.Subject rest = doubts.answers.subjectOf(field.column()).about("other places");
      if (!own.isEmpty()
          && !unread.isEmpty()
          && field.sides().size() > 1
          && !own.get(0).input().isBeyondPlainFlow()
          && !group.legs.isEmpty()
          && !namesAreShared()
          && doubts.answers.to(rest).isEmpty()) {
        doubts
            .about(
                rest,
                field.column().range(),
                Message.of(
                    "ask.otherPlaces", Doubts.name(field.column()), own.get(0).input().title()))
            .orLeaveOut()
            .confirm();
      }
    }
  }

  /** Asks about a list that joins nothing only because its names are spelt in another way. */
  void checkSpelling(List<DataTable> unjoined) {
    for (DataTable list : unjoined) {
      boolean near =
          !group.foreignSheets.contains(list.sheet())
              && list.columns().stream()
                  .filter(Column::isWords)
                  .anyMatch(
                      key ->
                          key.labels().stream().limit(10).filter(group.places::resembles).count()
                                  * 2
                              > Math.min(10, key.size()));
      list.columns().stream()
          .filter(
              column ->
                  near
                      && column.isNumeric()
                      && ledger.isOpen(column)
                      && doubts.answers.to(doubts.answers.subjectOf(column)).isEmpty())
          .findFirst()
          .ifPresent(
              column ->
                  doubts
                      .about(column, Message.of("ask.nearNames", Doubts.nameWithValues(column)))
                      .orLeaveOut()
                      .confirm());
    }
  }

  /** Asks about typed numbers that have no names, but lie close beside the rows of an input. */
  void checkNameless(List<DataTable> unjoined) {
    for (DataTable list : unjoined) {
      for (Column column :
          list.size() < 2 || list.columns().stream().anyMatch(Column::isWords)
              ? List.<Column>of()
              : list.columns()) {
        Range near =
            new Range(list.sheet(), list.columns().get(0).range().area().grown(WIDEST_GAP));
        boolean beside =
            ledger.bindings.stream()
                .map(binding -> binding.column().range())
                .anyMatch(
                    range ->
                        range.overlaps(near)
                            && range.area().top() <= column.range().area().bottom()
                            && column.range().area().top() <= range.area().bottom());
        if (beside
            && ledger.bindings.stream()
                .noneMatch(binding -> binding.column().range().overlaps(column.range()))
            && column.isNumeric()
            && ledger.isOpen(column)
            && !formulas.isWorkedOut(column)
            && doubts.answers.to(doubts.answers.subjectOf(column)).isEmpty()
            && fields.stream().noneMatch(field -> formulas.feeds(column.range(), field.column()))) {
          doubts
              .about(column, Message.of("ask.nameless", Doubts.nameWithValues(column)))
              .orLeaveOut()
              .confirm();
        }
      }
    }
  }

  /** Asks about a total of the planner's that adds up more than what was read. */
  void checkTheirTotal() {
    List<Range> priced =
        ledger.bindings.stream()
            .filter(binding -> binding.input().isMoney())
            .map(binding -> binding.column().range())
            .toList();
    for (Field field : fields) {
      AnswerBook.Subject subject = doubts.answers.subjectOf(field.column()).about("total");
      boolean more =
          formulas.of(field.column()).stream()
              .anyMatch(
                  total -> {
                    long read = priced.stream().filter(total::touches).count();
                    return read > 0 && total.formula().split("SUMPRODUCT", -1).length - 1 > read;
                  });
      if (more && doubts.answers.to(subject).isEmpty()) {
        doubts
            .about(
                subject,
                field.column().range(),
                Message.of("ask.theirTotal", Doubts.name(field.column())))
            .option(AnswerBook.LEAVE_OUT, Message.of("option.planWithout"))
            .confirm();
      }
    }
  }

  private boolean namesAreShared() {
    return group.legs.size() == 1
        && group.legs.get(0).from().keys().equals(group.legs.get(0).to().keys());
  }

  private void bindAsTold(Input input, Field field) {
    Routes routes = field.routes();
    Field told = field;
    if (routes != null
        && !field.table().isMatrix()
        && (input.per() == Input.Per.SOURCE || input.per() == Input.Per.DESTINATION)) {
      boolean sources = input.per() == Input.Per.SOURCE;
      Column end = sources ? routes.from() : routes.to();
      told =
          new Field(
              field.column(),
              field.heading(),
              null,
              end,
              field.column().dependsOn(end)
                  ? new TableGroup.SideList(field.table(), end, end)
                  : null,
              EnumSet.of(sources ? Side.SOURCE : Side.DESTINATION));
    }
    if (!told.reaches(input)) {
      throw new Refusal("answer.misfit", Doubts.name(field.column()), input.title());
    }
    Set<Side> sides = EnumSet.allOf(Side.class);
    sides.removeIf(
        side ->
            side
                == (input.per() == Input.Per.SOURCE
                    ? Side.DESTINATION
                    : input.per() == Input.Per.DESTINATION ? Side.SOURCE : null));
    ledger.bind(input, told, sides, Binding.Evidence.PLANNER);
  }

  /** A lookup names a whole table, of which a column with a role of its own is not the one read. */
  private boolean feeds(Field source, Field result) {
    Range range = source.column().range();
    boolean onlyThisColumn =
        formulas.of(result.column()).stream()
            .flatMap(one -> one.ranges().stream())
            .anyMatch(
                read ->
                    read.overlaps(range)
                        && (source.table().isMatrix()
                            || read.area().columns() == 1
                            || read.area().rows() == 1
                            || source.isFigure()));
    return formulas.feeds(range, result.column())
        && (onlyThisColumn
            || (source.heading().isMoney() == result.heading().isMoney()
                && (source.measure() != null
                    || source.table().columns().stream().filter(Column::isNumeric).count() == 1)));
  }

  private void noteSums(Binding binding) {
    Field bound = binding.field();
    List<Field> beside =
        fields.stream()
            .filter(
                field ->
                    field.table() == bound.table()
                        && field.column().isNumeric()
                        && !field.heading().isIdentifier())
            .toList();
    for (Field whole : beside.size() < 3 || beside.size() > 12 ? List.<Field>of() : beside) {
      List<Field> parts = Relations.partsOf(whole, beside);
      if (binding.input().isMoney() ? whole.equals(bound) : parts.contains(bound)) {
        parts.forEach(part -> ledger.note(part.column(), Ledger.Use.DERIVED));
        ledger.note(whole.column(), Ledger.Use.DERIVED);
      }
    }
  }
}
