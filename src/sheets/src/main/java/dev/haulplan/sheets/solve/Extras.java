package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Step;
import dev.haulplan.solver.TransportProblem;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a solve gives besides its plan. Each is null or empty unless it was asked for or its input
 * is there.
 *
 * @param everySite what to compare with, if the plan closes a site
 * @param potentials whether to show those of a general chain
 */
public record Extras(
    @Nullable WorkedSteps steps,
    @Nullable MarginalValues sensitivity,
    @Nullable SmallestRepair repair,
    @Nullable SavingOnToday saving,
    @Nullable EverySiteKept everySite,
    boolean potentials,
    List<Scenario> scenarios,
    boolean picture) {
  /** The steps of the method, on the table that it worked on. */
  public record WorkedSteps(TransportProblem table, List<Step> steps) {}

  /**
   * One what-if.
   *
   * @param remarks what was changed, or which rows are wrong
   * @param solution null if a row is wrong
   */
  public record Scenario(String name, List<Message> remarks, @Nullable Solution solution) {
    public Optional<FeasiblePlan> plan() {
      return Optional.ofNullable(solution).flatMap(Solution::anyPlan);
    }
  }

  Extras with(List<Scenario> solved) {
    return new Extras(steps, sensitivity, repair, saving, everySite, potentials, solved, picture);
  }
}
