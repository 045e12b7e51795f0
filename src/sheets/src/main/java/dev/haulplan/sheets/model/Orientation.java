package dev.haulplan.sheets.model;

/** Which way the sources run in a table of routes. */
public enum Orientation {
  ROWS,
  COLUMNS
}
