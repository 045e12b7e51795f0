package dev.haulplan.solver;

/** The outcome of a solve. Each kind carries its own proof, and only one carries a plan. */
public sealed interface Result permits Feasible, Infeasible, Unbounded {}
