package dev.haulplan.solver;

import java.math.BigDecimal;

/** Follows a solve, and may end it. Both methods are called on the solving thread. */
public interface Monitor {
  /**
   * Tells the total of the best plan so far, and a total that no plan can beat. Called only once a
   * solve has run for half a second, and then a few times a second at most.
   */
  void progress(BigDecimal objective, BigDecimal bound);

  /** Returns true to end the solve with the best plan so far. Called often, so keep it cheap. */
  boolean wantsStop();
}
