package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Dinic's greatest flow in exact decimals, for the small graphs of tight arcs. */
final class MaxFlow {
  private static final int NONE = -1;

  private final int[] first;
  private final int[] level;

  // By edge. Each has its mate, which takes flow back, at the index that differs in the last bit.
  private int[] next = new int[16];
  private int[] head = new int[16];
  private final List<@Nullable BigDecimal> room = new ArrayList<>();

  MaxFlow(int nodes) {
    first = new int[nodes];
    level = new int[nodes];
    Arrays.fill(first, NONE);
  }

  /** Adds an edge with a limit, or none, and returns its number. */
  int add(int from, int to, @Nullable BigDecimal most) {
    int edge = room.size();
    if (edge == next.length) {
      next = Arrays.copyOf(next, 2 * edge);
      head = Arrays.copyOf(head, 2 * edge);
    }
    put(from, to, most);
    put(to, from, BigDecimal.ZERO);
    return edge;
  }

  BigDecimal flow(int edge) {
    return Objects.requireNonNull(room.get(edge ^ 1));
  }

  /** Sends all that it can, and returns how much, or null if that has no end. */
  @Nullable BigDecimal push(int source, int sink) {
    BigDecimal total = BigDecimal.ZERO;
    int[] path = new int[first.length];
    while (label(source, sink)) {
      Interrupts.check();
      int[] current = first.clone();
      for (int length; (length = findPath(source, sink, current, path)) > 0; ) {
        BigDecimal amount = augment(path, length);
        if (amount == null) {
          return null;
        }
        total = total.add(amount);
      }
    }
    return total;
  }

  private void put(int from, int to, @Nullable BigDecimal most) {
    next[room.size()] = first[from];
    head[room.size()] = to;
    first[from] = room.size();
    room.add(most);
  }

  private boolean open(int edge) {
    BigDecimal left = room.get(edge);
    return left == null || left.signum() > 0;
  }

  /** Levels count back from the sink, so that the search for a path meets few dead ends. */
  private boolean label(int source, int sink) {
    Arrays.fill(level, NONE);
    int[] queue = new int[first.length];
    int queued = 0;
    queue[queued++] = sink;
    level[sink] = 0;
    for (int k = 0; k < queued && level[source] == NONE; k++) {
      for (int edge = first[queue[k]]; edge != NONE; edge = next[edge]) {
        if (level[head[edge]] == NONE && open(edge ^ 1)) {
          level[head[edge]] = level[queue[k]] + 1;
          queue[queued++] = head[edge];
        }
      }
    }
    return level[source] != NONE;
  }

  /** Returns the length of a path down the levels, or 0 if none is left. */
  private int findPath(int source, int sink, int[] current, int[] path) {
    int length = 0;
    for (int node = source; node != sink; ) {
      int edge = current[node];
      if (edge == NONE) {
        if (length == 0) {
          return 0;
        }
        level[node] = NONE;
        node = head[path[--length] ^ 1];
      } else if (level[head[edge]] == level[node] - 1 && open(edge)) {
        path[length++] = edge;
        node = head[edge];
      } else {
        current[node] = next[edge];
      }
    }
    return length;
  }

  private @Nullable BigDecimal augment(int[] path, int length) {
    BigDecimal amount = null;
    for (int k = 0; k < length; k++) {
      amount = Amounts.least(amount, room.get(path[k]));
    }
    for (int k = 0; amount != null && k < length; k++) {
      room.set(path[k], Amounts.sum(room.get(path[k]), amount.negate()));
      room.set(path[k] ^ 1, Amounts.sum(room.get(path[k] ^ 1), amount));
    }
    return amount;
  }
}
