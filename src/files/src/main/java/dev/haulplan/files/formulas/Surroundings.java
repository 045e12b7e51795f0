package dev.haulplan.files.formulas;

import java.util.List;

/**
 * What formulas depend on beyond a {@link Book}.
 *
 * @param from1904 whether the file counts days from 1904. The book's dates never do, so a formula
 *     that touches a date is then left uncalculated
 */
public record Surroundings(List<Table> tables, boolean from1904) {}
