package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/** Today's plan beside a best one. */
@SuppressWarnings("DoNotCallSuggester")
public final class Comparison {
  private Comparison() {}

  public static Comparison of(TransportProblem problem, Optimal plan, List<Load> current) {
    throw unbuilt();
  }

  public static Comparison of(NetworkProblem problem, NetworkPlan plan, List<Load> current) {
    throw unbuilt();
  }

  public static Optimal closest(TransportProblem problem, Optimal plan, List<Load> current) {
    throw unbuilt();
  }

  public static NetworkPlan closest(NetworkProblem problem, NetworkPlan plan, List<Load> current) {
    throw unbuilt();
  }

  public BigDecimal objective() {
    throw unbuilt();
  }

  public boolean feasible() {
    throw unbuilt();
  }

  public List<Breach> breaches() {
    throw unbuilt();
  }

  public BigDecimal saving() {
    throw unbuilt();
  }

  private static UnsupportedOperationException unbuilt() {
    return new UnsupportedOperationException("Not built yet.");
  }
}
