package dev.haulplan.solver;

/**
 * A best plan, with the potentials that prove it. The plan is basic: the routes strictly between
 * their bounds form no cycle.
 *
 * <p>With {@code u} a source's potential and {@code v} a destination's, {@code v - u <= cost} on
 * every route below its capacity and {@code v - u >= cost} on every route above its minimum. Stock
 * left over and demand left unmet count as routes to and from a place whose potential is 0. When
 * maximising, these hold with profits and potentials negated.
 */
public final class Optimal extends Figures implements Feasible {
  Optimal(Figures plan) {
    super(plan);
  }
}
