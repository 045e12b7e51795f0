package dev.haulplan.sheets.tables;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.NumberText;
import dev.haulplan.sheets.cells.View;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Tells a row of headings from a row of data. */
final class Headings {
  private static final int LOOK_AHEAD = 20;

  private final View view;
  private final Glossary glossary;

  Headings(View view, Glossary glossary) {
    this.view = view;
    this.glossary = glossary;
  }

  /** Returns the columns that have numbers in the next rows, up to the next row of headings. */
  BitSet numericColumns(Area area, int from) {
    BitSet numeric = new BitSet();
    for (int row = from; row <= Math.min(area.bottom(), from + LOOK_AHEAD); row++) {
      RowShape shape = RowShape.of(view, row, area);
      if (shape.numbers().isEmpty() && namesOver(row, numeric) > 1) {
        break;
      }
      numeric.or(shape.numbers());
    }
    return numeric;
  }

  /** Returns the headings among the rows of text before the first numbers, or -1. */
  int among(Area area, int from, int firstNumbers) {
    BitSet numeric = numericColumns(area, firstNumbers);
    int best = -1;
    for (int row = firstNumbers - 1; row >= from; row--) {
      if (covers(row, numeric) && (best < 0 || isBadData(area, best, row, numeric))) {
        best = row;
      } else if (best >= 0) {
        break;
      }
    }
    return best >= 0 && best + 1 < firstNumbers && holdsUnits(area, best + 1) ? best + 1 : best;
  }

  private boolean holdsUnits(Area area, int row) {
    BitSet names = RowShape.of(view, row, area).names();
    return glossary.headsUnits(view.label(row, area.left()))
        || (!names.isEmpty()
            && !names.get(area.left())
            && names.stream().filter(column -> glossary.namesAUnit(view.label(row, column))).count()
                    * 2
                >= names.cardinality());
  }

  /** Whether a row of text in the middle of a table starts another. */
  boolean startsAnother(Area area, int row, BitSet numericAbove) {
    BitSet below = numericColumns(area, row + 1);
    BitSet numeric = below.isEmpty() ? numericAbove : below;
    return covers(row, numeric) && (namesOver(row, numeric) > 1 || namesMeasures(row, numeric));
  }

  /** Whether the numbers of a row only number the columns, or are codes. */
  boolean isNumbered(Area area, int row) {
    RowShape shape = RowShape.of(view, row, area);
    RowShape next = RowShape.of(view, row + 1, area);
    double[] values =
        shape.numbers().stream().mapToDouble(at -> NumberText.roughly(view, row, at)).toArray();
    if (values.length < 2
        || next.size() == 0
        || shape.numbers().get(area.left())
        || shape.numbers().stream().anyMatch(at -> view.formula(row, at) != null)
        || Arrays.stream(values).filter(value -> value == Math.rint(value)).distinct().count()
            < values.length) {
      return false;
    }
    boolean serial = IntStream.range(1, values.length).allMatch(k -> values[k] == values[0] + k);
    boolean openCorner = !shape.names().get(area.left()) || next.numbers().get(area.left());
    boolean captionsBeside =
        shape.names().stream().anyMatch(at -> at > area.left() && next.numbers().get(at));
    double largestBelow =
        next.numbers().stream()
            .filter(shape.numbers()::get)
            .mapToDouble(at -> NumberText.roughly(view, row + 1, at))
            .max()
            .orElse(0);
    boolean codes =
        Arrays.stream(values).allMatch(value -> value >= Math.max(1000, 4 * largestBelow))
            && !glossary.mayNameAMeasure(view.label(row, area.left()));
    return (serial && (openCorner || values.length > 2)) || captionsBeside || codes;
  }

  private boolean covers(int row, BitSet numeric) {
    boolean onlyMarks =
        numeric.stream()
            .mapToObj(column -> Content.at(view, row, column))
            .allMatch(content -> content == Content.MARK);
    int names = onlyMarks ? 0 : namesOver(row, numeric);
    return numeric.cardinality() > 2
        ? names > 1 && (names * 3 >= numeric.cardinality() || namesMeasures(row, numeric))
        : names > 0 && (names == numeric.cardinality() || namesMeasures(row, numeric));
  }

  /** A first row with a word for its number is as full as the headings above it, and says less. */
  private boolean isBadData(Area area, int row, int above, BitSet numeric) {
    BitSet missing = RowShape.of(view, row, area).names();
    boolean labelled = missing.get(area.left());
    missing.andNot(RowShape.of(view, above, area).names());
    return labelled
        && missing.isEmpty()
        && namesMeasures(above, numeric)
        && !namesMeasures(row, numeric);
  }

  private boolean namesMeasures(int row, BitSet numeric) {
    return numeric.stream().anyMatch(column -> glossary.mayNameAMeasure(view.label(row, column)));
  }

  /** Counts the different names. One that is merged across counts once. */
  private int namesOver(int row, BitSet numeric) {
    return (int)
        numeric.stream()
            .mapToObj(column -> view.label(row, column))
            .filter(label -> label.chars().anyMatch(Character::isLetterOrDigit))
            .distinct()
            .count();
  }
}
