package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a method: the table as it stands, and what the method does with it. The next step
 * shows the result. When maximising, costs are profits and potentials are signed as in {@link
 * Feasible}.
 *
 * @param round from 1; a method starts again only when the digits do not fit one pass
 * @param cells one for each open route
 * @param spare the place at {@link #SPARE}, with {@code open} counted as for a source
 * @param routes those that change, in the order of the path, the cycle or the filling
 * @param entering the route that joins the basis, or that a shift makes tight
 * @param leaving the route that ends at a bound; null if it is an open amount that ends at 0
 * @param amount what is moved; for a {@code SHIFT}, the change in the unlabelled potentials
 * @param total the objective of the quantities shown, which need not be a plan yet
 * @param openCost what the potentials charge for each open unit, where a method charges for them
 */
public record Step(
    Kind kind,
    int round,
    List<Cell> cells,
    List<Margin> sources,
    List<Margin> destinations,
    Margin spare,
    List<Route> routes,
    @Nullable Route entering,
    @Nullable Route leaving,
    BigDecimal amount,
    BigDecimal total,
    @Nullable BigDecimal openCost) {

  /** No steps are recorded with more sources, or more destinations, than this. */
  public static final int MOST_PLACES = 12;

  /**
   * In a route, the index of the textbook's dummy place. That route carries the difference between
   * the other end's total and its amount, such as stock left over or demand not met.
   */
  public static final int SPARE = -1;

  /** What happens in a step. */
  public enum Kind {
    /** Hungarian: the first potentials, from the cheapest route of each column and then row. */
    REDUCE,
    /** Hungarian: goods go straight along tight routes. */
    FILL,
    /** Hungarian: goods go along a path of tight routes, some of which give goods back. */
    PATH,
    /** Hungarian: no path is left, and the potentials of the unlabelled places change. */
    SHIFT,
    /** The first plan, by {@link StartRule#NORTH_WEST}. */
    NORTH_WEST,
    /** The first plan, by {@link StartRule#LEAST_COST}. */
    LEAST_COST,
    /** The first plan, by {@link StartRule#VOGEL}. */
    VOGEL,
    /** Potentials and distribution: goods go round the cycle of a route that pays. */
    IMPROVE,
    /** Dual simplex: a route joins the labelled places to the rest, and takes their open amount. */
    JOIN,
    /** Dual simplex: the first quasi-plan. */
    QUASI_PLAN,
    /** Dual simplex: goods go round a cycle that brings a route back to its bound. */
    MEND,
    /** The table is a best plan. */
    OPTIMAL,
    /** Follows a best plan that was not basic: the table is the one returned, at the same total. */
    BASIC,
    /** The table shows that there is no plan. */
    NO_PLAN
  }

  /**
   * A route in the table.
   *
   * @param reducedCost what one more unit here would change the total by
   * @param free whether the route is in the basis or, for the Hungarian method, tight
   * @param sign 1 if the step adds to the quantity, -1 if it takes from it, or else 0
   */
  public record Cell(
      Route route,
      BigDecimal cost,
      BigDecimal quantity,
      BigDecimal reducedCost,
      boolean free,
      int sign) {}

  /**
   * A place in the table.
   *
   * @param open what it has yet to ship, or to receive
   * @param labelled whether it is on the near side of a {@code SHIFT}, a {@code JOIN} or a cut
   * @param sign 1 if the step's cycle adds to {@code open}, -1 if it takes from it, or else 0
   */
  public record Margin(BigDecimal potential, BigDecimal open, boolean labelled, int sign) {}

  /** Returns whether a route leads to or from the dummy place. */
  public static boolean isSpare(Route route) {
    return route.source() == SPARE || route.destination() == SPARE;
  }

  /** Returns whether a problem is small enough for its steps to be recorded. */
  public static boolean fits(TransportProblem problem) {
    return problem.sources().size() <= MOST_PLACES && problem.destinations().size() <= MOST_PLACES;
  }
}
