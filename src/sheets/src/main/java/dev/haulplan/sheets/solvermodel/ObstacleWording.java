package dev.haulplan.sheets.solvermodel;

import dev.haulplan.sheets.cells.Kind;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.formulas.Cell;
import dev.haulplan.sheets.formulas.FormulaObstacle;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Words what keeps a model from being a linear programme, naming each cell once. */
final class ObstacleWording {

  private final Faults inputs = new Faults();
  private final Set<Cell> seen = new HashSet<>();
  private final Map<String, Message> parts = new LinkedHashMap<>();

  boolean isEmpty() {
    return inputs.isEmpty() && parts.isEmpty();
  }

  /**
   * Whether any is a bad input or a formula that cannot be followed, and so says nothing of the
   * model's kind.
   */
  boolean leaveTheKindOpen() {
    return !inputs.isEmpty()
        || parts.containsKey("solver.unknownPart")
        || parts.containsKey("solver.unknownFormula");
  }

  private void add(Message part) {
    parts.putIfAbsent(part.key(), part);
  }

  void add(FormulaObstacle obstacle) throws BrokenModel {
    Range where = obstacle.where().range();
    String what = obstacle.what();
    if (obstacle.kind() == FormulaObstacle.Cause.ERROR) {
      addError(obstacle);
    } else if (obstacle.kind() == FormulaObstacle.Cause.CIRCULAR) {
      add(Message.of("solver.circular", where));
    } else if (obstacle.kind() == FormulaObstacle.Cause.UNKNOWN) {
      add(
          what.isBlank()
              ? Message.of("solver.unknownFormula", where)
              : Message.of("solver.unknownPart", where, Text.excerpt(what)));
    } else {
      String key = what.equals("*") || what.equals("/") ? "solver.product" : "solver.nonLinear";
      parts.putIfAbsent(
          "solver.nonLinear",
          Message.sentences(List.of(Message.of(key, where, what), Message.of(restating(what)))));
    }
  }

  void refuseIfAny() {
    inputs.refuseIfAny();
    if (!parts.isEmpty()) {
      throw new Refusal(
          Message.sentences(
              Stream.concat(parts.values().stream(), Stream.of(Message.of("solver.advice")))
                  .toList()));
    }
  }

  /** Returns the key of the usual way to say the same in a linear model. */
  private static String restating(String function) {
    return switch (function) {
      case "IF",
          "IFS",
          "SIGN",
          "SUMIF",
          "SUMIFS",
          "COUNTIF",
          "COUNTIFS",
          "AND",
          "OR",
          "=",
          "<>",
          "<",
          "<=",
          ">",
          ">=" ->
          "solver.restateIf";
      case "MAX" -> "solver.restateMax";
      case "MIN" -> "solver.restateMin";
      case "ABS" -> "solver.restateAbs";
      case "ROUND", "ROUNDUP", "ROUNDDOWN", "INT", "TRUNC", "CEILING", "FLOOR" ->
          "solver.restateRounding";
      case "INDEX", "MATCH", "VLOOKUP", "HLOOKUP", "XLOOKUP", "LOOKUP", "CHOOSE" ->
          "solver.restateLookup";
      case "*" -> "solver.restateProduct";
      case "/" -> "solver.restateRatio";
      default -> "solver.onlyLinear";
    };
  }

  private void addError(FormulaObstacle obstacle) throws BrokenModel {
    List<Cell> shown =
        obstacle.inputs().stream()
            .filter(cell -> cell.kind() == Kind.ERROR || cell.kind() == Kind.UNCALCULATED)
            .toList();
    for (Cell cell : shown.isEmpty() ? List.of(obstacle.where()) : shown) {
      // A total whose cells were deleted leaves no model; an input that shows an error can be
      // mended.
      if (cell.equals(obstacle.where())
          && obstacle.what().equals("#REF!")
          && cell.formula() != null) {
        throw new BrokenModel(Message.of("solver.lostCells", cell.range()));
      }
      if (seen.add(cell)) {
        inputs.add(
            !shown.isEmpty() && cell.kind() == Kind.UNCALCULATED
                ? Message.of("fault.uncalculated", cell.range())
                : Message.of(
                    "fault.error", cell.range(), shown.isEmpty() ? obstacle.what() : cell.text()));
      }
    }
  }
}
