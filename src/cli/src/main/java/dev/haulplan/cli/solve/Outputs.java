package dev.haulplan.cli.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.files.job.Job;
import dev.haulplan.files.saving.SafeFile;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.files.workbook.Workbooks;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides where each result goes, and never lets one replace a file that is not ours. */
final class Outputs {
  private static final Set<String> KEPT_FORMATS =
      Set.of("xlsm", "xltm", "xltx", "xls", "ods", "ots", "fods");

  private final Set<Path> inputFiles = new HashSet<>();
  private final Map<Input, Path> stems = new HashMap<>();
  private final @Nullable Path onlyFile;
  private final boolean inPlace;

  Outputs(List<Input> inputs, @Nullable String out, boolean inPlace) {
    this.inPlace = inPlace;
    Path given = out == null ? null : Path.of(out);
    boolean single = inputs.size() == 1 && !inputs.get(0).fromFolder();
    boolean folder = out != null && (!single || namesAFolder(out));
    if (given != null
        && folder
        && (Files.isRegularFile(given)
            || (!Files.exists(given) && extensionOf(given).equals("xlsx")))) {
      throw new Refusal("output.notAFolder", given);
    }
    onlyFile = folder ? null : given;
    // Settled before any file is solved, so that the names do not depend on which ends first.
    Set<String> claimed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Input input : inputs) {
      inputFiles.add(Inputs.identity(input.path()));
      Path beside = given == null ? input.path() : given.resolve(input.relative());
      String format = KEPT_FORMATS.contains(extensionOf(beside)) ? extensionOf(beside) : "xlsx";
      Path stem = beside.resolveSibling(input.stem());
      for (int copy = 2;
          !claimed.add(
              Inputs.identity(stem.resolveSibling(stem.getFileName() + ".solved." + format))
                  .toString());
          copy++) {
        stem = beside.resolveSibling(input.stem() + "-" + copy);
      }
      stems.put(input, stem);
    }
  }

  /** Saves a solved workbook, and returns where. */
  Path save(Input input, Job job, Snapshot asRead) {
    Path target = input.path();
    if (!inPlace) {
      Path stem = requireNonNull(stems.get(input));
      target =
          onlyFile != null
              ? onlyFile
              : stem.resolveSibling(stem.getFileName() + ".solved." + job.extension());
      check(target, job.extension());
    } else if (!job.keepsFormat()) {
      throw new Refusal("output.notInPlace", input.name(), job.extension());
    }
    save(
        target,
        out -> {
          job.write(out);
          if (inPlace && !Snapshot.of(input.path()).equals(asRead)) {
            throw new Refusal("output.changed", input.name());
          }
        });
    return target;
  }

  /** Refuses a target that would mislead by its name, or would replace someone's work. */
  void check(Path target, String extension) {
    if (inputFiles.contains(Inputs.identity(target))) {
      throw new Refusal("output.isInput", target);
    }
    if (!extensionOf(target).equals(extension) && !extensionOf(target).isEmpty()) {
      throw new Refusal("output.wrongExtension", target, extension);
    }
    if (Files.exists(target)
        && !(Files.isRegularFile(target) && (target.toFile().length() == 0 || isOurs(target)))) {
      throw new Refusal("output.notOurs", target);
    }
  }

  static void save(Path target, SafeFile.Content content) {
    checkClosed(target);
    try {
      Path folder = requireNonNull(target.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      SafeFile.write(target, content);
    } catch (AccessDeniedException e) {
      throw new Refusal("output.noAccess", target);
    } catch (IOException e) {
      String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
      throw new Refusal(
          "output.failed", target, reason != null ? reason : Message.of("output.noFolder"));
    }
  }

  /** A spreadsheet that has the file open would overwrite our result with its next save. */
  private static void checkClosed(Path target) {
    Path file = Inputs.identity(target);
    for (String lock : List.of("~$" + file.getFileName(), ".~lock." + file.getFileName() + "#")) {
      if (Files.exists(file) && Files.exists(file.resolveSibling(lock))) {
        throw new Refusal("output.open", target, lock);
      }
    }
  }

  private static boolean namesAFolder(String out) {
    Path path = Path.of(out);
    return out.endsWith("/")
        || out.endsWith("\\")
        || Files.isDirectory(path)
        || (extensionOf(path).isEmpty() && !Files.exists(path));
  }

  private static boolean isOurs(Path file) {
    try (WorkbookFile workbook = Workbooks.open(file)) {
      return ResultSheets.anyIn(workbook.book());
    } catch (Refusal e) {
      return false;
    }
  }

  private static String extensionOf(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.lastIndexOf('.') > 0
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }
}
