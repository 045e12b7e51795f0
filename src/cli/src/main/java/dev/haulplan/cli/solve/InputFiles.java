package dev.haulplan.cli.solve;

import dev.haulplan.files.saving.ResultLedger;
import dev.haulplan.sheets.words.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the names on the command line into the files to solve, each once and in a fixed order. */
final class InputFiles {
  private static final Pattern SOLVABLE =
      Pattern.compile(
          "(?is).*\\.(xlsx|xlsm|xltx|xltm|xlsb|xls|ods|ots|fods|mht|mhtml|csv|tsv|json|min)");
  private static final Pattern LOCK_OR_RESULT =
      Pattern.compile("(?is)(~\\$|\\.).*|.*(\\.solved|" + ResultLedger.ASIDE + ")\\.[^.]+");

  private final Map<Path, GivenFile> inputs = new LinkedHashMap<>();
  private final Set<Path> ownOutputs = new HashSet<>();

  private InputFiles() {}

  /** Returns at least one input. What this run will write is not taken from a folder. */
  static List<GivenFile> gather(List<String> names, @Nullable String out, @Nullable Path summary) {
    InputFiles found = new InputFiles();
    Stream.of(out == null ? null : Path.of(out), summary)
        .filter(Objects::nonNull)
        .map(InputFiles::identity)
        .forEach(found.ownOutputs::add);
    for (String name : names) {
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        if (found.addFolder(path, path) == 0) {
          found.add(new GivenFile(name, path, path, true, Message.of("solve.emptyFolder", name)));
        }
      } else {
        found.add(new GivenFile(name, path, path.getFileName(), false, null));
      }
    }
    return List.copyOf(found.inputs.values());
  }

  /** Returns the files as one input, whose result is named after the first name that was given. */
  static GivenFile together(List<String> names, List<GivenFile> files) {
    Path first = Path.of(names.get(0));
    // The likes of "." name no result, and one beside them would land outside the folder.
    boolean unnamed = first.getFileName() == null || first.endsWith(".") || first.endsWith("..");
    Path path = unnamed ? files.get(0).path() : first;
    return new GivenFile(
        String.join(" + ", names),
        path,
        Objects.requireNonNullElse(path.getFileName(), path),
        false,
        files.stream().map(GivenFile::fault).filter(Objects::nonNull).findFirst().orElse(null),
        files.stream().map(GivenFile::path).toList());
  }

  /** Returns the same path for every way to name a file, whether or not it exists yet. */
  static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path full = path.toAbsolutePath().normalize();
      return full.getParent() == null
          ? full
          : identity(full.getParent()).resolve(full.getFileName());
    }
  }

  private int addFolder(Path root, Path folder) {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      entries = listing.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      add(
          new GivenFile(
              folder.toString(),
              folder,
              folder,
              true,
              Message.of("solve.unreadableFolder", folder)));
      return 1;
    }
    int count = 0;
    for (Path entry : entries) {
      String name = entry.getFileName().toString();
      if (LOCK_OR_RESULT.matcher(name).matches() || ownOutputs.contains(identity(entry))) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        count += Files.isSymbolicLink(entry) ? 0 : addFolder(root, entry);
      } else if (SOLVABLE.matcher(name).matches()) {
        add(new GivenFile(entry.toString(), entry, root.relativize(entry), true, null));
        count++;
      }
    }
    return count;
  }

  private void add(GivenFile input) {
    inputs.putIfAbsent(identity(input.path()), input);
  }
}
