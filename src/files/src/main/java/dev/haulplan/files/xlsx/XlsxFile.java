package dev.haulplan.files.xlsx;

import dev.haulplan.files.workbook.Limits;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.edits.Edits;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** An Office Open XML workbook, transitional or strict, with or without macros. */
public final class XlsxFile implements WorkbookFile {
  private final Archive archive;
  private final WorkbookReader.Contents contents;
  private final Flavour flavour;

  private XlsxFile(byte[] content, Limits limits) throws IOException {
    archive = new Archive(content, limits);
    WorkbookPart workbook = WorkbookPart.read(archive);
    flavour = Flavour.of(new ContentTypes(archive).of(workbook.part()));
    contents = new WorkbookReader(archive, workbook, limits).read();
  }

  /** Reads a zip file, and refuses one that is no such workbook. */
  public static XlsxFile open(byte[] content, Limits limits) {
    try {
      XlsxFile file = new XlsxFile(content, limits);
      if (file.book().sheets().isEmpty()) {
        throw new Refusal("file.noSheets");
      }
      return file;
    } catch (IOException e) {
      throw new Refusal("file.damaged");
    }
  }

  public static XlsxFile blank() {
    try {
      return new XlsxFile(BlankArchive.bytes(), Limits.STANDARD);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Book book() {
    return contents.book();
  }

  @Override
  public synchronized void write(Edits edits, OutputStream out) throws IOException {
    Revision.of(archive, contents, edits).writeTo(out);
  }

  @Override
  public String extension() {
    return flavour.extension();
  }

  @Override
  public String mediaType() {
    return flavour.mediaType();
  }

  /** The archive is in memory, so there is nothing to let go of. */
  @Override
  public void close() {}
}
