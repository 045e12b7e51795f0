package dev.haulplan.files.saving;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a checksum of each result file, so that one is replaced only while it is as we wrote
 * it. Any other is renamed first. A lost entry therefore costs a needless copy, and never any work.
 *
 * @param folder has an entry for each result: its checksum, and on a second line its path
 */
public record ResultLedger(Path folder) {
  /** What a renamed file has before its extension, as a regular expression. */
  public static final String ASIDE = "\\.(?:edited|earlier)-[0-9-]+";

  private static final int SAVES_BETWEEN_SWEEPS = 500;

  /** A file that was in the way. It is known to be {@code edited}, or else may have been. */
  public record MovedAside(Path path, boolean edited) {}

  /** Whether a result was saved under this name, whatever has become of it. */
  public boolean knows(Path target) {
    return recorded(target) != null;
  }

  /** Saves as {@link SafeFile#write} does, and returns where a file that was in the way went. */
  public Optional<MovedAside> save(Path target, SafeFile.Content content) throws IOException {
    String recorded = recorded(target);
    Checksum fresh = new Checksum();
    Optional<Path> aside =
        SafeFile.write(
            target,
            out -> {
              OutputStream counted = fresh.over(out);
              content.writeTo(counted);
              counted.flush();
            },
            file -> {
              String found = Checksum.of(file);
              return Files.size(file) == 0 || found.equals(recorded) || found.equals(fresh.text())
                  ? Optional.empty()
                  : Optional.of(freeName(file, recorded == null ? "earlier" : "edited"));
            });
    remember(target, fresh.text());
    return aside.map(path -> new MovedAside(path, recorded != null));
  }

  /** The time is that of the file's last save, by which its owner will know it. */
  private static Path freeName(Path file, String word) throws IOException {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    String time =
        LocalDateTime.ofInstant(Files.getLastModifiedTime(file).toInstant(), ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm", Locale.ROOT));
    String stem = name.substring(0, dot) + "." + word + "-" + time;
    Path free = file.resolveSibling(stem + name.substring(dot));
    for (int copy = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); copy++) {
      free = file.resolveSibling(stem + "-" + copy + name.substring(dot));
    }
    return free;
  }

  private @Nullable String recorded(Path target) {
    try {
      return Files.readString(entryOf(target.toRealPath())).lines().findFirst().orElse(null);
    } catch (IOException unknown) {
      return null;
    }
  }

  private void remember(Path target, String checksum) {
    try {
      Path file = target.toRealPath();
      Files.createDirectories(folder);
      Files.writeString(entryOf(file), checksum + "\n" + file);
      if (ThreadLocalRandom.current().nextInt(SAVES_BETWEEN_SWEEPS) == 0) {
        sweep();
      }
    } catch (IOException | InvalidPathException e) {
      // The result is saved. Without its entry, the next one will move it aside.
    }
  }

  /** Forgets the results that are gone. */
  void sweep() throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String[] lines = Files.readString(entry).split("\n", 2);
        if (lines.length == 2 && Files.notExists(Path.of(lines[1]))) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  private Path entryOf(Path file) throws IOException {
    Checksum name = new Checksum();
    name.over(OutputStream.nullOutputStream())
        .write(file.toString().getBytes(StandardCharsets.UTF_8));
    return folder.resolve(name.text());
  }

  /** Two CRCs notice an edit as well as a digest would, which takes far longer to load. */
  private static final class Checksum {
    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    static String of(Path file) throws IOException {
      Checksum checksum = new Checksum();
      try (InputStream in = Files.newInputStream(file)) {
        in.transferTo(checksum.over(OutputStream.nullOutputStream()));
      }
      return checksum.text();
    }

    OutputStream over(OutputStream out) {
      return new CheckedOutputStream(new CheckedOutputStream(out, first), second);
    }

    String text() {
      return HexFormat.of().toHexDigits((first.getValue() << Integer.SIZE) | second.getValue());
    }
  }
}
