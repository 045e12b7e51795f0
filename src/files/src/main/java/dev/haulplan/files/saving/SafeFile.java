package dev.haulplan.files.saving;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a crash or a full disk leaves what was there before. */
public final class SafeFile {
  private static final int MOST_LINKS = 40;

  /** What goes into the file. It may close the stream, but need not. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Says where a file that is about to be replaced has to go first, if anywhere. */
  @FunctionalInterface
  interface Shelter {
    Optional<Path> placeFor(Path file) throws IOException;
  }

  private SafeFile() {}

  /**
   * Writes to a temporary file beside the target, and renames it once it is on the disk. A file
   * that is replaced keeps its permissions, and a symbolic link keeps pointing at it.
   *
   * @throws AccessDeniedException if the target is read-only, which a rename would not notice
   */
  public static void write(Path target, Content content) throws IOException {
    write(target, content, file -> Optional.empty());
  }

  /** Asks the shelter at the last moment, and returns where the old file went. */
  static Optional<Path> write(Path target, Content content, Shelter shelter) throws IOException {
    Path file = behindLinks(target.toAbsolutePath());
    boolean replacing = Files.exists(file);
    if (replacing && !Files.isRegularFile(file)) {
      throw new FileSystemException(target.toString(), null, "Not a regular file");
    }
    if (replacing && !Files.isWritable(file)) {
      throw new AccessDeniedException(target.toString());
    }
    Path draft =
        file.resolveSibling(
            ".haulplan-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel = TemporaryFiles.begin(draft)) {
        if (replacing) {
          copyAccess(file, draft);
        }
        OutputStream out = keptOpen(channel);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Optional<Path> aside = Files.exists(file) ? shelter.placeFor(file) : Optional.empty();
      replace(file, draft, aside);
      return aside;
    } finally {
      TemporaryFiles.end(draft);
    }
  }

  private static void replace(Path file, Path draft, Optional<Path> aside) throws IOException {
    if (aside.isPresent()) {
      Files.move(file, aside.get());
    }
    try {
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (aside.isPresent()) {
        Files.move(aside.get(), file);
      }
      throw e;
    }
  }

  /** Unlike a real path, this also follows a link to a file that does not exist yet. */
  private static Path behindLinks(Path target) throws IOException {
    Path file = target;
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(target.toString(), null, "Too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    if (!view.readAttributes().permissions().equals(old.permissions())) {
      view.setPermissions(old.permissions());
    }
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notOursToGive) {
      // Only an administrator may give a file away. It then belongs to whoever saved it.
    }
  }

  private static OutputStream keptOpen(FileChannel channel) {
    return new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
      @Override
      public void close() throws IOException {
        flush();
      }
    };
  }
}
