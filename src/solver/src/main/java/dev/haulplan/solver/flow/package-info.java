/**
 * A sparse network in whole numbers, and how a method shows its work on one. Not part of the API.
 *
 * <p>An arc's <em>reduced cost</em> is {@code cost + p(tail) - p(head)} for potentials {@code p}. A
 * node's <em>excess</em> is what it has yet to send: its balance plus inflow less outflow.
 */
package dev.haulplan.solver.flow;
