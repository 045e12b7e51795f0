package dev.haulplan.solver;

/** The outcome of solving a network. Each kind carries its own proof, and only one a plan. */
public sealed interface NetworkResult permits NetworkPlan, NetworkCut, NegativeCycle {}
