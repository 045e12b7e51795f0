package dev.haulplan.sheets.tables;

/** What the caller knows about words. Where joins and shape leave a doubt, it helps to cut. */
public interface Glossary {
  /** Whether a label could say what numbers measure, as "Tractor Supply" could. */
  boolean mayNameAMeasure(String label);

  /** Whether it says so and nothing else, as "Supply (t)" does. */
  boolean namesAMeasure(String label);

  boolean namesATotal(String label);

  /** Whether it starts a row that gives the unit of each column. */
  boolean headsUnits(String label);

  /** Whether it is a unit and no more, as "EUR/t" is. */
  boolean namesAUnit(String label);

  /** Whether it speaks of an order of preference. */
  boolean namesARank(String label);
}
