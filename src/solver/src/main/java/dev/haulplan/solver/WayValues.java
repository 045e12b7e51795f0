package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prices one unit more and one unit less on every way. The plan stays optimal while neither pays.
 *
 * <p>Arcs strictly between their bounds form trees, within which goods move at no reduced cost. So
 * one search from each tree prices all other arcs; only an arc of a tree needs searches of its own.
 */
final class WayValues {
  private record Question(int arc, boolean rise) {}

  private final FlowForm form;
  private final Detours detours;
  private final int[] tree;
  private final List<List<Question>> fromTree;

  // By arc: the cost of a unit forced on, or off. Null if it cannot be, or does not matter.
  private final @Nullable BigDecimal[] on;
  private final @Nullable BigDecimal[] off;

  private WayValues(FlowForm form, Detours detours) {
    this.form = form;
    this.detours = detours;
    tree = new int[form.nodes()];
    Arrays.setAll(tree, node -> node);
    for (Arc arc : form.arcs) {
      if (arc.free()) {
        int root = root(arc.tail);
        tree[root] = root(arc.head);
      }
    }
    Arrays.setAll(tree, this::root);
    fromTree = Stream.<List<Question>>generate(ArrayList::new).limit(form.nodes()).toList();
    on = new BigDecimal[form.arcs.size()];
    off = new BigDecimal[form.arcs.size()];
  }

  static List<WayValue> of(FlowForm form, Detours detours) {
    WayValues values = new WayValues(form, detours);
    for (int arc = form.places; arc < form.places + form.ways.size(); arc++) {
      values.ask(arc, true);
      if (form.arcs.get(arc).canFall()) {
        values.ask(arc, false);
      }
    }
    values.answerAcrossTrees();
    return IntStream.range(0, form.ways.size()).mapToObj(values::value).toList();
  }

  private int root(int member) {
    int node = member;
    while (tree[node] != node) {
      tree[node] = tree[tree[node]];
      node = tree[node];
    }
    return node;
  }

  private void ask(int arc, boolean rise) {
    int from = tree[detours.start(arc, rise)];
    if (form.arcs.get(arc).free()) {
      (rise ? on : off)[arc] = detours.price(arc, rise);
    } else if (from == tree[detours.end(arc, rise)]) {
      (rise ? on : off)[arc] = detours.price(arc, rise, BigDecimal.ZERO);
    } else {
      fromTree.get(from).add(new Question(arc, rise));
    }
  }

  /** A full arc may be its own detour here, at a price of 0, which is all that it would gain. */
  private void answerAcrossTrees() {
    for (int root = 0; root < tree.length; root++) {
      BitSet targets = new BitSet();
      fromTree.get(root).forEach(asked -> targets.set(detours.end(asked.arc, asked.rise)));
      if (!targets.isEmpty()) {
        @Nullable BigDecimal[] distance = detours.distances(root, targets, Detours.NO_ARC);
        for (Question asked : fromTree.get(root)) {
          (asked.rise ? on : off)[asked.arc] =
              detours.price(asked.arc, asked.rise, distance[detours.end(asked.arc, asked.rise)]);
        }
      }
    }
  }

  private WayValue value(int way) {
    int index = form.places + way;
    Arc arc = form.arcs.get(index);
    BigDecimal more = on[index];
    BigDecimal less = off[index];
    BigDecimal cheapest =
        arc.canRise() && more != null ? form.signed(arc.cost.subtract(more)) : null;
    BigDecimal dearest = less != null ? form.signed(arc.cost.add(less)) : null;
    BigDecimal gain = more == null ? BigDecimal.ZERO : more.min(BigDecimal.ZERO);
    return new WayValue(
        form.ways.get(way),
        Finish.plain(arc.flow),
        form.signed(arc.cost),
        form.profits() ? dearest : cheapest,
        form.profits() ? cheapest : dearest,
        arc.high == null ? null : form.signed(gain));
  }
}
