package dev.haulplan.server.addin;

import dev.haulplan.files.formulas.CalculationContext;
import dev.haulplan.files.workbook.CellCount;
import dev.haulplan.files.workbook.ReadingLimits;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.ExcelTable;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.reading.TypedRanges;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A workbook as an add-in sends it.
 *
 * @param decimalCommaInNames whether the formulas of its names write a half as 0,5
 */
record SentBook(
    @Nullable List<SentSheet> sheets,
    @Nullable List<SentName> names,
    @Nullable List<SentTable> tables,
    @Nullable List<String> otherTabs,
    boolean decimalCommaInNames) {

  /** An Excel Table. Its area has its headings and totals, if it shows them. */
  record SentTable(
      @Nullable String name,
      @Nullable String sheet,
      @Nullable String area,
      boolean headings,
      boolean totals,
      @Nullable List<String> columns) {
    ExcelTable toTable(Book book) {
      String cells = AddInJson.need(area, "area");
      return new ExcelTable(
          AddInJson.need(name, "name"),
          new Range(TypedRanges.sheet(book, AddInJson.need(sheet, "sheet")), AddInJson.area(cells)),
          headings ? 1 : 0,
          totals ? 1 : 0,
          AddInJson.items(columns, "columns"));
    }
  }

  record SentName(
      @Nullable String name, @Nullable String sheet, @Nullable String formula, boolean hidden) {}

  Book toBook() {
    List<DefinedName> defined =
        AddInJson.items(names, "names").stream()
            .map(
                sent ->
                    new DefinedName(
                        AddInJson.need(sent.name, "name"),
                        sent.sheet,
                        RegionalFormulas.inEnglish(
                            AddInJson.need(sent.formula, "formula").replaceFirst("^=", ""),
                            decimalCommaInNames),
                        sent.hidden))
            .toList();
    // Other cells are bounded by the size of the request.
    CellCount arrayCells = new CellCount(ReadingLimits.STANDARD);
    Book book =
        new Book(
            AddInJson.items(sheets, "sheets").stream()
                .map(sheet -> sheet.toSheet(arrayCells))
                .toList(),
            defined,
            Set.copyOf(AddInJson.items(otherTabs, "otherTabs")));
    List<ExcelTable> known =
        AddInJson.items(tables, "tables").stream().map(table -> table.toTable(book)).toList();
    return book.withTables(new CalculationContext(known, false));
  }
}
