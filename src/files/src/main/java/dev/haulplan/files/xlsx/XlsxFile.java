package dev.haulplan.files.xlsx;

import dev.haulplan.files.workbook.Limits;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.edits.Edits;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An Office Open XML workbook, transitional or strict, with or without macros. */
public final class XlsxFile implements WorkbookFile {
  private final Book book;
  private final Flavour flavour;

  private XlsxFile(Book book, Flavour flavour) {
    this.book = book;
    this.flavour = flavour;
  }

  /** Reads a zip file, and refuses one that is no such workbook. */
  public static XlsxFile open(byte[] content, Limits limits) {
    try {
      Archive archive = new Archive(content, limits);
      WorkbookPart workbook = WorkbookPart.read(archive);
      StoredValues values =
          new StoredValues(
              SharedStrings.read(archive, workbook),
              NumberFormats.read(archive, workbook),
              workbook.countsDaysFrom1904());
      CellCount count = new CellCount(limits);
      List<Sheet> sheets = new ArrayList<>();
      Set<String> others = new HashSet<>();
      for (WorkbookPart.Tab tab : workbook.tabs()) {
        if (tab.worksheet()) {
          Sheet.Builder sheet = Sheet.builder(tab.name());
          archive.parse(
              tab.part(), new SheetReader(tab.hidden() ? sheet.hide() : sheet, values, count));
          sheets.add(sheet.build());
        } else {
          others.add(tab.name());
        }
      }
      return new XlsxFile(
          new Book(sheets, workbook.names(workbook.tabs()), others),
          Flavour.of(new ContentTypes(archive).of(workbook.part())));
    } catch (IOException e) {
      throw new Refusal("file.damaged");
    }
  }

  public static XlsxFile blank() {
    return new XlsxFile(Book.empty(), Flavour.XLSX);
  }

  @Override
  public Book book() {
    return book;
  }

  @Override
  public void write(Edits edits, OutputStream out) throws IOException {
    throw new IOException("Workbooks cannot be written yet");
  }

  @Override
  public String extension() {
    return flavour.extension();
  }

  @Override
  public String mediaType() {
    return flavour.mediaType();
  }

  @Override
  public void close() {}
}
