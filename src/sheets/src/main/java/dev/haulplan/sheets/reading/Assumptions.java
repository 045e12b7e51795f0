package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Sense;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks about what was taken on trust: the goal, a reading by shape alone, a hidden sheet. */
final class Assumptions {
  private static final Pattern LEGEND =
      Pattern.compile("(\\d+)\\s*(?:=|is|:|–|-)\\s*([^,;()\\d]+)");

  final Set<String> appliedTitles = new HashSet<>();

  private final Ledger ledger;
  private final Doubts doubts;
  private final Field costs;

  Assumptions(Ledger ledger, Doubts doubts, Field costs) {
    this.ledger = ledger;
    this.doubts = doubts;
    this.costs = costs;
  }

  /**
   * Returns whether the least or the greatest total is wanted. {@code totals} are the planner's
   * own.
   */
  Sense sense(List<Caption> totals, List<Note> notes) {
    Column column = costs.column();
    Optional<Sense> told =
        doubts.answers.to(goal()).flatMap(value -> Spelling.parse(Sense.class, value));
    if (told.isPresent()) {
      return told.get();
    }
    if (column.table().isRanking()) {
      doubts.warnings.add(Message.of("warning.ranked", column.range()));
      return Sense.MINIMIZE;
    }
    Caption caption = costs.caption();
    if (!costs.heading().isMoney()
        && (caption.saysAny(Cue.RANK, Cue.SCORE)
            || (costs.measure() == null && column.isWholeNumbers()))) {
      Optional<Sense> byLegend =
          Stream.concat(
                  Stream.of(column.caption()),
                  notes.stream()
                      .filter(note -> note.cell().sheet().equals(column.table().sheet()))
                      .map(Note::text))
              .flatMap(text -> legend(text).stream())
              .findFirst();
      if (byLegend.isPresent()) {
        return byLegend.get();
      }
    }
    if (caption.saysAny(Cue.RANK, Cue.SCORE) && !costs.heading().isMoney()) {
      Sense likely = caption.says(Cue.SCORE) ? Sense.MAXIMIZE : Sense.MINIMIZE;
      Doubts.Draft question =
          doubts.about(
              goal(), column.range(), Message.of("ask.ranking", Doubts.nameWithValues(column)));
      Stream.of(likely, Sense.MINIMIZE, Sense.MAXIMIZE)
          .distinct()
          .forEach(
              sense ->
                  question.option(
                      Spelling.of(sense),
                      Message.of(sense == Sense.MAXIMIZE ? "option.highBest" : "option.lowBest")));
      question.confirm();
      return likely;
    }
    boolean profit =
        Stream.of(
                Stream.of(caption),
                costs.table().titles().stream().limit(1).map(Caption::of),
                totals.stream())
            .flatMap(all -> all)
            .anyMatch(
                said ->
                    said.says(Cue.MAXIMIZE) || (said.says(Cue.PROFIT) && !said.says(Input.COST)));
    if (profit) {
      doubts.warnings.add(Message.of("warning.profits", column.range()));
    }
    return profit ? Sense.MAXIMIZE : Sense.MINIMIZE;
  }

  /** One question covers all that has only its place to go by. */
  void confirmShape(Routes leg, boolean directionIsGuessed, boolean senseIsChosen) {
    Imbalance.check(ledger, doubts);
    NearTwins.check(leg, ledger, doubts);
    List<Binding> core =
        Stream.of(Input.COST, Input.SUPPLY, Input.DEMAND, Input.BALANCE)
            .flatMap(input -> ledger.of(input).stream())
            .filter(binding -> binding.standIn().equals(binding.field()))
            .toList();
    List<Binding> amounts = core.stream().filter(binding -> binding.input() != Input.COST).toList();
    // A table between a supply and a demand holds costs, unless it has a title that says something
    // else.
    boolean classic =
        !amounts.isEmpty()
            && amounts.stream()
                .allMatch(
                    binding ->
                        binding
                            .field()
                            .caption()
                            .saysAny(Input.SUPPLY, Input.DEMAND, Input.CAPACITY, Input.BALANCE))
            && (costs.table().isMatrix() || costs.column().heading().isEmpty());
    List<Binding> unsure =
        core.stream()
            .filter(
                binding ->
                    binding.evidence() == Binding.Evidence.JOIN
                        && !matchesTheOtherSide(binding)
                        && !(binding.input() == Input.COST
                            && (classic || senseIsChosen || !appliedTitles.isEmpty())))
            .toList();
    AnswerBook.Subject direction = Directions.subject(doubts.answers, leg);
    if ((!unsure.isEmpty() || directionIsGuessed)
        && !amounts.isEmpty()
        && doubts.answers.to(goal()).isEmpty()
        && doubts.answers.to(direction).isEmpty()) {
      Doubts.Draft question =
          doubts
              .about(
                  goal(),
                  costs.column().range(),
                  Message.of(
                      "ask.shape",
                      (unsure.isEmpty() ? amounts : unsure)
                          .stream()
                              .map(
                                  binding ->
                                      Message.of(
                                          "read.as",
                                          Doubts.name(binding.column()),
                                          binding.input().title()))
                              .toList()))
              .option("min", Message.of("option.yes"));
      if (costs.measure() == null) {
        question.option("max", Message.of("option.profits"));
      }
      boolean turned =
          leg.table().isMatrix()
              ? leg.from().table().view().transposed()
              : leg.from().position() > leg.to().position();
      question
          .option(direction.answer(turned ? "first" : "second"), Message.of("option.otherWay"))
          .confirm();
    }
  }

  /** Without amounts, a table is an assignment only if something says so. */
  void confirmAssignment(boolean declared, boolean square) {
    if ((!declared || !square)
        && doubts.answers.to(doubts.answers.subjectOf(costs.column()).about("assignment")).isEmpty()
        && doubts.answers.to(goal()).isEmpty()) {
      Doubts.Draft question =
          doubts
              .about(
                  doubts.answers.subjectOf(costs.column()).about("assignment"),
                  costs.column().range(),
                  Message.of("ask.assignment", Doubts.name(costs.column())))
              .option(AnswerBook.YES, Message.of("option.yes"));
      (costs.measure() == null
              ? question.option(goal().answer("max"), Message.of("option.profits"))
              : question)
          .confirm();
    }
  }

  /** Returns whether each person may take a post only once, as on a roster. */
  boolean isOnceEach() {
    AnswerBook.Subject subject = doubts.answers.subjectOf(costs.column()).about("once each");
    List<Binding> amounts =
        Stream.of(Input.SUPPLY, Input.DEMAND).flatMap(input -> ledger.of(input).stream()).toList();
    boolean few =
        !ledger.has(Input.CAPACITY)
            && Stream.of(Input.SUPPLY, Input.DEMAND)
                .allMatch(
                    input ->
                        ledger.of(input).stream()
                            .anyMatch(
                                binding -> binding.column().values().anyMatch(value -> value > 1)))
            && amounts.stream()
                .allMatch(
                    binding ->
                        binding.column().isWholeNumbers()
                            && binding.field().heading().units().listedGoods().isEmpty()
                            && (binding.input() == Input.DEMAND
                                || binding.column().values().allMatch(value -> value <= 31)));
    boolean ranked = costs.measure() == Measure.NUMBER || !appliedTitles.isEmpty();
    boolean roster =
        Stream.of(
                Stream.of(costs.heading().text(), costs.table().sheet()),
                costs.table().titles().stream(),
                amounts.stream().map(binding -> binding.column().heading()))
            .flatMap(texts -> texts)
            .anyMatch(text -> Caption.of(text).says(Cue.ASSIGNMENT));
    boolean couldBe =
        amounts.stream()
                .allMatch(binding -> binding.column().values().allMatch(value -> value <= 7))
            && amounts.stream().noneMatch(binding -> binding.field().caption().otherWords() == 0);
    if (!few || doubts.answers.to(subject).isPresent()) {
      return doubts.answers.says(subject, AnswerBook.YES);
    }
    if (!ranked && (roster || couldBe)) {
      Doubts.Draft question =
          doubts.about(
              subject,
              costs.column().range(),
              Message.of("ask.onceEach", Doubts.name(costs.column())));
      Stream.of(roster, !roster)
          .forEach(
              once ->
                  question.option(
                      once ? AnswerBook.YES : AnswerBook.NO,
                      Message.of(once ? "option.onceEach" : "option.anyNumber")));
      question.confirm();
    }
    return ranked || roster;
  }

  /** Asks about a side of a roster that has no amounts, and so counts one for each name. */
  void confirmOneEach(Routes leg) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(costs.column()).about("one each");
    if (ledger.has(Input.SUPPLY) != ledger.has(Input.DEMAND)
        && !ledger.has(Input.GREATEST_SHARE)
        && !ledger.has(Input.BALANCE)
        && doubts.answers.to(subject).isEmpty()) {
      Column names = ledger.has(Input.SUPPLY) ? leg.to() : leg.from();
      doubts
          .about(
              subject,
              names.range(),
              Message.of(
                  "ask.oneEach", Message.some(names.labels().stream().distinct().toList(), 3)))
          .option(AnswerBook.YES, Message.of("option.yes"))
          .confirm();
    }
  }

  /**
   * The only numbers of one side are its amounts, if they are about what the other side calls for.
   */
  private boolean matchesTheOtherSide(Binding amounts) {
    List<Binding> supply = ledger.of(Input.SUPPLY);
    List<Binding> demand = ledger.of(Input.DEMAND);
    if (supply.size() != 1
        || demand.size() != 1
        || !costs.heading().isMoney()
        || amounts.input() == Input.COST) {
      return false;
    }
    Binding other = (amounts.input() == Input.SUPPLY ? demand : supply).get(0);
    double cover = supply.get(0).column().values().sum() / demand.get(0).column().values().sum();
    return other.field().caption().says(other.input()) && cover >= 1 && cover <= 2;
  }

  /** Prices beside a table that holds no money make it one of contents or times, as in a recipe. */
  void confirmKind(List<Field> fields) {
    AnswerBook.Subject subject = doubts.answers.subjectOf(costs.column()).about("kind");
    boolean measuresAcross =
        costs.table().isMatrix()
            && requireNonNull(costs.routes()).ends().stream()
                .anyMatch(
                    end ->
                        end.labels().stream()
                            .map(Units::of)
                            .allMatch(
                                units ->
                                    units.isPercent()
                                        || units.plain(Unit.Family.DURATION).isPresent()));
    if (costs.table().isMatrix()
        && (costs.measure() == null || measuresAcross)
        && doubts.answers.to(subject).isEmpty()) {
      fields.stream()
          .filter(
              field ->
                  costs.table().edges().contains(field.table())
                      && field.heading().units().isMoney())
          .filter(
              field ->
                  measuresAcross
                      || (field.measure() == Measure.PRICE && ledger.isOpen(field.column())))
          .findFirst()
          .ifPresent(
              prices ->
                  doubts
                      .about(
                          subject,
                          costs.column().range(),
                          Message.of(
                              "ask.otherKind",
                              Doubts.name(prices.column()),
                              costs.column().range()))
                      .option("costs", Message.of("option.theyAreCosts"))
                      .block());
    }
  }

  private AnswerBook.Subject goal() {
    return doubts.answers.subjectOf(costs.column()).about("goal");
  }

  /** "1 = first choice" and "5 = most wanted" say which end of a scale is the good one. */
  private Optional<Sense> legend(String text) {
    for (Matcher match = LEGEND.matcher(text); match.find(); ) {
      Caption said = Caption.of(match.group(2));
      if (said.says(Cue.BEST) != said.says(Cue.WORST) && match.group(1).length() < 4) {
        appliedTitles.add(text);
        return Optional.of(
            (Integer.parseInt(match.group(1)) <= 1) == said.says(Cue.BEST)
                ? Sense.MINIMIZE
                : Sense.MAXIMIZE);
      }
    }
    return Optional.empty();
  }
}
