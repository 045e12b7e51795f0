package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes one group of tables through roles, units and the audit to a chain. No other way leads
 * there.
 */
final class ProblemReader {
  /** How much the planner has fixed. */
  enum Freedom {
    /** Roles are proposed for whatever the planner has not picked. */
    FIND,
    /** Their saved ranges are the model. Anything else beside them is asked about. */
    CHECK,
    /** The ranges of this call are the whole model. */
    NONE
  }

  private final Surveyed workbook;
  private final String sheet;
  private final TableGroup group;
  private final Choices chosen;
  private final Freedom freedom;
  private final Ledger ledger = new Ledger();
  private final Doubts doubts;
  private Settings settings;

  ProblemReader(
      Surveyed workbook,
      String sheet,
      TableGroup group,
      Choices chosen,
      Freedom freedom,
      Doubts doubts) {
    this.workbook = workbook;
    this.sheet = sheet;
    this.group = group;
    this.chosen = chosen;
    this.freedom = freedom;
    this.doubts = doubts;
    settings = chosen.settings();
  }

  Ledger ledger() {
    return ledger;
  }

  /**
   * {@code network} is null unless the picked ranges have settled that, and which way routes run.
   */
  Reading read(PickedRanges picked, @Nullable Boolean network) {
    try {
      return readOrRefuse(picked, network);
    } catch (Refusal refusal) {
      return rated(
          Reading.refused(sheet, choices(), refusal.reason())
              .asking(freedom == Freedom.NONE ? List.of() : doubts.questions()));
    }
  }

  private Reading readOrRefuse(PickedRanges picked, @Nullable Boolean network) {
    Directions directions = new Directions(group, settings, doubts.answers, network);
    Inventory inventory = new Inventory(group, directions, workbook);
    List<Field> fields = inventory.fields;
    FormulaEvidence formulas = workbook.formulas();
    picked.bind(group, freedom == Freedom.FIND ? fields : List.of(), ledger);

    RoleContext context = new RoleContext(group, fields, formulas, workbook.axes(), ledger, doubts);
    ColumnAudit audit = new ColumnAudit(context);
    ChainRoles chainRoles = new ChainRoles(context);
    BreakRoles breaks = new BreakRoles(context);
    List<Note> notes =
        Stream.concat(workbook.survey().notes().stream(), inventory.wordedSettings.stream())
            .toList();
    Predicate<Note> isInABrief =
        note ->
            NoteAudit.isInABrief(note, workbook.survey())
                && !group.foreignSheets.contains(note.cell().sheet());
    List<Note> ownNotes =
        notes.stream()
            .filter(note -> NoteAudit.isNear(note, group) || isInABrief.test(note))
            .toList();
    Set<Note> applied = new HashSet<>();
    audit.takeAnswers();
    if (freedom == Freedom.FIND) {
      breaks.find(inventory.unjoined());
      chainRoles.proposeCaptioned();
      new CoreRoles(context).propose();
      inventory.matchByOrder(ledger, doubts);
      audit.noteDerived();
      breaks.bind(ownNotes, applied);
      chainRoles.proposeBesideCore();
      new FurtherRoles(context).propose();
    }
    audit.noteDerived();
    Optional<Message> missing =
        Gaps.whatIsMissing(
            group, ledger, fields, chosen.ranges().containsKey(Input.COST), formulas);
    if (missing.isPresent()) {
      Reading lacking = Reading.refused(sheet, choices(), missing.get());
      return chosen.ranges().isEmpty() ? lacking.partial() : lacking;
    }

    WordAudit words = new WordAudit(context, freedom == Freedom.FIND);
    words.run();
    if (freedom == Freedom.FIND) {
      CarrierRoles carriers = new CarrierRoles(context, words.carriers);
      carriers.propose();
      new NoteRules(workbook.book(), context, chainRoles, carriers).apply(ownNotes, applied);
    }
    ledger.spread(workbook.axes(), doubts.answers);
    Trucks trucks = new Trucks();
    trucks.settle(context, ownNotes, applied);
    Slices slices = new Slices(workbook.axes(), ledger.bindings, words.filter);
    new AxisAudit(context, slices, words.filter).run();
    ProductSizes sizes = ProductSizes.of(fields, ledger, workbook.axes(), doubts);
    Factors factors = new Factors(fields, notes, ledger, workbook.survey());
    Conversions conversions =
        new Conversions(ledger, doubts, factors, words.unitColumns, sizes, trucks);
    conversions.convertShares();
    conversions.convertUnits();
    new Spans(ledger, doubts, slices, conversions).convert();
    CurrencySigns.check(workbook.book(), ledger, doubts, freedom != Freedom.NONE);
    Validity.apply(ledger, doubts, words.filter, workbook.today());
    boolean assignment =
        Stream.of(Input.SUPPLY, Input.DEMAND, Input.BALANCE).noneMatch(ledger::has);
    applied.addAll(factors.usedNotes);
    boolean onceEach =
        freedom == Freedom.FIND
            && !group.legs.isEmpty()
            && settleAssumptions(directions, fields, notes, applied, assignment);
    audit.finish(freedom == Freedom.FIND, chainRoles);
    audit.checkSpelling(inventory.unjoined());
    audit.checkNameless(inventory.unjoined());
    audit.checkTheirTotal();
    new NoteAudit(group, doubts).run(notes, applied, isInABrief);
    if (doubts.blocksAPlan()) {
      List<Question> questions = doubts.questions();
      return rated(
          Reading.refused(sheet, choices(), Message.of("ask.first", questions.size()))
              .asking(questions));
    }

    boolean inMiles =
        conversions
            .distance()
            .filter(unit -> unit.size().compareTo(BigDecimal.ONE) > 0)
            .isPresent();
    Assembly assembly =
        new Assembly(
            workbook.book(),
            new Assembly.Plan(
                group,
                ledger.bindings,
                directions.passesThrough()
                    || ledger.has(Input.BALANCE)
                    || ledger.has(Input.REVERSE_COST),
                settings,
                words.filter,
                words.carriers,
                onceEach,
                inMiles,
                freedom != Freedom.NONE,
                slices,
                sizes,
                trucks,
                breaks),
            new BoundCells(workbook.book(), ledger, conversions, doubts),
            doubts);
    SupplyChain chain = assembly.build(choices().ranges());
    Reading reading =
        new Reading(
            sheet,
            choices(),
            chain,
            null,
            freedom == Freedom.NONE ? List.of() : doubts.questions(),
            chosen.ranges().containsKey(Input.CURRENT) ? null : assembly.provenance.today(chain),
            false);
    return rated(reading);
  }

  /** What has only its shape to go by may be no problem at all. */
  private Reading rated(Reading reading) {
    List<Binding> amounts =
        ledger.bindings.stream().filter(binding -> PlaceNumbers.isAmount(binding.input())).toList();
    if (!chosen.ranges().isEmpty()
        || group.legs.isEmpty()
        || Stream.of(Input.COST, Input.DISTANCE).noneMatch(ledger::has)) {
      return reading;
    }
    boolean byShape =
        amounts.isEmpty()
            ? !isDeclaredAssignment()
            : amounts.stream()
                .noneMatch(
                    binding ->
                        binding.evidence() != Binding.Evidence.JOIN
                            && (binding.field().caption().says(binding.input())
                                || costs().heading().isMoney()));
    return byShape ? reading.partial() : reading;
  }

  /** A caption says so, or the planner multiplies the table by a plan of their own. */
  private boolean isDeclaredAssignment() {
    return chosen.ranges().containsKey(Input.COST)
        || Gaps.isDeclaredAssignment(costs())
        || workbook.formulas().isMultiplied(costs().column());
  }

  /** Settles the goal and the rules, and returns whether each pair is used at most once. */
  private boolean settleAssumptions(
      Directions directions,
      List<Field> fields,
      List<Note> notes,
      Set<Note> applied,
      boolean assignment) {
    Field costs = costs();
    Assumptions assumptions = new Assumptions(ledger, doubts, costs);
    List<Caption> totals =
        fields.stream()
            .filter(
                field ->
                    field.isFigure()
                        && workbook.formulas().feeds(costs.column().range(), field.column()))
            .map(Field::caption)
            .toList();
    Sense sense = settings.sense() != null ? settings.sense() : assumptions.sense(totals, notes);
    Routes leg = group.legs.get(0);
    settings =
        settings.over(
            new Settings(
                sense == Sense.MAXIMIZE ? sense : null,
                ruleOf(Input.SUPPLY, fields),
                ruleOf(Input.DEMAND, fields),
                leg.table().isMatrix() && leg.from().table().view().transposed()
                    ? Orientation.COLUMNS
                    : null));
    notes.stream()
        .filter(note -> assumptions.appliedTitles.contains(note.text()))
        .forEach(applied::add);
    assumptions.confirmKind(fields);
    if (ledger.has(Input.COST) && costs.measure() == Measure.DISTANCE) {
      doubts.warnings.add(Message.of("warning.distancesAsCosts", Doubts.name(costs.column())));
    }
    if (assignment) {
      assumptions.confirmAssignment(
          isDeclaredAssignment(), leg.from().keys().size() == leg.to().keys().size());
      return false;
    }
    if (ledger.bindings.stream().noneMatch(binding -> binding.input().isBeyondPlainFlow())) {
      assumptions.confirmOneEach(leg);
    }
    assumptions.confirmShape(leg, directions.isGuessed(), chosen.settings().sense() != null);
    return workbook.axes().found.isEmpty() && assumptions.isOnceEach();
  }

  /** The sign may stand before the amounts, or before a copy of them beside the plan. */
  private @Nullable Rule ruleOf(Input amount, List<Field> fields) {
    return ledger.of(amount).stream()
        .flatMap(
            binding ->
                fields.stream()
                    .filter(field -> field.column().sign().isPresent())
                    .filter(
                        field ->
                            field.equals(binding.field())
                                || (field.sides().equals(binding.field().sides())
                                    && Relations.areCopies(field, binding.field(), group.places))))
        .flatMap(field -> field.column().sign().stream())
        .findFirst()
        .orElse(null);
  }

  private Field costs() {
    return ledger.of(ledger.has(Input.COST) ? Input.COST : Input.DISTANCE).get(0).field();
  }

  private Choices choices() {
    return chosen.over(new Choices(ledger.ranges(), settings));
  }
}
