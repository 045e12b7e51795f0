package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.NumberCells;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a row changes a number: to a new value, by an amount, or by a share. */
record Adjustment(Kind kind, BigDecimal value) {
  /** A percentage is always a change: 10% and +10% both add a tenth. */
  enum Kind {
    TO,
    BY,
    BY_SHARE
  }

  static final Adjustment TO_ZERO = new Adjustment(Kind.TO, BigDecimal.ZERO);

  /** {@code ofAShare} is whether the number itself is a share, so that a bare 5% is its value. */
  static Adjustment read(ScenarioRows.Entry entry, Book book, boolean ofAShare) {
    Range cell = entry.cell();
    Faults faults = new Faults();
    BigDecimal value = new NumberCells(book, List.of(cell), faults).read(cell, cell);
    faults.refuseIfAny();
    if (value == null) {
      throw new Refusal("scenario.noValue", cell);
    }
    String typed = entry.sheet().text(entry.row(), entry.column()).strip();
    boolean signed = typed.startsWith("+") || value.signum() < 0;
    boolean percent =
        (typed.isEmpty() ? entry.sheet().format(entry.row(), entry.column()) : typed).contains("%");
    return new Adjustment(
        percent && (signed || !ofAShare) ? Kind.BY_SHARE : signed ? Kind.BY : Kind.TO, value);
  }

  /**
   * What has no number, such as a route without a limit, has none after a change by an amount or
   * share.
   */
  @Nullable BigDecimal applyTo(@Nullable BigDecimal old) {
    if (kind == Kind.TO || old == null) {
      return kind == Kind.TO ? value : null;
    }
    return (kind == Kind.BY ? old.add(value) : old.add(old.multiply(value)))
        .round(new MathContext(30))
        .stripTrailingZeros();
  }

  Message describe() {
    BigDecimal size = kind == Kind.BY_SHARE ? value.abs().movePointRight(2) : value.abs();
    Object amount = kind == Kind.BY_SHARE ? Message.of("outcome.percent", size) : size;
    return kind == Kind.TO
        ? Message.of("scenario.to", value)
        : Message.of(value.signum() < 0 ? "scenario.down" : "scenario.up", amount);
  }
}
