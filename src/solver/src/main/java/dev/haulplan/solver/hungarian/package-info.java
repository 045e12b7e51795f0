/**
 * The Hungarian (primal-dual) method with capacities, on whole numbers. Not part of the API.
 *
 * <p>The problem: find flows {@code 0 <= x <= capacity} of least total cost such that each node
 * sends out its balance. Each node has a potential {@code p}, and an arc's <em>reduced cost</em> is
 * {@code cost + p(tail) - p(head)}. An arc is <em>tight</em> when that is 0.
 *
 * <p>The invariant is complementary slackness: an arc of positive reduced cost is empty, and one of
 * negative reduced cost is full. The flows need not meet the balances; what a node has yet to send
 * is its <em>excess</em>, a surplus or a deficit. When no excess is left, the flow is optimal.
 *
 * <p>{@code PrimalDual} is the method itself, for any sparse {@code Network}. {@code TableMethod}
 * applies it to a dense {@code Table} through a {@code Shortlist}. A phase takes O(arcs log nodes)
 * and moves at least one unit.
 *
 * <p>See Ford and Fulkerson, <i>Flows in Networks</i>, chapter III, and Ahuja, Magnanti and Orlin,
 * <i>Network Flows</i>, section 9.8.
 */
package dev.haulplan.solver.hungarian;
