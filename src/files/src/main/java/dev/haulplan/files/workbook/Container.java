package dev.haulplan.files.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** What a file is on the outside. */
enum Container {
  EMPTY,
  ZIP,
  XLS,
  ENCRYPTED,
  DAMAGED,
  OTHER;

  static Container of(byte[] content) {
    if (content.length == 0) {
      return EMPTY;
    }
    if (startsWith(content, 'P', 'K', 3, 4)) {
      return ZIP;
    }
    return startsWith(content, 0xD0, 0xCF, 0x11, 0xE0) ? ofCompoundFile(content) : OTHER;
  }

  /** Office keeps both its old formats and an encrypted .xlsx in a compound file. */
  private static Container ofCompoundFile(byte[] content) {
    try (POIFSFileSystem streams = new POIFSFileSystem(new ByteArrayInputStream(content))) {
      DirectoryNode root = streams.getRoot();
      if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
        return ENCRYPTED;
      }
      return root.hasEntryCaseInsensitive("Workbook") || root.hasEntryCaseInsensitive("Book")
          ? XLS
          : OTHER;
    } catch (IOException | RuntimeException e) {
      return DAMAGED;
    }
  }

  private static boolean startsWith(byte[] content, int... signature) {
    for (int k = 0; k < signature.length; k++) {
      if (k >= content.length || content[k] != (byte) signature[k]) {
        return false;
      }
    }
    return true;
  }
}
