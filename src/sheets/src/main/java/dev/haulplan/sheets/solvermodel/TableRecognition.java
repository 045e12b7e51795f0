package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.ExactArithmetic;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.Linearizer;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.model.TransportView;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Infeasible;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Recognises a transportation problem in a linear programme. */
public final class TableRecognition {
  /** A problem, and its settings with those of its parts that lie in plain ranges. */
  public record Recognised(SupplyChain model, Choices guess) {}

  private final LinearProgram program;
  private final Settings chosen;
  private final Sense sense;
  private final ReducedProgram model;
  private final SidePartition sides;
  private final TableEndPlaces ends;

  /** What the planner chose takes the place of what the model says. */
  public TableRecognition(LinearProgram program, Settings chosen) {
    this.program = program;
    this.chosen = chosen;
    sense = Objects.requireNonNullElse(chosen.sense(), program.sense());
    model = ReducedProgram.forTable(program, sense);
    sides = new SidePartition(model.totals, model.cells);
    ends = new TableEndPlaces(model, sides);
  }

  /** Whether it is about moving things between places at all, and no product mix, say. */
  public boolean isAboutShipping() {
    int first = sides.places.get(0).size();
    int second = sides.places.get(1).size();
    long leftOver =
        sides.spare.size() + model.others.stream().filter(row -> !row.weights().isEmpty()).count();
    if (ends.isTable() || (Math.min(first, second) > 1 && 2 * leftOver < first + second)) {
      return true;
    }
    // Other models weigh their cells by a table of coefficients, which may happen to hold only
    // ones.
    boolean plainSums =
        program.constraints().stream()
            .flatMap(constraint -> constraint.difference().terms().values().stream())
            .allMatch(weight -> weight.cells().isEmpty());
    if (leftOver == 0) {
      return ends.showsPlaces() && (plainSums || first + second > 2);
    }
    return plainSums
        && (first + second > 1
            || model.others.stream().filter(ExtraConstraints::isHub).count() > 1);
  }

  /** Whether a constraint sets some quantities against others, as a hub's does. */
  public boolean mayHaveHubs() {
    return model.others.stream().anyMatch(ExtraConstraints::isHub);
  }

  /**
   * Reads the problem. Call it once.
   *
   * @param formulas what the programme was read with
   * @throws NotAFlow if a part of the programme is no part of a transportation problem
   * @throws Refusal if an input or a choice cannot be used
   */
  public Recognised read(Book book, Linearizer formulas) {
    if (!ends.showsPlaces()) {
      throw new NotAFlow();
    }
    List<PlacesOfOneSide> both = ends.complete();
    ExtraConstraints extras = new ExtraConstraints(model, both);
    sides.spare.forEach(extras::tighten);
    List<WeightedSum> spare =
        Stream.concat(model.others.stream(), sides.spare.stream().map(PlainSum::asRow)).toList();
    if (!spare.stream().allMatch(extras::holdsAnyway)) {
      throw new NotAFlow();
    }
    TableRoutes routes = new TableRoutes(model, both, chosen.sourcesIn());
    List<Message> warnings = new ArrayList<>();
    checkInputs(routes, formulas, warnings);
    Settings rules = new Settings(sense, chosen.supplyRule(), chosen.demandRule(), null);

    if (chosen.supplyRule() != null || chosen.demandRule() != null) {
      checkRules(routes, spare);
    }
    LimitCheck.check(routes);
    routes.dropParallel(sense);

    QuotaTable read =
        new QuotaTable(
            List.copyOf(routes.links.values()),
            quotas(routes.sources),
            quotas(routes.destinations),
            sense,
            ExactArithmetic.settled(model.constant));
    QuotaTable table =
        underChosenRules(
            sense == program.sense()
                ? StorageAndPenaltyRates.separate(read, model.costs, routes.costs)
                : read);
    MadeUpLimits tops = new MadeUpLimits();
    TableDrafting drafting = new TableDrafting(routes);
    SupplyChain closed = drafting.chain(tops.close(table), rules, tops, warnings);
    SupplyChain chain =
        MadeUpLimits.unbounded(table)
            .filter(
                unused ->
                    !(Solver.solve(new TransportView(closed).problem()) instanceof Infeasible))
            .map(endless -> drafting.chain(endless, Settings.NONE, new MadeUpLimits(), List.of()))
            .orElse(closed);
    List<Message> notes = new ArrayList<>(closed.warnings());
    notes.addAll(TableOversights.on(routes));

    Choices guess =
        new Choices(
            PlainRanges.of(routes, table),
            closed.settings().over(new Settings(null, null, null, routes.sourcesIn())));
    return new Recognised(
        ModelDescription.describe(chain, routes, table.links(), book, formulas.inputs(), notes),
        guess);
  }

  private static List<PlaceQuota> quotas(PlacesOfOneSide side) {
    return side.places.stream().map(place -> PlaceQuota.of(place.limits())).toList();
  }

  private void checkInputs(TableRoutes routes, Linearizer formulas, List<Message> warnings) {
    warnings.addAll(InputCellCheck.of(routes, formulas));
    Oversights.emptyCosts(
            routes.costs,
            routes.all().filter(link -> link.cost() == null).map(RouteVariable::variable))
        .ifPresent(warnings::add);
  }

  /** Another rule could make an idle constraint bind, or put a follower out of its limits. */
  static void refuseIfTied(ReducedProgram model, List<WeightedSum> spare) {
    List<Cell> tied =
        Stream.concat(
                spare.stream().filter(row -> !row.weights().isEmpty()).map(WeightedSum::cell),
                model.followers.entrySet().stream()
                    .filter(follower -> !follower.getValue().isConstant())
                    .map(follower -> model.cells.get(follower.getKey())))
            .toList();
    if (!tied.isEmpty()) {
      throw new Refusal("solver.ruleIsTied", CellRanges.listed(tied.stream()));
    }
  }

  /** Another rule needs an amount for each place. */
  private void checkRules(TableRoutes routes, List<WeightedSum> spare) {
    refuseIfTied(model, spare);
    for (boolean ofSources : List.of(true, false)) {
      List<String> unlimited = routes.unlimited(ofSources);
      if ((ofSources ? chosen.supplyRule() : chosen.demandRule()) != null && !unlimited.isEmpty()) {
        throw new Refusal("solver.ruleNeedsAmounts", Message.some(unlimited, 8));
      }
    }
  }

  private QuotaTable underChosenRules(QuotaTable table) {
    QuotaTable result = table;
    for (boolean ofSources : List.of(true, false)) {
      Rule rule = ofSources ? chosen.supplyRule() : chosen.demandRule();
      if (rule != null) {
        result =
            result.with(
                ofSources, table.side(ofSources).stream().map(quota -> quota.under(rule)).toList());
      }
    }
    return result;
  }
}
