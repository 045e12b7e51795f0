package dev.haulplan.sheets.model;

import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Link;
import dev.haulplan.solver.NetworkProblem;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network as it was read.
 *
 * @param inputLinks for each link, its index in the input, which may hold closed ones too
 * @param origin its plan cells go by link, and then 0 for the forward way or 1 for the way back
 */
public record NetworkModel(
    NetworkProblem problem,
    List<Integer> inputLinks,
    BigDecimal constant,
    List<Message> warnings,
    Model.Look look,
    Model.@Nullable Origin origin)
    implements AnyModel {
  @Override
  public boolean isProfit() {
    return problem.sense() == Sense.MAXIMIZE;
  }

  @Override
  public int placeCount() {
    return problem.nodes().size();
  }

  @Override
  public String name(int place) {
    return problem.nodes().get(place).name();
  }

  @Override
  public boolean produces(int place) {
    return problem.nodes().get(place).balance().signum() >= 0;
  }

  @Override
  public BigDecimal amount(int place) {
    return problem.nodes().get(place).balance().abs();
  }

  @Override
  public long routeCount() {
    return problem.links().size();
  }

  @Override
  public NetworkModel withWarnings(List<Message> others) {
    return new NetworkModel(problem, inputLinks, constant, others, look, origin);
  }

  public Way way(int link, boolean reversed) {
    Link ends = problem.links().get(link);
    return reversed
        ? new Way(ends.to(), ends.from(), link, true)
        : new Way(ends.from(), ends.to(), link, false);
  }
}
