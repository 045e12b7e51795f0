package dev.haulplan.sheets.cells;

import java.util.Optional;

/** Finds the cells that the likes of {@code Routes[Cost]} stand for. A host may supply it. */
@FunctionalInterface
public interface Tables {
  Tables NONE = (table, brackets, from) -> Optional.empty();

  /** With an empty name, the table is the one around {@code from}, the formula's cell. */
  Optional<Range> part(String table, String brackets, Range from);
}
