/**
 * The methods that pivot on a spanning tree, for any sparse network. Not part of the API.
 *
 * <p>The arcs of the {@code Tree} are the <em>basis</em>; every other arc is empty or full. That
 * fixes the tree's flows, and potentials under which its arcs have no reduced cost. A pivot sends
 * goods round the {@code Cycle} that one arc closes, and swaps that arc for another of the cycle.
 *
 * <p>{@code PrimalSimplex} keeps the flows within their bounds, and pivots until no arc pays.
 * {@code DualSimplex} keeps every arc from paying, and pivots until the flows are within bounds.
 *
 * <p>See Ahuja, Magnanti and Orlin, <i>Network Flows</i>, chapter 11.
 */
package dev.haulplan.solver.simplex;
