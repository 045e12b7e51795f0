package dev.haulplan.solver;

import dev.haulplan.solver.flow.Interrupts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths among the changes open to a best flow. To force one more unit along an arc, or one
 * less, the others must close the cycle; the cheapest way for them to do so prices that unit.
 *
 * <p>Each node's moves are sorted by reduced cost, and a search looks at the next only when it
 * could be the nearest. On a dense table it so reads a few routes of each place, not all.
 */
final class Detours {
  static final int NO_ARC = -1;

  /** More or less flow on an arc, at a reduced cost that is not negative. */
  private record Move(int arc, int to, BigDecimal cost, @Nullable BigDecimal room) {}

  /** A reached node's cheapest move that has not been tried, and the distance that it leads to. */
  private record Offer(BigDecimal distance, int node, int move) {}

  private final List<Arc> arcs;
  private final List<BigDecimal> potentials;
  private final List<List<Move>> moves;

  Detours(List<Arc> arcs, List<BigDecimal> potentials) {
    this.arcs = arcs;
    this.potentials = potentials;
    moves = Stream.<List<Move>>generate(ArrayList::new).limit(potentials.size()).toList();
    for (int k = 0; k < arcs.size(); k++) {
      Arc arc = arcs.get(k);
      BigDecimal cost = arc.reducedCost(potentials);
      if (arc.canRise()) {
        moves.get(arc.tail).add(new Move(k, arc.head, cost, arc.room(true)));
      }
      if (arc.canFall()) {
        moves.get(arc.head).add(new Move(k, arc.tail, cost.negate(), arc.room(false)));
      }
    }
    for (List<Move> own : moves) {
      Interrupts.check();
      own.sort(Comparator.comparing(Move::cost));
    }
  }

  /** Returns the cost of each unit first forced onto an arc, or off it; null if none can be. */
  @Nullable BigDecimal price(int arc, boolean rise) {
    return price(arc, rise, around(arc, rise)[end(arc, rise)]);
  }

  /** The same, given the length of the detour. */
  @Nullable BigDecimal price(int arc, boolean rise, @Nullable BigDecimal distance) {
    BigDecimal own = arcs.get(arc).reducedCost(potentials);
    return Amounts.sum(rise ? own : own.negate(), distance);
  }

  /** Returns how many units that price holds for: all that the shortest detours carry together. */
  @Nullable BigDecimal extent(int arc, boolean rise) {
    @Nullable BigDecimal[] distance = around(arc, rise);
    BigDecimal farthest = Objects.requireNonNull(distance[end(arc, rise)]);
    MaxFlow shortest = new MaxFlow(moves.size());
    for (int node = 0; node < moves.size(); node++) {
      BigDecimal here = Objects.requireNonNullElse(distance[node], farthest);
      for (Move move : moves.get(node)) {
        BigDecimal there = move.cost.signum() == 0 ? here : here.add(move.cost);
        if (there.compareTo(farthest) > 0) {
          break;
        }
        if (move.arc != arc
            && there.compareTo(Objects.requireNonNullElse(distance[move.to], farthest)) == 0) {
          shortest.add(node, move.to, move.room);
        }
      }
    }
    return shortest.push(start(arc, rise), end(arc, rise));
  }

  /** Returns the node where the detour for an arc starts. */
  int start(int arc, boolean rise) {
    return rise ? arcs.get(arc).head : arcs.get(arc).tail;
  }

  int end(int arc, boolean rise) {
    return start(arc, !rise);
  }

  /** Returns distances by node without one arc. Those beyond the farthest target are left null. */
  @Nullable BigDecimal[] distances(int start, BitSet targets, int without) {
    Interrupts.check();
    @Nullable BigDecimal[] distance = new BigDecimal[moves.size()];
    PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparing(Offer::distance));
    int[] reached = new int[moves.size()];
    int count = 0;
    int scanned = 0;
    distance[start] = BigDecimal.ZERO;
    reached[count++] = start;
    for (int wanted = targets.cardinality() - (targets.get(start) ? 1 : 0); wanted > 0; ) {
      Offer taken = scanned < count ? null : offers.poll();
      if (scanned == count && taken == null) {
        break;
      }
      int node = taken == null ? reached[scanned++] : taken.node;
      BigDecimal here = Objects.requireNonNull(distance[node]);
      BigDecimal frontier = taken == null ? here : taken.distance;
      List<Move> own = moves.get(node);
      for (int k = taken == null ? 0 : taken.move; k < own.size(); k++) {
        Move move = own.get(k);
        if (distance[move.to] == null && move.arc != without) {
          BigDecimal there = here.add(move.cost);
          if (there.compareTo(frontier) > 0) {
            offers.add(new Offer(there, node, k));
            break;
          }
          distance[move.to] = there;
          reached[count++] = move.to;
          wanted -= targets.get(move.to) ? 1 : 0;
        }
      }
    }
    return distance;
  }

  private @Nullable BigDecimal[] around(int arc, boolean rise) {
    BitSet target = new BitSet();
    target.set(end(arc, rise));
    return distances(start(arc, rise), target, arc);
  }
}
