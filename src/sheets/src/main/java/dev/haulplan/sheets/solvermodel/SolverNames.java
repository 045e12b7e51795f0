package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.Formula;
import dev.haulplan.sheets.formulas.FormulaParser;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The hidden names in which Excel's Solver, OpenSolver and LibreOffice keep one model. */
final class SolverNames {
  private final Book book;
  private final Function<String, Optional<String>> stored;

  /** For a copied sheet whose names still point at the original, the name of that original. */
  private final @Nullable String original;

  private final String sheet;

  private SolverNames(
      Book book,
      String sheet,
      Function<String, Optional<String>> stored,
      @Nullable String original) {
    this.book = book;
    this.sheet = sheet;
    this.stored = stored;
    this.original = original;
  }

  private static Function<String, Optional<String>> scopedTo(Book book, @Nullable String scope) {
    return name -> book.nameIn(scope, "solver_" + name).map(DefinedName::formula);
  }

  /** Returns the model that belongs to a sheet: its own, or one that changes the sheet's cells. */
  static Optional<SolverNames> of(Book book, String sheet) {
    SolverNames own = new SolverNames(book, sheet, scopedTo(book, sheet), null);
    if (own.text("adj").isPresent()) {
      String home = own.home().orElse(sheet);
      if (home.equals(sheet)) {
        return Optional.of(own);
      }
      return own.isCopyOf(home)
          ? Optional.of(new SolverNames(book, sheet, own.stored, home))
          : Optional.empty();
    }
    return book.names().stream()
        .filter(name -> name.name().equalsIgnoreCase("solver_adj"))
        .map(name -> new SolverNames(book, sheet, scopedTo(book, name.sheet()), null))
        .filter(other -> other.home().equals(Optional.of(sheet)))
        .findFirst()
        .or(() -> fromGoogleSheets(book, sheet));
  }

  private static Optional<SolverNames> fromGoogleSheets(Book book, String sheet) {
    Map<String, String> entries = OpenSolverSheet.modelOf(book, sheet);
    return entries.containsKey("adj")
        ? Optional.of(
            new SolverNames(book, sheet, name -> Optional.ofNullable(entries.get(name)), null))
        : Optional.empty();
  }

  /**
   * Whether OpenSolver has worked on the workbook. It leaves out an entry that is at its default.
   */
  boolean isOfOpenSolver() {
    return book.names().stream()
        .anyMatch(name -> name.name().toLowerCase(Locale.ROOT).startsWith("opensolver_"));
  }

  boolean isCopy() {
    return original != null;
  }

  Optional<String> text(String name) {
    return stored
        .apply(name)
        .map(found -> found.strip().replaceFirst("^=", ""))
        .filter(text -> !text.isEmpty());
  }

  int number(String name, int ifAbsent) {
    return text(name)
        .map(text -> text.replace("\"", ""))
        .filter(text -> text.matches("[0-9]{1,7}(\\.0*)?"))
        .map(text -> (int) Double.parseDouble(text))
        .orElse(ifAbsent);
  }

  /** Returns nothing where the name is missing, has lost its cells or cannot be parsed. */
  Optional<Formula> formula(String name, FormulaParser parser) {
    return text(name)
        .filter(text -> !text.contains("#REF!"))
        .flatMap(parser::parse)
        .map(this::onOwnSheet);
  }

  private Formula onOwnSheet(Formula formula) {
    if (formula instanceof Formula.Call call) {
      return new Formula.Call(
          call.function(), call.arguments().stream().map(this::onOwnSheet).toList());
    }
    return formula instanceof Formula.Reference cells
            && original != null
            && original.equalsIgnoreCase(cells.sheet())
        ? new Formula.Reference(
            sheet, null, cells.top(), cells.left(), cells.bottom(), cells.right())
        : formula;
  }

  /** Returns the sheet of the first changing cells, where their address shows it. */
  private Optional<String> home() {
    return text("adj")
        .map(text -> text.startsWith("(") ? text.substring(1) : text)
        .map(
            text ->
                text.substring(
                    0,
                    text.indexOf('!', text.startsWith("'") ? Math.max(0, text.indexOf("'!")) : 0)
                        + 1))
        .flatMap(A1::sheetOf)
        .flatMap(book::sheet)
        .map(Sheet::name);
  }

  /** Whether this sheet has a formula of its own where the other has the objective. */
  private boolean isCopyOf(String home) {
    return text("opt")
        .flatMap(text -> A1.range(text, sheet))
        .filter(objective -> objective.sheet().equalsIgnoreCase(home))
        .flatMap(
            objective ->
                book.sheet(sheet)
                    .map(own -> own.formula(objective.area().top(), objective.area().left())))
        .isPresent();
  }
}
