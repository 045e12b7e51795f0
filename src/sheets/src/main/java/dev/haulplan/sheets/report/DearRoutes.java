package dev.haulplan.sheets.report;

import dev.haulplan.sheets.model.Model;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Tally;
import dev.haulplan.solver.Feasible;
import dev.haulplan.solver.Sense;
import dev.haulplan.solver.Shipment;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Notices a plan that uses a route whose huge cost was probably meant to forbid it. */
final class DearRoutes {
  /** 999 beside costs of up to 40 is such a cost. */
  private static final double TIMES_THE_REST = 20;

  private static final int SAMPLE = 20_000;

  private DearRoutes() {}

  static Optional<Message> warning(Model model, Feasible plan) {
    TransportProblem problem = model.problem();
    double threshold = firstFarDearer(sizes(problem, plan));
    int sign = problem.sense() == Sense.MAXIMIZE ? -1 : 1;
    Tally dear = new Tally("warning.dearRoutes");
    for (Shipment shipment : plan.shipments()) {
      BigDecimal cost =
          Objects.requireNonNull(problem.cost(shipment.source(), shipment.destination()));
      if (sign * cost.doubleValue() >= threshold) {
        dear.add(
            () ->
                Message.of(
                    "warning.dearRoute",
                    model.route(shipment.source(), shipment.destination()),
                    cost));
      }
    }
    return dear.warning();
  }

  /** Returns the distinct sizes of the costs in use and of a sample of all, in rising order. */
  private static double[] sizes(TransportProblem problem, Feasible plan) {
    int width = problem.destinations().size();
    long routes = (long) problem.sources().size() * width;
    SplittableRandom random = new SplittableRandom(0);
    LongStream sample =
        routes <= SAMPLE ? LongStream.range(0, routes) : random.longs(SAMPLE, 0, routes);
    LongStream used =
        plan.shipments().stream()
            .mapToLong(shipment -> (long) shipment.source() * width + shipment.destination());
    return LongStream.concat(sample, used)
        .mapToObj(route -> problem.cost((int) (route / width), (int) (route % width)))
        .filter(Objects::nonNull)
        .mapToDouble(cost -> Math.abs(cost.doubleValue()))
        .filter(size -> size > 0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** A gap counts in the upper half only: a few tiny costs do not make the others dear. */
  private static double firstFarDearer(double[] sizes) {
    for (int k = Math.max(1, sizes.length / 2); k < sizes.length; k++) {
      if (sizes[k] >= TIMES_THE_REST * sizes[k - 1]) {
        return sizes[k];
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
