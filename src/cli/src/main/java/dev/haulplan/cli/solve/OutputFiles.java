package dev.haulplan.cli.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.files.job.FileJob;
import dev.haulplan.files.opening.Workbooks;
import dev.haulplan.files.saving.ResultLedger;
import dev.haulplan.files.saving.SafeFile;
import dev.haulplan.files.workbook.WorkbookFile;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.stored.ResultSheets;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.sheets.words.Words;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides where each result goes, and never lets one replace anything but our own work. */
final class OutputFiles {
  private static final Set<String> KEPT_FORMATS =
      Set.of("xlsm", "xltm", "xltx", "xls", "ods", "ots", "fods");

  /** Where a result went, and where the file that had its name went. */
  record Saved(Path path, Optional<ResultLedger.MovedAside> aside) {
    Optional<Message> notice() {
      return aside.map(
          old ->
              Message.of(
                  old.edited() ? "output.edited" : "output.earlier",
                  path,
                  String.valueOf(old.path().getFileName())));
    }
  }

  private final ResultLedger ledger;
  private final Set<Path> inputFiles = new HashSet<>();
  private final Map<GivenFile, Path> targets = new HashMap<>();
  private final Set<String> claimed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final @Nullable Path outPath;
  private final boolean toOneFile;
  private final boolean inPlace;

  OutputFiles(List<GivenFile> inputs, @Nullable String out, boolean inPlace, ResultLedger ledger) {
    this.ledger = ledger;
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
    outPath = given;
    toOneFile = given != null && !folder;
    // Settled before any file is solved, so that the names do not depend on which ends first.
    for (GivenFile input : inputs) {
      inputFiles.add(InputFiles.identity(input.path()));
      input.parts().forEach(part -> inputFiles.add(InputFiles.identity(part)));
      String format = extensionOf(input.path());
      targets.put(input, claim(input, KEPT_FORMATS.contains(format) ? format : "xlsx"));
    }
  }

  /** Returns a name that no other result of this run has. */
  private synchronized Path claim(GivenFile input, String format) {
    Path beside = outPath == null ? input.path() : outPath.resolve(input.relative());
    Path target = beside.resolveSibling(input.stem() + ".solved." + format);
    for (int copy = 2; !claimed.add(InputFiles.identity(target).toString()); copy++) {
      target = beside.resolveSibling(input.stem() + "-" + copy + ".solved." + format);
    }
    return target;
  }

  /** A file's content can turn out to be of another format than its name said. */
  private Path targetOf(GivenFile input, String format) {
    if (toOneFile) {
      return requireNonNull(outPath);
    }
    Path foreseen = requireNonNull(targets.get(input));
    return extensionOf(foreseen).equals(format) ? foreseen : claim(input, format);
  }

  /** Saves a solved workbook, and returns where. */
  Saved save(GivenFile input, FileJob job, FileStamp asRead) {
    Path target = input.path();
    if (!inPlace) {
      target = targetOf(input, job.extension());
      check(
          target,
          job.extension(),
          "output.notOurs",
          file -> ledger.knows(file) || holds(file, ResultSheets::anyIn));
    } else if (!job.keepsFormat()) {
      throw new Refusal("output.notInPlace", input.name(), job.extension());
    }
    return save(
        target,
        !inPlace,
        out -> {
          job.write(out);
          if (inPlace && !FileStamp.of(input.path()).equals(asRead)) {
            throw new Refusal("output.changed", input.name());
          }
        });
  }

  /** A summary has none of a workbook's data, so it may replace only another summary. */
  void checkSummary(Path target) {
    check(
        target,
        "xlsx",
        "output.notASummary",
        file ->
            holds(
                file,
                book ->
                    new ResultSheets(book, Words.english())
                        .existing(ResultSheets.Role.SUMMARY, new ResultSheets.Owner(null, 1))
                        .isPresent()));
  }

  /** Checks again, since a result of this run may have been saved there meanwhile. */
  Saved saveSummary(Path target, SafeFile.Content content) {
    checkSummary(target);
    return save(target, true, content);
  }

  /** Refuses a target that would mislead by its name, or would replace someone's work. */
  private void check(Path target, String extension, String refusalKey, Predicate<Path> wasOurs) {
    if (inputFiles.contains(InputFiles.identity(target))) {
      throw new Refusal("output.isInput", target);
    }
    if (!extensionOf(target).equals(extension) && !extensionOf(target).isEmpty()) {
      throw new Refusal("output.wrongExtension", target, extension);
    }
    if (Files.exists(target)
        && !(Files.isRegularFile(target)
            && (target.toFile().length() == 0 || wasOurs.test(target)))) {
      throw new Refusal(refusalKey, target);
    }
  }

  /** A workbook that is solved in place is no result: it is theirs, and stays out of the ledger. */
  private Saved save(Path target, boolean isResult, SafeFile.Content content) {
    checkClosed(target);
    try {
      Path folder = requireNonNull(target.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (isResult) {
        return new Saved(target, ledger.save(target, content));
      }
      SafeFile.write(target, content);
      return new Saved(target, Optional.empty());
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
    Path file = InputFiles.identity(target);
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

  private static boolean holds(Path file, Predicate<Book> wanted) {
    try (WorkbookFile workbook = Workbooks.open(file)) {
      return wanted.test(workbook.book());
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
