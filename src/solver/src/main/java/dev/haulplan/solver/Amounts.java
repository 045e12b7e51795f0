package dev.haulplan.solver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Arithmetic on amounts where null stands for no end. */
final class Amounts {
  private Amounts() {}

  static @Nullable BigDecimal least(@Nullable BigDecimal a, @Nullable BigDecimal b) {
    return a == null ? b : b == null ? a : a.min(b);
  }

  static @Nullable BigDecimal sum(@Nullable BigDecimal a, @Nullable BigDecimal b) {
    return a == null || b == null ? null : a.add(b);
  }

  static @Nullable BigDecimal plain(@Nullable BigDecimal amount) {
    return amount == null ? null : Finish.plain(amount);
  }
}
