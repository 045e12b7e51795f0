package dev.haulplan.sheets.cells;

import org.jspecify.annotations.Nullable;

/**
 * A defined name.
 *
 * @param sheet the sheet that it is scoped to, or null for the whole workbook
 * @param formula what it stands for, in Excel's English A1 notation and without the {@code =}
 */
public record DefinedName(String name, @Nullable String sheet, String formula, boolean hidden) {}
