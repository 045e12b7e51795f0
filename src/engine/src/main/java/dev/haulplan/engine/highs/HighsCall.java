package dev.haulplan.engine.highs;

import com.sun.jna.Pointer;
import dev.haulplan.engine.highs.HighsReply.Ranges;
import dev.haulplan.engine.highs.HighsReply.Status;
import dev.haulplan.engine.highs.HighsRequest.Extra;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One request, on a HiGHS instance of its own so that no earlier one can change its answer. */
final class HighsCall implements HighsApi.SearchCallback {
  /** Hears how a search over whole numbers goes. */
  interface Listener {
    void betterPlan(double objective, double[] values);

    void newBound(double bound);
  }

  private final HighsApi api;
  private final Pointer highs;
  private final HighsRequest request;
  private final Listener listener;
  private final int columns;
  private final int rows;
  private final boolean linear;
  private double lastBound = Double.NEGATIVE_INFINITY;

  private HighsCall(HighsApi api, HighsRequest request, Listener listener) {
    this.api = api;
    this.highs = api.create();
    this.request = request;
    this.listener = listener;
    this.columns = request.cost().length;
    this.rows = request.rowLower().length;
    this.linear = request.integer().length == 0;
  }

  static HighsReply solve(HighsApi api, HighsRequest request, Listener listener) {
    HighsCall call = new HighsCall(api, request, listener);
    try {
      call.configure(request.settings());
      return call.load()
          ? call.run()
          : HighsReply.undecided(Double.NEGATIVE_INFINITY, HighsReply.NONE);
    } finally {
      api.destroy(call.highs);
      // JNA holds a callback only weakly.
      Reference.reachabilityFence(call);
    }
  }

  /** HiGHS gets no time limit and one thread, so that its search is the same on every machine. */
  private void configure(HighsRequest.Settings settings) {
    require(api.setBoolOptionValue(highs, "output_flag", 0));
    require(api.setIntOptionValue(highs, "threads", 1));
    require(api.setIntOptionValue(highs, "random_seed", 0));
    require(api.setIntOptionValue(highs, "mip_max_nodes", settings.mostNodes()));
    require(api.setDoubleOptionValue(highs, "mip_rel_gap", settings.gap()));
    require(api.setDoubleOptionValue(highs, "mip_abs_gap", 0));
    require(api.setDoubleOptionValue(highs, "small_matrix_value", 1e-12));
    if (settings.strict() || settings.extra() == Extra.DUAL_RAY) {
      require(api.setStringOptionValue(highs, "presolve", "off"));
    }
    if (settings.interior()) {
      require(api.setStringOptionValue(highs, "solver", "ipm"));
    }
    if (settings.strict()) {
      require(api.setDoubleOptionValue(highs, "primal_feasibility_tolerance", 1e-10));
      require(api.setDoubleOptionValue(highs, "dual_feasibility_tolerance", 1e-10));
      require(api.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-9));
    }
  }

  private boolean load() {
    return api.passMip(
            highs,
            columns,
            rows,
            request.coefficient().length,
            HighsApi.BY_ROWS,
            HighsApi.MINIMISE,
            request.constant(),
            request.cost(),
            request.lower(),
            request.upper(),
            request.rowLower(),
            request.rowUpper(),
            request.rowStart(),
            request.termColumn(),
            request.coefficient(),
            linear ? null : request.integer())
        != HighsApi.ERROR;
  }

  /** Gives each row a column that raises it and one that lowers it, at a cost of 1. */
  private void allowViolations() {
    int count = 2 * rows;
    int[] each = IntStream.range(0, count).toArray();
    require(
        api.addCols(
            highs,
            count,
            Arrays.stream(each).mapToDouble(k -> 1).toArray(),
            new double[count],
            Arrays.stream(each).mapToDouble(k -> Double.POSITIVE_INFINITY).toArray(),
            count,
            each,
            Arrays.stream(each).map(k -> k / 2).toArray(),
            Arrays.stream(each).mapToDouble(k -> k % 2 == 0 ? 1 : -1).toArray()));
  }

  private HighsReply run() {
    Extra extra = request.settings().extra();
    if (extra == Extra.LEAST_VIOLATION) {
      allowViolations();
    }
    if (!linear) {
      require(api.setCallback(highs, this, null));
      require(api.startCallback(highs, HighsApi.ON_BETTER_PLAN));
      require(api.startCallback(highs, HighsApi.ON_SEARCH_STEP));
      if (request.start().length > 0) {
        require(api.setSolution(highs, request.start(), null, null, null));
      }
    }
    api.run(highs);
    Status status =
        switch (api.getModelStatus(highs)) {
          case 7 -> Status.OPTIMAL;
          case 8 -> Status.INFEASIBLE;
          case 9, 10 -> Status.UNBOUNDED_OR_INFEASIBLE;
          case 18 -> throw new OutOfMemoryError("in HiGHS");
          default -> Status.UNDECIDED;
        };
    double[] values = HighsReply.NONE;
    double[] prices = HighsReply.NONE;
    if (status == Status.OPTIMAL || hasPlan()) {
      values = new double[extra == Extra.LEAST_VIOLATION ? columns + 2 * rows : columns];
      prices = new double[linear ? rows : 0];
      require(api.getSolution(highs, values, null, null, linear ? prices : null));
    }
    return new HighsReply(
        status,
        !linear && status == Status.OPTIMAL ? finalBound() : Double.NEGATIVE_INFINITY,
        values,
        status == Status.INFEASIBLE && extra == Extra.DUAL_RAY ? dualRay() : prices,
        status == Status.OPTIMAL && extra == Extra.RANGES ? ranges() : Ranges.ABSENT);
  }

  @Override
  public void invoke(int event, Pointer message, Pointer figures, Pointer answer, Pointer unused) {
    if (event == HighsApi.ON_BETTER_PLAN) {
      listener.betterPlan(
          api.getCallbackDataOutItem(figures, "objective_function_value").getDouble(0),
          api.getCallbackDataOutItem(figures, "mip_solution").getDoubleArray(0, columns));
      return;
    }
    double bound = api.getCallbackDataOutItem(figures, "mip_dual_bound").getDouble(0);
    if (bound != lastBound) {
      lastBound = bound;
      listener.newBound(bound);
    }
  }

  private boolean hasPlan() {
    int[] state = {0};
    api.getIntInfoValue(highs, "primal_solution_status", state);
    return state[0] == HighsApi.FEASIBLE;
  }

  private double finalBound() {
    double[] bound = {0};
    require(api.getDoubleInfoValue(highs, "mip_dual_bound", bound));
    return bound[0];
  }

  private double[] dualRay() {
    int[] found = {0};
    double[] prices = new double[rows];
    return api.getDualRay(highs, found, prices) != HighsApi.ERROR && found[0] != 0
        ? prices
        : HighsReply.NONE;
  }

  private Ranges ranges() {
    Ranges ranges =
        new Ranges(new double[columns], new double[columns], new double[rows], new double[rows]);
    int[] rowStatus = new int[rows];
    int outcome =
        api.getRanging(
            highs,
            ranges.highestCost(),
            null,
            null,
            null,
            ranges.lowestCost(),
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            ranges.highestBound(),
            null,
            null,
            null,
            ranges.lowestBound(),
            null,
            null,
            null);
    if (outcome == HighsApi.ERROR) {
      return Ranges.ABSENT;
    }
    require(api.getBasis(highs, new int[columns], rowStatus));
    for (int row = 0; row < rows; row++) {
      // For a basic row HiGHS ranges the sum itself, which says nothing about its bound.
      if (rowStatus[row] == HighsApi.BASIC) {
        ranges.lowestBound()[row] = Double.NaN;
        ranges.highestBound()[row] = Double.NaN;
      }
    }
    return ranges;
  }

  private static void require(int outcome) {
    if (outcome == HighsApi.ERROR) {
      throw new IllegalStateException(
          "HiGHS refused a call at " + new Throwable().getStackTrace()[1]);
    }
  }
}
