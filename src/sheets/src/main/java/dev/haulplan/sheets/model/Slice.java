package dev.haulplan.sheets.model;

import java.util.List;

/** The product and the period that a number is for. Either may be {@link #ANY}. */
public record Slice(int product, int period) {
  public static final int ANY = AmountRows.NONE;
  public static final Slice ALL = new Slice(ANY, ANY);

  /** Returns the slices whose numbers hold for this one, the narrowest first. */
  public List<Slice> andWider() {
    return List.of(this, new Slice(product, ANY), new Slice(ANY, period), ALL);
  }
}
