package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbered items by exact key, least first. A key is lowered in place: with a library queue, a
 * dense table can leave one stale entry for every route.
 */
final class DecimalHeap {
  private static final int ABSENT = -1;

  private final @Nullable BigDecimal[] key;
  private final int[] heap;
  private final int[] position;
  private int size;

  DecimalHeap(int items) {
    key = new BigDecimal[items];
    heap = new int[items];
    position = new int[items];
    Arrays.fill(position, ABSENT);
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Returns whether the item was ever offered. */
  boolean hasKey(int item) {
    return key[item] != null;
  }

  /** Returns the least key offered for the item, which it keeps once taken. */
  BigDecimal key(int item) {
    return Objects.requireNonNull(key[item]);
  }

  /**
   * Adds the item or lowers its key, and says whether it did. No key is below one already taken.
   */
  boolean offer(int item, BigDecimal newKey) {
    if (hasKey(item) && newKey.compareTo(key(item)) >= 0) {
      return false;
    }
    key[item] = newKey;
    int at = position[item] == ABSENT ? size++ : position[item];
    for (; at > 0 && before(item, heap[(at - 1) / 2]); at = (at - 1) / 2) {
      put(heap[(at - 1) / 2], at);
    }
    put(item, at);
    return true;
  }

  int take() {
    int least = heap[0];
    int last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && before(heap[child + 1], heap[child])) {
        child++;
      }
      if (!before(heap[child], last)) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(last, at);
    position[least] = ABSENT;
    return least;
  }

  private boolean before(int a, int b) {
    return key(a).compareTo(key(b)) < 0;
  }

  private void put(int item, int at) {
    heap[at] = item;
    position[item] = at;
  }
}
