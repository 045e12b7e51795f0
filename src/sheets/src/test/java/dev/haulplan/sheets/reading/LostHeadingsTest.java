package dev.haulplan.sheets.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Solved;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blanks or scrambles the headings of what each layout of the corpus is read from. */
class LostHeadingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "Qxzv"})
  void theyNeverGiveAnotherPlanInSilenceAndSeldomNone(String stem) {
    List<String> silent = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    int tried = 0;
    for (Layout layout : Layout.all()) {
      Solved before = layout.grid().solve();
      Layout changed = withoutHeadings(layout, before, stem);
      if (!changed.equals(layout) && before.questions().isEmpty()) {
        Solved after = changed.grid().solve();
        tried++;
        if (after.questions().isEmpty()
            && !Layout.outcomeOf(after).equals(Layout.outcomeOf(before))) {
          (after.outcome().hasAnswer() ? silent : lost)
              .add(layout.name() + ": " + after.outcome().reports().get(0).message());
        }
      }
    }

    assertThat(tried).isGreaterThan(40);
    assertThat(silent).isEmpty();
    assertThat(lost).as("refused with nothing to answer").hasSizeLessThanOrEqualTo(tried / 20);
  }

  /** A list has its heading before its first cell, and a matrix in its corner. */
  private static Layout withoutHeadings(Layout layout, Solved solved, String stem) {
    Map<String, String> sheets = new LinkedHashMap<>(layout.sheets());
    int count = 0;
    for (Range range :
        solved.outcome().reports().stream()
            .filter(Report.Answered.class::isInstance)
            .flatMap(report -> report.reading().ranges().values().stream())
            .toList()) {
      Area area = range.area();
      int row = area.top() - (area.rows() > 1 ? 1 : 0);
      int column = area.left() - (area.columns() > 1 || area.rows() == 1 ? 1 : 0);
      List<String> lines = new ArrayList<>(sheets.get(range.sheet()).lines().toList());
      String[] cells = row < 0 ? new String[0] : lines.get(row).split("\\|", -1);
      if (column >= 0 && column < cells.length && cells[column].matches("(?s)[^=]*\\p{L}[^=]*")) {
        cells[column] = stem.isEmpty() ? "" : stem + (char) ('a' + count++);
        lines.set(row, String.join("|", cells));
        sheets.put(range.sheet(), String.join("\n", lines) + "\n");
      }
    }
    return layout.with(sheets);
  }
}
