package dev.haulplan.sheets.solve;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One unknown of an {@link ExpandedChain}. Most are arcs, which take goods from one node to
 * another. Only the expansion changes it.
 */
final class ExpandedVariable {
  /** The node from which goods enter the chain, and to which they leave it. */
  static final int OUTSIDE = -1;

  /** What it stands for, and so what its index counts. */
  enum Role {
    /** The index is twice the lane, plus 1 for the way back. */
    SHIPPED,
    PRODUCED,
    SHORT,
    /** The index is the place. */
    HELD,
    /** Goods that leave the chain beyond what is demanded. */
    SURPLUS,
    /** No arc: a site, a lane or a rate to use or not, or a number of trucks. */
    DECISION,
    /** No arc: what a minimum charge adds to the freight. */
    TOP_UP,
    /** No arc: by how much one limit is broken. */
    SLACK
  }

  final int id;
  final Role role;
  final int index;
  int tail = OUTSIDE;
  int head = OUTSIDE;

  /** For each unit, in a total that is always minimised. */
  BigDecimal cost = BigDecimal.ZERO;

  /** What it adds to the total when it is 0. */
  BigDecimal offset = BigDecimal.ZERO;

  /** The share of what is sent that arrives. */
  BigDecimal yield = BigDecimal.ONE;

  BigDecimal lower = BigDecimal.ZERO;
  @Nullable BigDecimal upper;
  boolean whole;

  /** The tier in which it is made least before any cost counts. */
  @Nullable BigDecimal priority;

  ExpandedVariable(int id, Role role, int index) {
    this.id = id;
    this.role = role;
    this.index = index;
  }

  boolean isArc() {
    return tail != OUTSIDE || head != OUTSIDE;
  }

  boolean loses() {
    return yield.compareTo(BigDecimal.ONE) != 0;
  }

  /** Returns the node at which an arc starts, or else that at which it ends. */
  int node() {
    return tail != OUTSIDE ? tail : head;
  }
}
