package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Splits amounts on arcs into directed cycles, by walking along them until a node recurs. */
final class Cycles {
  private static final int OFF_PATH = -1;

  /** Arcs in the order travelled, and the amount that goes round them. */
  record Cycle(List<Arc> arcs, BigDecimal amount) {
    BigDecimal unitCost() {
      return arcs.stream().map(arc -> arc.cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }

  private final List<Arc> arcs;
  private final BigDecimal[] left;
  private final int[] firstOut;
  private final int[] nextOut;
  private final int[] depth;
  private final int[] path;
  private final List<Cycle> found = new ArrayList<>();

  private Cycles(int nodes, List<Arc> arcs, Function<Arc, BigDecimal> amount) {
    this.arcs = arcs;
    left = arcs.stream().map(amount).toArray(BigDecimal[]::new);
    firstOut = new int[nodes];
    nextOut = new int[arcs.size()];
    depth = new int[nodes];
    path = new int[nodes];
    Arrays.fill(firstOut, -1);
    Arrays.fill(depth, OFF_PATH);
    for (int k = arcs.size() - 1; k >= 0; k--) {
      nextOut[k] = firstOut[arcs.get(k).tail];
      firstOut[arcs.get(k).tail] = k;
    }
  }

  /** Returns cycles until the amounts left form none. Those through {@code first} start there. */
  static List<Cycle> peel(int nodes, int first, List<Arc> arcs, Function<Arc, BigDecimal> amount) {
    Cycles cycles = new Cycles(nodes, arcs, amount);
    cycles.walk(first);
    for (int node = 0; node < nodes; node++) {
      cycles.walk(node);
    }
    return cycles.found;
  }

  private void walk(int start) {
    int length = 0;
    depth[start] = 0;
    for (int node = start; ; ) {
      int out = firstOut[node];
      if (out < 0) {
        depth[node] = OFF_PATH;
        if (length == 0) {
          return;
        }
        node = arcs.get(path[--length]).tail;
        firstOut[node] = nextOut[firstOut[node]];
      } else if (left[out].signum() == 0) {
        firstOut[node] = nextOut[out];
      } else {
        path[length++] = out;
        node = arcs.get(out).head;
        if (depth[node] != OFF_PATH) {
          int from = depth[node];
          takeOut(from, length);
          length = from;
        }
        depth[node] = length;
      }
    }
  }

  private void takeOut(int from, int to) {
    Interrupts.check();
    BigDecimal amount = left[path[from]];
    for (int k = from; k < to; k++) {
      amount = amount.min(left[path[k]]);
    }
    List<Arc> cycle = new ArrayList<>();
    for (int k = from; k < to; k++) {
      left[path[k]] = left[path[k]].subtract(amount);
      cycle.add(arcs.get(path[k]));
      depth[arcs.get(path[k]).tail] = OFF_PATH;
    }
    found.add(new Cycle(cycle, amount));
  }
}
