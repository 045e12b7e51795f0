package dev.haulplan.solver.hungarian;

import java.util.Arrays;

/**
 * A radix heap of nodes by distance. No distance added may be below the last one taken, which holds
 * in Dijkstra's search. A node may be added again with a smaller distance.
 */
final class NodeHeap {
  private static final int NONE = -1;

  /**
   * Bucket {@code b} chains the entries whose highest bit to differ from {@link #least} is b - 1.
   */
  private final int[] bucket = new int[Long.SIZE];

  private final int[] next;
  private final int[] node;
  private final long[] distance;
  private long filledBuckets;
  private long least;
  private int entries;

  NodeHeap(int mostEntries) {
    next = new int[mostEntries];
    node = new int[mostEntries];
    distance = new long[mostEntries];
  }

  void clear() {
    Arrays.fill(bucket, NONE);
    filledBuckets = 0;
    least = 0;
    entries = 0;
  }

  void add(int newNode, long itsDistance) {
    node[entries] = newNode;
    distance[entries] = itsDistance;
    file(entries++);
  }

  /** Takes a nearest node, or returns -1. Entries above a node's current distance are dropped. */
  int take(long[] current) {
    while (bucket[0] == NONE) {
      filledBuckets &= ~1L;
      if (filledBuckets == 0) {
        return NONE;
      }
      spread(Long.numberOfTrailingZeros(filledBuckets), current);
    }
    int entry = bucket[0];
    bucket[0] = next[entry];
    return node[entry];
  }

  private void spread(int lowest, long[] current) {
    int live = NONE;
    long nearest = Long.MAX_VALUE;
    for (int entry = bucket[lowest], after; entry != NONE; entry = after) {
      after = next[entry];
      if (distance[entry] == current[node[entry]]) {
        nearest = Math.min(nearest, distance[entry]);
        next[entry] = live;
        live = entry;
      }
    }
    bucket[lowest] = NONE;
    filledBuckets &= ~(1L << lowest);
    if (live != NONE) {
      least = nearest;
    }
    for (int entry = live, after; entry != NONE; entry = after) {
      after = next[entry];
      file(entry);
    }
  }

  private void file(int entry) {
    int index = Long.SIZE - Long.numberOfLeadingZeros(distance[entry] ^ least);
    next[entry] = bucket[index];
    bucket[index] = entry;
    filledBuckets |= 1L << index;
  }
}
