package dev.haulplan.files.formulas;

import dev.haulplan.sheets.cells.Range;
import java.util.List;
import java.util.Set;

/**
 * A formula as it applies to one cell, with names and tables replaced by what they stand for.
 *
 * @param reads the ranges that its result can depend on
 * @param readsAnything whether it can depend on further cells that its text does not reveal
 * @param names the words that were looked up as names or tables, in lower case
 * @param functions in upper case, without the prefixes of newer functions
 * @param arrayFunctions those of the functions that get whole ranges where they usually get a value
 * @param onArrays whether an operator in it works on whole ranges
 * @param complete false if it uses something that the book lacks, such as another workbook
 */
record PlainFormula(
    String text,
    List<Range> reads,
    boolean readsAnything,
    Set<String> names,
    Set<String> functions,
    Set<String> arrayFunctions,
    boolean onArrays,
    boolean complete) {}
