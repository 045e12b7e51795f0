package dev.haulplan.files.workbook;

import dev.haulplan.files.xlsx.XlsxFile;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens workbooks by their content, whatever their extension says. */
public final class Workbooks {
  private Workbooks() {}

  /**
   * Reads a file whole and lets go of it, so that it may be replaced while the workbook is open.
   *
   * @throws Refusal if the file cannot be used
   */
  public static WorkbookFile open(Path file) {
    return open(file, Limits.STANDARD);
  }

  /**
   * Reads a file's bytes, which must not change while the workbook is open.
   *
   * @throws Refusal if they cannot be used
   */
  public static WorkbookFile open(byte[] content) {
    return open(content, Limits.STANDARD);
  }

  /** Returns a new workbook. It has no sheets but those that the edits add, at least one. */
  public static WorkbookFile blank() {
    return XlsxFile.blank();
  }

  static WorkbookFile open(Path file, Limits limits) {
    if (Files.isDirectory(file)) {
      throw new Refusal("file.folder", file.toString());
    }
    try {
      limits.checkFileSize(Files.size(file));
      return open(Files.readAllBytes(file), limits);
    } catch (NoSuchFileException e) {
      throw new Refusal("file.missing", file.toString());
    } catch (IOException e) {
      throw new Refusal("file.unreadable", file.toString());
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory();
    }
  }

  static WorkbookFile open(byte[] content, Limits limits) {
    limits.checkFileSize(content.length);
    try {
      return switch (Container.of(content)) {
        case ZIP -> XlsxFile.open(content, limits);
        case EMPTY -> throw new Refusal("file.empty");
        case ENCRYPTED -> throw new Refusal("file.encrypted");
        case XLS -> throw new Refusal("file.otherFormat", ".xls");
        case DAMAGED -> throw new Refusal("file.damaged");
        case OTHER -> throw new Refusal("file.notWorkbook");
      };
    } catch (OutOfMemoryError e) {
      // All that was read so far is unreachable by now, so the program can go on.
      throw Limits.outOfMemory();
    }
  }
}
