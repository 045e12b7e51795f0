package dev.haulplan.sheets.model;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Place;
import dev.haulplan.solver.Route;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.TransportProblem;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it was read.
 *
 * @param constant what the planner's own objective adds whatever the plan
 * @param origin null where it did not come from cells
 */
public record Model(
    TransportProblem problem,
    BigDecimal constant,
    List<Message> warnings,
    Look look,
    @Nullable Origin origin)
    implements AnyModel {

  /**
   * How the planner shows their numbers. The formats are Excel's codes. There is a position for
   * each place, or none.
   */
  public record Look(
      Orientation sourcesIn, String moneyFormat, String quantityFormat, List<Position> positions) {
    public Look(Orientation sourcesIn, String moneyFormat, String quantityFormat) {
      this(sourcesIn, moneyFormat, quantityFormat, List.of());
    }

    public static final Look PLAIN = new Look(Orientation.ROWS, Sheet.GENERAL, Sheet.GENERAL);
  }

  /**
   * The cells behind a problem.
   *
   * @param summary a sentence on what was read from where
   * @param inputs the ranges whose change puts the plan out of date
   * @param plan the planner's own cells for the quantities, none of which holds a formula
   * @param followers further cells of theirs that get a value with the plan
   * @param openSources those that have no upper limit: their amount is more than they can ship
   * @param openDestinations likewise
   */
  public record Origin(
      Message summary,
      List<Range> inputs,
      @Nullable CellMap plan,
      List<Follower> followers,
      Set<Integer> openSources,
      Set<Integer> openDestinations) {}

  /** A cell such as "left over", whose value follows from the quantities on the routes in use. */
  public record Follower(Range cell, Function<Map<Route, BigDecimal>, BigDecimal> value) {}

  public Set<Integer> openSources() {
    return origin == null ? Set.of() : origin.openSources;
  }

  public Set<Integer> openDestinations() {
    return origin == null ? Set.of() : origin.openDestinations;
  }

  public Message route(int source, int destination) {
    return Message.of(
        "route",
        problem.sources().get(source).name(),
        problem.destinations().get(destination).name());
  }

  public Way way(int source, int destination) {
    return new Way(source, problem.sources().size() + destination, -1, false);
  }

  public boolean isOpen(int place) {
    return openSources().contains(place)
        || openDestinations().contains(place - problem.sources().size());
  }

  @Override
  public boolean isProfit() {
    return problem.sense() == Sense.MAXIMIZE;
  }

  @Override
  public int placeCount() {
    return problem.sources().size() + problem.destinations().size();
  }

  @Override
  public String name(int place) {
    return place(place).name();
  }

  @Override
  public boolean produces(int place) {
    return place < problem.sources().size();
  }

  @Override
  public BigDecimal amount(int place) {
    return place(place).amount();
  }

  @Override
  public long routeCount() {
    return (long) problem.sources().size() * problem.destinations().size();
  }

  @Override
  public Model withWarnings(List<Message> others) {
    return new Model(problem, constant, others, look, origin);
  }

  public Place place(int place) {
    return produces(place)
        ? problem.sources().get(place)
        : problem.destinations().get(place - problem.sources().size());
  }
}
