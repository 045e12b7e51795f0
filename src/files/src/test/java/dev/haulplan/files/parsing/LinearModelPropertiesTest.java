package dev.haulplan.files.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.solve.ProgrammeOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random models in whole numbers, against a search of every plan. */
class LinearModelPropertiesTest {
  private static final int CELLS = 4;
  private static final int LARGEST = 4;
  private static final List<String> RELATIONS = List.of("<=", ">=", "<=", ">=", "=");

  private record Line(int row, List<Integer> weights, String relation, int limit) {
    boolean holds(int[] plan) {
      int order = Integer.compare(sum(weights, plan), limit);
      return order == 0 || relation.equals(order < 0 ? "<=" : ">=");
    }
  }

  @Property(tries = 150, seed = "15", shrinking = ShrinkingMode.OFF)
  void thePlanIsTheBestAndAConflictHasNoPlan(@ForAll long seed) {
    Random random = new Random(seed);
    Workbook book = new Workbook();
    int sign = random.nextBoolean() ? 1 : -1;
    List<Integer> costs = weights(random, book, 1);
    book.minimise("E2", "A1:D1").solver("typ", sign > 0 ? "2" : "1");
    boolean different = random.nextInt(4) == 0;
    book.require("A1:D1", different ? "dif" : "int", "x").require("A1:D1", "<=", "" + LARGEST);
    List<Line> lines = new ArrayList<>();
    for (int row = 2, end = 3 + random.nextInt(3); row < end; row++) {
      lines.add(line(random, book, row));
    }

    ModelOutcome solution = book.solve();

    Integer best = best(lines, different, costs, sign);
    if (best == null) {
      assertThat(solution.report().status()).isEqualTo(Status.INFEASIBLE);
      if (solution.report() instanceof Report.Programmed report) {
        List<Integer> named =
            ((ProgrammeOutcome.Conflicting) report.solved().outcome())
                .conflict().limits().stream().map(limit -> limit.cell().row()).toList();
        List<Line> conflict = lines.stream().filter(line -> named.contains(line.row)).toList();
        assertThat(best(conflict, different, costs, sign)).isNull();
      }
      return;
    }
    assertThat(((Report.Solved) solution.report()).objective().orElseThrow().intValueExact())
        .isEqualTo(sign * best);
    Map<String, Double> written = solution.written();
    int[] plan =
        IntStream.range(0, CELLS)
            .map(k -> written.get(Area.cell(0, k).toString()).intValue())
            .toArray();
    assertThat(sum(costs, plan)).isEqualTo(sign * best);
    assertThat(lines).allMatch(line -> line.holds(plan));
  }

  private static Line line(Random random, Workbook book, int row) {
    Line line =
        new Line(
            row,
            weights(random, book, row),
            RELATIONS.get(random.nextInt(RELATIONS.size())),
            random.nextInt(20) - 4);
    book.put(row, CELLS + 1, line.limit);
    String total = Area.cell(row, CELLS).toString();
    String limit = Area.cell(row, CELLS + 1).toString();
    if (random.nextBoolean()) {
      book.require(total, line.relation, limit);
    } else {
      book.require(limit, Map.of("<=", ">=", ">=", "<=", "=", "=").get(line.relation), total);
    }
    return line;
  }

  private static List<Integer> weights(Random random, Workbook book, int row) {
    List<Integer> weights = random.ints(CELLS, -2, 6).boxed().toList();
    IntStream.range(0, CELLS).forEach(k -> book.put(row, k, weights.get(k)));
    book.put(row, CELLS, "=SUMPRODUCT(A1:D1,%s)".formatted(Area.sized(row, 0, 1, CELLS)));
    return weights;
  }

  private static Integer best(List<Line> lines, boolean different, List<Integer> costs, int sign) {
    return EveryPlan.best(
        CELLS,
        LARGEST,
        plan ->
            lines.stream().allMatch(line -> line.holds(plan))
                    && (!different
                        || IntStream.of(plan).filter(k -> k > 0).distinct().count() == CELLS)
                ? sign * sum(costs, plan)
                : null);
  }

  private static int sum(List<Integer> weights, int[] plan) {
    return IntStream.range(0, CELLS).map(k -> weights.get(k) * plan[k]).sum();
  }
}
