package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Applies the rules that notes state: one source for each customer, a most that may be open, a site
 * that stays, a figure with its meaning. Words can mislead, so each is quoted back until it is
 * confirmed.
 */
final class NoteRules {

  private static final Pattern CLAUSES = Pattern.compile(";|\\.\\s+(?=\\p{Lu})");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}\\d./:#-])\\d+(?:[ .,]\\d{3})*(?:[.,]\\d+)?(?![\\d/:-]|\\.\\d)");
  private static final List<Hint> COUNTS = List.of(Hint.TWO, Hint.THREE, Hint.FOUR, Hint.FIVE);

  private record Statement(Input input, Field field) {}

  private final RoleContext context;
  private final ChainRoles roles;
  private final CarrierRoles carriers;
  private final GuessByCaption guesses;
  private final Book book;

  NoteRules(Book book, RoleContext context, ChainRoles roles, CarrierRoles carriers) {
    this.book = book;
    guesses = new GuessByCaption(context);
    this.context = context;
    this.roles = roles;
    this.carriers = carriers;
  }

  /** Adds the notes that it has dealt with to {@code applied}. */
  void apply(List<Note> notes, Set<Note> applied) {
    for (Note note : notes) {
      AnswerBook.Subject subject = AnswerBook.subjectOf(note);
      Optional<String> answer = context.doubts().answers.to(subject);
      if (answer.filter(AnswerBook.LEAVE_OUT::equalsIgnoreCase).isPresent()
          || Words.isOurs("template.", note.text())) {
        continue;
      }
      List<String> clauses = CLAUSES.splitAsStream(note.text()).toList();
      List<Statement> said =
          answer.filter(Input.MOST_SOURCES.field()::equals).isPresent()
              ? List.of(oneSource(note))
              : clauses.stream().flatMap(clause -> in(note, clause).stream()).toList();
      List<Statement> fresh =
          said.stream()
              .filter(
                  one ->
                      one.input == Input.MUST_OPEN
                          || one.input.per() == Input.Per.GROUP
                          || !context.ledger().has(one.input))
              .toList();
      fresh.forEach(one -> roles.bind(one.input, one.field));
      boolean plain =
          clauses.size() == 1
              && !fresh.isEmpty()
              && fresh.get(0).input == Input.TRUCK_SIZE
              && (note.text().contains("=") || Conversions.isFactor(fresh.get(0).field));
      boolean repeated =
          !said.isEmpty()
              && said.stream().allMatch(one -> one.input == Input.MOST_SOURCES)
              && fresh.isEmpty()
              && clauses.size() == 1;
      if (!fresh.isEmpty() || repeated) {
        applied.add(note);
      }
      if (!fresh.isEmpty() && answer.isEmpty() && !plain) {
        context
            .doubts()
            .about(
                subject,
                note.cell(),
                Message.of(
                    "ask.noteTaken",
                    note.cell(),
                    Text.cut(note.text(), NoteAudit.LONGEST_QUOTE),
                    fresh.stream().map(this::describe).toList()))
            .option(AnswerBook.YES, Message.of("option.yes"))
            .option(AnswerBook.LEAVE_OUT, Message.of("option.planWithout"))
            .confirm();
      }
    }
  }

  private Message describe(Statement statement) {
    Column place = statement.field.place();
    return Message.of(
        "read.stated",
        statement.input.title(),
        place != null
            ? place.labels().get(0)
            : NumberText.ofCell(context.ledger().largest(statement.field.column())));
  }

  private List<Statement> in(Note note, String clause) {
    boolean stays =
        Hint.STAYS_OPEN.isIn(clause)
            || (Hint.OPEN.isIn(clause)
                && Hint.MUST.isIn(clause)
                && !Caption.of(clause).says(Cue.SHUT)
                && Stream.of(Input.SITE_COST, Input.MOST_OPEN).anyMatch(context.ledger()::has));
    List<String> places = context.group().places.namedIn(clause);
    if (stays && !places.isEmpty()) {
      return places.stream()
          .map(
              name -> {
                Column column = stated(note, "", BigDecimal.ONE).column();
                return new Statement(
                    Input.MUST_OPEN,
                    Field.ofPlaces(
                        column,
                        column.table().addNames(column.position(), "", List.of(name)),
                        EnumSet.allOf(Side.class)));
              })
          .toList();
    }
    if (!places.isEmpty()) {
      return List.of();
    }
    Optional<Field> figure = figureIn(note, clause);
    Optional<Statement> byFigure =
        figure.flatMap(
            field ->
                carriers
                    .tied(field)
                    .flatMap(
                        tied -> carriers.inputFor(tied).map(input -> new Statement(input, tied)))
                    .or(
                        () ->
                            guesses
                                .of(field)
                                .filter(guess -> field.reaches(guess.input()))
                                .map(guess -> new Statement(guess.input(), field))));
    boolean oneSource =
        SwitchWords.saysOneSource(clause, guesses::namesTheSenders)
            && context.ledger().of(Input.COST).stream()
                .noneMatch(cost -> cost.field().measure() == Measure.NUMBER);
    return byFigure
        .or(
            () ->
                oneSource
                        && figure.isEmpty()
                        && Units.of(clause).plain(Unit.Family.VEHICLE).isEmpty()
                    ? Optional.of(oneSource(note))
                    : Optional.empty())
        .stream()
        .toList();
  }

  private Statement oneSource(Note note) {
    return new Statement(Input.MOST_SOURCES, stated(note, "", BigDecimal.ONE));
  }

  /** A clause with one figure reads as a caption over that figure. "3 of the 6 sites" has one. */
  private Optional<Field> figureIn(Note note, String clause) {
    List<MatchResult> numbers =
        NUMBER
            .matcher(clause)
            .results()
            .filter(match -> !match.group().matches("20\\d\\d"))
            .toList();
    boolean counts = Hint.AT_MOST.isIn(clause) && Units.of(clause).isEmpty();
    Optional<BigDecimal> inWords =
        COUNTS.stream()
            .filter(word -> counts && word.isIn(clause))
            .findFirst()
            .map(word -> BigDecimal.valueOf(COUNTS.indexOf(word) + 2L));
    if (numbers.isEmpty()) {
      return inWords.map(value -> stated(note, clause, value));
    }
    List<MatchResult> others =
        numbers.size() == 2 && numbers.get(0).group().equals("1") && !counts
            ? numbers.subList(1, 2)
            : counts ? numbers.subList(0, 1) : numbers;
    MatchResult only = others.get(0);
    return others.size() > 1
        ? Optional.empty()
        : Factors.number(only.group())
            .map(
                value ->
                    stated(
                        note,
                        clause.substring(0, only.start())
                            + ","
                            + clause.substring(only.end())
                            + Factors.quantityIn(clause)
                                .map(quantity -> " (" + quantity.unit() + ")")
                                .orElse(""),
                        clause.contains("%") ? value.movePointLeft(2) : value));
  }

  private Field stated(Note note, String caption, BigDecimal value) {
    return context.ledger().state(book, note.cell(), caption, value);
  }
}
