package dev.haulplan.files.formulas;

import dev.haulplan.sheets.cells.Range;
import java.util.List;

/**
 * A table, which formulas refer to as in {@code Routes[Cost]}.
 *
 * @param range all of it, with its headings and totals
 */
public record Table(
    String name, Range range, int headerRows, int totalRows, List<String> columns) {}
