package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Method;
import java.time.Duration;
import java.util.List;

/**
 * All that came of solving one chain.
 *
 * @param warnings those from reading, then those about the rules, the plan and the analyses
 * @param time that of the solve alone
 */
public record SolvedChain(
    Solution solution, Request request, List<Message> warnings, Duration time, Extras extras) {
  public Method method() {
    return request.solving().methodOrUsual();
  }
}
