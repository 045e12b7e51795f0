package dev.haulplan.files.parsing;

import dev.haulplan.files.formulas.CalculationContext;
import dev.haulplan.sheets.Pipeline;
import dev.haulplan.sheets.cells.A1;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.CellFormula;
import dev.haulplan.sheets.cells.DefinedName;
import dev.haulplan.sheets.cells.ExcelTable;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Builds a workbook with a Solver model, cell by cell. Formulas get no useful stored value unless
 * one follows an arrow, as in {@code =A1*2->14}; an apostrophe keeps a number as text.
 */
final class Workbook {
  private final Map<String, Map<Area, String>> sheets = new LinkedHashMap<>();
  private final Map<String, DefinedName> names = new LinkedHashMap<>();
  private final List<Consumer<Sheet.Builder>> extras = new ArrayList<>();
  private final List<ExcelTable> tables = new ArrayList<>();
  private String sheet = "Data";
  private int constraints;

  /**
   * Two plants and three towns. The cheapest plan costs 87: Leeds sends 6 to York and 4 to Hull,
   * and Derby 4 to Hull and 5 to Bath.
   */
  static Workbook classic() {
    return new Workbook()
        .at(
            "A1",
            """
                  | York | Hull | Bath |
            Leeds | 2    | 4    | 9    |
            Derby | 7    | 6    | 7    |

                  | York | Hull | Bath | Sent | | Supply
            Leeds |      |      |      | =SUM(B6:D6) | <= | 10
            Derby |      |      |      | =SUM(B7:D7) | <= | 12
                  | =SUM(B6:B7) | =SUM(C6:C7) | =SUM(D6:D7)
                  | >=   | >=   | >=
            Demand | 6   | 8    | 5
            Total | =SUMPRODUCT(B2:D3,B6:D7)
            """)
        .minimise("B11", "B6:D7")
        .require("E6:E7", "<=", "G6:G7")
        .require("B8:D8", ">=", "B10:D10");
  }

  /** The best mix earns 36: 2 doors and 6 windows. */
  static Workbook productMix() {
    return new Workbook().withProductMix();
  }

  Workbook withProductMix() {
    return at(
            "A1",
            """
                     | Doors | Windows | Used
            Make     |       |
            Profit   | 3     | 5       | =SUMPRODUCT(B3:C3,B2:C2)
            Frames   | 1     | 0       | =SUMPRODUCT(B4:C4,B2:C2) | 4
            Glass    | 0     | 2       | =SUMPRODUCT(B5:C5,B2:C2) | 12
            Assembly | 3     | 2       | =SUMPRODUCT(B6:C6,B2:C2) | 18
            """)
        .minimise("D3", "B2:C2")
        .solver("typ", "1")
        .require("D4:D6", "<=", "E4:E6");
  }

  /** Goes on with another sheet. */
  Workbook sheet(String name) {
    sheet = name;
    constraints = 0;
    return this;
  }

  /** Fills cells from a corner on. They are separated by bars, and an empty one is cleared. */
  Workbook at(String corner, String cells) {
    Area start = A1.area(corner).orElseThrow();
    String[] lines = cells.lines().toArray(String[]::new);
    for (int row = 0; row < lines.length; row++) {
      String[] texts = lines[row].split("\\|", -1);
      for (int column = 0; column < texts.length; column++) {
        put(start.top() + row, start.left() + column, texts[column].strip());
      }
    }
    return this;
  }

  Workbook put(int row, int column, Object content) {
    sheets
        .computeIfAbsent(sheet, unused -> new LinkedHashMap<>())
        .put(Area.cell(row, column), content.toString());
    return this;
  }

  /** Gives cells of the first sheet one shared formula, or one array formula. */
  Workbook fill(String cells, String formula, boolean array) {
    Area area = A1.area(cells).orElseThrow();
    CellFormula one = new CellFormula(formula, area.top(), area.left(), array ? area : null);
    extras.add(
        builder -> {
          for (int k = 0; k < area.size(); k++) {
            int row = area.top() + k / area.columns();
            int column = area.left() + k % area.columns();
            builder.number(row, column, 0).formula(row, column, one);
          }
        });
    return this;
  }

  Workbook minimise(String objective, String changing) {
    return solver("opt", absolute(objective))
        .solver("adj", absolute(changing))
        .solver("typ", "2")
        .solver("neg", "1");
  }

  Workbook require(String left, String relation, String right) {
    int code = List.of("<=", "=", ">=", "int", "bin", "dif").indexOf(relation) + 1;
    constraints++;
    return solver("lhs" + constraints, absolute(left))
        .solver("rel" + constraints, "" + code)
        .solver("rhs" + constraints, absolute(right))
        .solver("num", "" + constraints);
  }

  /** Forgets the sheet's constraints as Solver does: their names stay behind. */
  Workbook afresh() {
    constraints = 0;
    return solver("num", "0");
  }

  Workbook solver(String name, String formula) {
    return name(sheet, "solver_" + name, formula);
  }

  Workbook name(String scope, String name, String formula) {
    names.put(scope + "!" + name, new DefinedName(name, scope, formula, false));
    return this;
  }

  /** Makes a table of cells whose first row holds the headings. */
  Workbook table(String name, String cells, String... columns) {
    tables.add(
        new ExcelTable(
            name, new Range(sheet, A1.area(cells).orElseThrow()), 1, 0, List.of(columns)));
    return this;
  }

  Book book() {
    List<Sheet> built = new ArrayList<>();
    sheets.forEach(
        (name, cells) -> {
          Sheet.Builder builder = Sheet.builder(name);
          cells.forEach((area, content) -> write(builder, area.top(), area.left(), content));
          if (built.isEmpty()) {
            extras.forEach(extra -> extra.accept(builder));
          }
          built.add(builder.build());
        });
    return new Book(built, List.copyOf(names.values()), Set.of())
        .withTables(new CalculationContext(tables, false));
  }

  ModelOutcome solve() {
    return solve(Settings.NONE, Map.of());
  }

  ModelOutcome solve(Settings settings, Map<Input, String> ranges) {
    return solve(new Request(null, ranges, settings, Words.english()));
  }

  ModelOutcome solve(Request request) {
    return new ModelOutcome(Pipeline.run(book(), request, FormulaParsing.parser()));
  }

  ModelOutcome answering(String answer) {
    return solve(Request.everything().answering(List.of(Answer.parse(answer))));
  }

  private String absolute(String text) {
    return Arrays.stream(text.split(",", -1))
        .map(part -> A1.area(part).map(area -> new Range(sheet, area).absolute()).orElse(part))
        .collect(Collectors.joining(","));
  }

  private static void write(Sheet.Builder builder, int row, int column, String content) {
    if (content.startsWith("=") && content.length() > 1) {
      String[] halves = content.substring(1).split("->", 2);
      write(builder, row, column, halves.length == 2 ? halves[1] : "0");
      builder.formula(row, column, new CellFormula(halves[0], row, column));
    } else if (content.matches("-?[0-9]+(\\.[0-9]+)?")) {
      builder.number(row, column, Double.parseDouble(content));
    } else if (content.startsWith("#")) {
      builder.error(row, column, content);
    } else if (!content.isEmpty()) {
      builder.text(row, column, content.startsWith("'") ? content.substring(1) : content);
    }
  }
}
