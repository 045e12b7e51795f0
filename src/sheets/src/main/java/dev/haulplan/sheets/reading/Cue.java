package dev.haulplan.sheets.reading;

import java.util.EnumSet;
import java.util.Set;

/** What a caption can speak of, besides the inputs of the catalogue. */
public enum Cue {
  PROFIT,
  PRICE,
  /** A quantity that could be of either side. */
  AMOUNT,
  /** What is left once something is taken off or added on: free stock, an all-in rate. */
  NET,
  DURATION,
  /** The lower the better, as a rule. */
  RANK,
  /** The higher the better, as a rule. */
  SCORE,
  /** A charge for opening a place or a route. */
  LUMP_SUM,
  /** Losses, price breaks and other things that a cost for each unit cannot express. */
  COMPLICATION,
  TOTAL,
  /** Results of an earlier solve: potentials, slack. */
  ASIDE,
  /** Sounds like an amount or a limit, but is of something else: a reorder level. */
  UNRELATED,
  /** What is neither goods nor money: temperature, speed. */
  MEASURE,
  IDENTIFIER,
  /** "Number of", which is no identifier. */
  COUNT,
  DESCRIPTION,
  /** Describes a place, and is never its name. */
  KIND,
  REMARK,
  CARRIER,
  /** A way of shipping: road, rail, sea. */
  MODE,
  PRODUCT,
  PERIOD,
  FORMER,
  PER_UNIT,
  /** A place that was added to even out the totals. */
  DUMMY,
  FROM,
  TO,
  ASSIGNMENT,
  MAXIMIZE,
  BEST,
  WORST,
  REVERSE,
  CURRENCY,
  EXCHANGE_RATE,
  SCENARIO,
  CLOSE,
  EVERYWHERE,
  /** Heads words that say whether a row is in use. */
  SWITCH,
  ON,
  OFF,
  /** A bare "yes", whose meaning depends on its heading. */
  YES,
  /** Says that something is out of use, even in a note. */
  SHUT,
  /** The status of an order that needs nothing more. */
  DONE,
  /** Says who made or keeps a sheet. */
  CREDIT,
  /** Starts a second row of headings, with units. */
  UNITS,
  INSTRUCTION,
  SETTINGS;

  private static final Set<Cue> OF_NUMBERS = EnumSet.range(PROFIT, UNRELATED);

  /** Whether it is about a status, a legend or a note. */
  boolean isAboutRows() {
    return this == BEST || this == WORST || compareTo(CLOSE) >= 0;
  }

  /** Whether it says what numbers measure. The others qualify that, or are about words. */
  boolean isAboutNumbers() {
    return OF_NUMBERS.contains(this);
  }
}
