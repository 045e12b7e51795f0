package dev.haulplan.sheets.solvermodel;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.formulas.ExactArithmetic;
import dev.haulplan.sheets.formulas.LinearProgram;
import dev.haulplan.sheets.formulas.Linearizer;
import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.NegativeCycle;
import dev.haulplan.solver.NetworkPlan;
import dev.haulplan.solver.NetworkResult;
import dev.haulplan.solver.Sense;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Recognises a network in a linear programme: once each constraint is given a sign, every changing
 * cell is added in at most one and taken off in at most one.
 */
public final class NetworkRecognition {
  /** Each costs up to six solves. */
  private static final int MOST_SPARE_TRIED = 50;

  private final Settings chosen;
  private final Sense sense;
  private final ReducedProgram model;
  private final ClosedLinks closures;
  private final JunctionSorter junctions;

  /** What the planner chose takes the place of what the model says. */
  public NetworkRecognition(LinearProgram program, Settings chosen) {

    this.chosen = chosen;
    sense = Objects.requireNonNullElse(chosen.sense(), program.sense());
    model = ReducedProgram.forNetwork(program, sense);
    closures = new ClosedLinks(model);
    SumLimits[] bounds = model.bounds.clone();
    JunctionSorter first = new JunctionSorter(model, closures.closed);
    // It takes the names to tell a dummy, whose links then need ends like any others.
    if (closures.openDummies(new NetworkPlaces(first, model.cells, closures.costs, null).places)) {
      System.arraycopy(bounds, 0, model.bounds, 0, bounds.length);
      first = new JunctionSorter(model, closures.closed);
    }
    junctions = first;
  }

  /** Whether goods pass through some of its places on their way between others. */
  public boolean showsHubs() {
    long linked =
        junctions.pieces.stream().filter(piece -> piece.size() > 1).mapToLong(List::size).sum();
    // A place whose links all go to one hub shows only as a limit on that hub.
    boolean limited = junctions.all().stream().anyMatch(Junction::limitsAPart);
    return junctions.all().stream().anyMatch(Junction::hasBothParts)
        && (linked + (limited ? 1 : 0) > 2 || isListOfLinks());
  }

  /** Hubs that no link joins show only in the names beside the cells, as in a maximum flow. */
  private boolean isListOfLinks() {
    return unplaced() == 0
        && junctions.pieces.stream()
            .allMatch(piece -> LinkEndColumns.find(piece, model.cells).isPresent());
  }

  /** Whether most of its constraints are places. */
  public boolean isAboutShipping() {
    return showsHubs() && model.cells.size() > 2 && 2 * unplaced() < junctions.all().size();
  }

  /** Counts the constraints that are no part of the network. */
  private long unplaced() {
    return junctions.spare.stream().filter(row -> !row.weights().isEmpty()).count();
  }

  /**
   * Reads the network. Call it once.
   *
   * @param formulas what the programme was read with
   * @throws NotAFlow if a part of the programme is no part of a network
   * @throws Refusal if an input or a choice cannot be used
   */
  public SupplyChain read(Book book, Linearizer formulas) {
    NetworkPlaces atlas =
        new NetworkPlaces(junctions, model.cells, closures.costs, chosen.sourcesIn());
    BitSet open = links();
    atlas.complete(open);
    NetworkRoutes network = new NetworkRoutes(model, closures.costs, atlas.places, open, chosen);
    NetworkOversights notes = new NetworkOversights(network, closures);
    List<Message> warnings = notes.checkInputs(formulas);
    LimitCheck.check(network);
    checkNothingElseBinds(network);
    if (chosen.supplyRule() != null || chosen.demandRule() != null) {
      TableRecognition.refuseIfTied(model, List.of());
    }
    NetworkDrafting form = NetworkDrafting.of(network, link -> requireNonNull(link.cost()), sense);
    warnings.addAll(notes.on(form));
    closures.closed.stream().forEach(variable -> model.fix(variable, BigDecimal.ZERO));
    return ModelDescription.describe(
        form.view.chain(), network, network.links, book, formulas.inputs(), warnings);
  }

  /**
   * Returns the cells that are links. One that is tied to no other takes its best value instead.
   */
  private BitSet links() {
    BitSet placed = new BitSet();
    junctions.all().forEach(place -> place.variables().forEach(placed::set));
    BitSet tied = new BitSet();
    junctions.spare.forEach(row -> row.variables().forEach(tied::set));
    BitSet open = new BitSet();
    for (int variable = 0; variable < model.cells.size(); variable++) {
      if (!closures.closed.get(variable) && !model.followers.containsKey(variable)) {
        BigDecimal best = model.bestAlone(variable);
        if (placed.get(variable) || tied.get(variable) || best == null) {
          open.set(variable);
        } else {
          model.fix(variable, best);
        }
      }
    }
    return open;
  }

  private void checkNothingElseBinds(NetworkRoutes network) {

    int tried = 0;
    for (WeightedSum row : junctions.spare) {
      boolean constant = row.variables().stream().allMatch(closures.closed::get);
      if (constant
          ? !row.limits().allow(BigDecimal.ZERO)
          : (++tried > MOST_SPARE_TRIED || binds(row, network))) {
        throw new NotAFlow();
      }
    }
  }

  /** Pushes the sum as far towards each of its limits as the network lets it go. */
  private static boolean binds(WeightedSum row, NetworkRoutes network) {
    if (!row.weights().values().stream().allMatch(ChainDraft::isRoute)) {
      return true;
    }
    for (Sense push : Sense.values()) {
      if ((push == Sense.MAXIMIZE ? row.limits().most() : row.limits().least()) != null) {
        NetworkResult furthest =
            NetworkDrafting.of(
                    network,
                    link ->
                        ExactArithmetic.settled(
                            row.weights().getOrDefault(link.variable(), BigDecimal.ZERO)),
                    push)
                .result();
        if (furthest instanceof NegativeCycle
            || (furthest instanceof NetworkPlan plan && !row.limits().allow(plan.objective()))) {
          return true;
        }
      }
    }
    return false;
  }
}
