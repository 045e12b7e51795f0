package dev.haulplan.files.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.report.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Writes random networks as Solver models, and checks each answer against trying every plan. */
class SolverNetworkPropertiesTest {
  private static final int OPEN = 1000;
  private static final int LARGEST = 3;
  private static final int LINKS = 7;

  /** Limits on the sum of some links less the sum of others. */
  private record Sum(List<Integer> added, List<Integer> takenOff, int least, int most) {}

  @Property(tries = 300, seed = "6", shrinking = ShrinkingMode.OFF)
  void everyStyleOfModelGivesTheOptimumOfItsNetwork(@ForAll long seed) {
    new Case(new Random(seed)).check();
  }

  @Property(tries = 120, seed = "7", shrinking = ShrinkingMode.OFF)
  void aFurtherConstraintIsNeverLeftOut(@ForAll long seed) {
    Case model = new Case(new Random(seed));
    model.addSideConstraint();
    model.check();
  }

  private static final class Case {
    private final Random random;
    private final int nodes;
    private final boolean list;
    private final int sign;

    /** The first links are a chain through every node. */
    private final int[] from = new int[LINKS];

    private final int[] to = new int[LINKS];
    private final Integer[] costs = new Integer[LINKS];
    private final int[] handling;
    private final List<Sum> sums = new ArrayList<>();
    private final Workbook book = new Workbook();
    private boolean mayBeNoFlow;
    private int freeRow = 30;

    Case(Random random) {
      this.random = random;
      nodes = 4 + random.nextInt(2);
      list = random.nextBoolean();
      sign = random.nextInt(4) == 0 ? -1 : 1;
      handling = random.ints(nodes, 0, 3).toArray();
      Set<Integer> pairs = new HashSet<>();
      for (int link = 0; link < LINKS; link++) {
        boolean chain = link < nodes - 1;
        do {
          from[link] = chain ? link : random.nextInt(nodes);
          to[link] = chain ? link + 1 : random.nextInt(nodes);
        } while (from[link] == to[link] || !(pairs.add(from[link] * nodes + to[link]) || list));
        costs[link] = !chain && random.nextInt(6) == 0 ? null : sign * (random.nextInt(10) - 2);
        if (costs[link] != null && random.nextInt(8) == 0) {
          int least = random.nextInt(2);
          sums.add(new Sum(List.of(link), List.of(), least, least + random.nextInt(2)));
        }
      }
      // One end of the chain may go without a constraint.
      int free = random.nextInt(4 * nodes);
      for (int node = 0; node < nodes; node++) {
        if (node != free || (node > 0 && node < nodes - 1)) {
          addPlace(node);
        }
      }
      Collections.shuffle(sums, random);
    }

    void addSideConstraint() {
      List<Integer> some = IntStream.range(0, LINKS).boxed().collect(Collectors.toList());
      Collections.shuffle(some, random);
      Sum sum =
          new Sum(
              some.subList(0, 2), some.subList(2, 2 + random.nextInt(3)), -OPEN, random.nextInt(7));
      sums.add(random.nextInt(sums.size()), sum);
      mayBeNoFlow = true;
    }

    void check() {
      write();
      if (mayBeNoFlow) {
        book.solver("int", "1");
      }
      ModelOutcome solution = book.answering("Data/empty costs=closed");
      Integer best = EveryPlan.best(LINKS, LARGEST, this::burden);
      if (best == null) {
        assertThat(solution.conflict()).contains("No plan is possible");
        return;
      }
      assertThat(
              mayBeNoFlow && solution.report() instanceof Report.Programmed
                  ? solution.objective()
                  : solution.total())
          .isEqualTo(50 + sign * best);
      Map<String, Double> written = solution.written();
      int[] plan =
          IntStream.range(0, LINKS)
              .map(link -> written.get(flow(link).toString()).intValue())
              .toArray();
      assertThat(burden(plan)).isEqualTo(best);
    }

    private void addPlace(int node) {
      List<Integer> out = linksAt(from, node);
      List<Integer> in = linksAt(to, node);
      int amount =
          node == 0
              ? 3
              : node == nodes - 1 ? -2 : random.nextInt(3) > 0 ? 0 : random.nextInt(3) - 1;
      sums.add(
          switch (random.nextInt(6)) {
            case 0, 1 -> new Sum(out, in, amount, amount);
            case 2, 3 -> new Sum(out, in, -OPEN, amount);
            case 4 -> new Sum(out, in, amount, OPEN);
            default -> new Sum(out, in, amount - 2, amount + 1);
          });
      for (List<Integer> side : List.of(out, in)) {
        if (!out.isEmpty() && !in.isEmpty() && random.nextInt(4) == 0) {
          sums.add(new Sum(side, List.of(), random.nextInt(4) / 3, 2 + random.nextInt(3)));
        }
      }
    }

    private static List<Integer> linksAt(int[] ends, int node) {
      return IntStream.range(0, LINKS).filter(link -> ends[link] == node).boxed().toList();
    }

    /** Returns null for a plan that breaks a limit. */
    private Integer burden(int[] plan) {
      for (Sum sum : sums) {
        int moved = 0;
        for (int link : sum.added) {
          moved += plan[link];
        }
        for (int link : sum.takenOff) {
          moved -= plan[link];
        }
        if (moved < sum.least || moved > sum.most) {
          return null;
        }
      }
      int total = 0;
      for (int link = 0; link < LINKS; link++) {
        if (plan[link] > (costs[link] == null ? 0 : LARGEST)) {
          return null;
        }
        total +=
            costs[link] == null ? 0 : (sign * costs[link] + handlingOf(from[link])) * plan[link];
      }
      return total;
    }

    /** Only the hubs have a handling cost. */
    private int handlingOf(int node) {
      return node > 0 && node < nodes - 1 ? handling[node] : 0;
    }

    private Area flow(int link) {
      return list ? Area.cell(11 + link, 3) : Area.cell(11 + from[link], 1 + to[link]);
    }

    private void write() {
      Area flows = list ? flow(0).with(flow(LINKS - 1)) : Area.sized(11, 1, nodes, nodes);
      Area prices = list ? Area.sized(11, 2, LINKS, 1) : Area.sized(1, 1, nodes, nodes);
      for (int link = 0; link < LINKS; link++) {
        String cost = Objects.toString(costs[link], "");
        if (list) {
          book.at(
              "A" + (12 + link), "Town %d | Town %d | %s".formatted(from[link], to[link], cost));
        } else {
          book.put(1 + from[link], 1 + to[link], cost);
        }
      }
      StringBuilder objective = new StringBuilder("=50+SUMPRODUCT(" + prices + "," + flows + ")");
      for (int node = 1; node < nodes - 1; node++) {
        objective.append(
            "+" + cell(sign * handlingOf(node)) + "*(" + total(linksAt(from, node)) + ")");
      }
      book.at("K1", objective.toString())
          .minimise("K1", flows.toString())
          .solver("typ", sign > 0 ? "2" : "1")
          .require(flows.toString(), "<=", "" + LARGEST);
      for (Sum sum : sums) {
        if (sum.least == sum.most && random.nextBoolean()) {
          require(sum, "=", sum.least);
        } else {
          if (sum.least > -OPEN) {
            require(sum, ">=", sum.least);
          }
          if (sum.most < OPEN) {
            require(sum, "<=", sum.most);
          }
        }
      }
      if (random.nextBoolean()) {
        book.require(flows.toString(), "int", "integer");
      }
    }

    private void require(Sum sum, String relation, int limit) {
      String added = "(" + total(sum.added) + ")";
      String takenOff = "(" + total(sum.takenOff) + ")";
      String turned = relation.equals("=") ? "=" : relation.equals("<=") ? ">=" : "<=";
      switch (random.nextInt(4)) {
        case 0 -> book.require(cell("=" + takenOff + "-" + added), turned, cell(-limit));
        case 1 ->
            book.require(
                cell("=" + added),
                relation,
                cell(sum.takenOff.isEmpty() ? "" + limit : "=" + takenOff + "+" + limit));
        case 2 -> book.require(cell("=(" + added + "-" + takenOff + ")/3"), relation, limit + "/3");
        default -> book.require(cell("=" + added + "-" + takenOff), relation, cell(limit));
      }
    }

    /** All of a place's links are summed as planners do: by its name, or over its whole line. */
    private String total(List<Integer> links) {
      for (int node = 0; node < nodes && !links.isEmpty(); node++) {
        for (boolean leaving : List.of(true, false)) {
          if (links.equals(linksAt(leaving ? from : to, node)) && (list || links.size() > 1)) {
            return list
                ? "SUMIF(%s,\"Town %d\",D12:D20)".formatted(leaving ? "A12:A20" : "B12:B20", node)
                : "SUM(%s)"
                    .formatted(
                        leaving
                            ? Area.sized(11 + node, 1, 1, nodes)
                            : Area.sized(11, 1 + node, nodes, 1));
          }
        }
      }
      return links.isEmpty()
          ? "0"
          : links.stream().map(link -> flow(link).toString()).collect(Collectors.joining("+"));
    }

    private String cell(Object content) {
      book.put(freeRow, 10, content);
      return Area.cell(freeRow++, 10).toString();
    }
  }
}
