package dev.haulplan.sheets.model;

/** What the numbers of an input measure. A column's unit tells which inputs it could be. */
public enum Measure {
  /** An amount of the goods, 0 or more. */
  QUANTITY,
  /** An amount of the goods whose sign says which way they go. */
  SIGNED_QUANTITY,
  /** Money for each unit of the goods. */
  PRICE,
  /** Money that does not grow with the quantity. */
  LUMP_SUM,
  /** Money for each unit of the goods and of distance. */
  PRICE_BY_DISTANCE,
  DISTANCE,
  DURATION,
  DATE,
  SHARE,
  DEGREES,
  /** 1 for yes and 0 for no. */
  SWITCH,
  /** A count, a factor or a rank. */
  NUMBER;

  public boolean isMoney() {
    return this == PRICE || this == LUMP_SUM || this == PRICE_BY_DISTANCE;
  }

  public boolean mayBeNegative() {
    return isMoney() || this == SIGNED_QUANTITY || this == DEGREES;
  }
}
