package dev.haulplan.sheets.captions;

/** What a caption can say about the numbers that it heads. */
public enum Meaning {
  SUPPLY,
  DEMAND,
  /** Of a place it is a supply; of a route, a limit. */
  CAPACITY,
  MINIMUM,
  COST,
  DISTANCE,
  PROFIT,
  PRICE,
  SOURCE_COST,
  STORAGE_COST,
  SHORTAGE_PENALTY,
  /** A charge for opening a place or a route, which is not our kind of problem. */
  FIXED_COST,
  /** Losses on the way, vehicle sizes and other things that a table of costs cannot express. */
  COMPLICATION,
  /** Quantities that were or will be shipped. */
  PLAN,
  TOTAL,
  /** Numbers that are no input: potentials, slack, identifiers, coordinates. */
  ASIDE,
  /** Says that a cost is for each unit. */
  PER_UNIT,
  /** A place that was added to even out the totals. */
  DUMMY,
  FROM,
  TO,
  ASSIGNMENT,
  MAXIMIZE,
  /** An amount that could be of either side. */
  AMOUNT
}
