package dev.haulplan.solver;

import java.util.List;

/** What each amount, cost and capacity is worth to a best plan. */
@SuppressWarnings("DoNotCallSuggester")
public final class Sensitivity {
  private Sensitivity() {}

  public static Sensitivity of(TransportProblem problem, Optimal plan) {
    throw unbuilt();
  }

  public static Sensitivity of(NetworkProblem problem, NetworkPlan plan) {
    throw unbuilt();
  }

  public List<PlaceValue> places() {
    throw unbuilt();
  }

  public List<WayValue> ways() {
    throw unbuilt();
  }

  public boolean anotherPlanIsAsGood() {
    throw unbuilt();
  }

  private static UnsupportedOperationException unbuilt() {
    return new UnsupportedOperationException("Not built yet.");
  }
}
