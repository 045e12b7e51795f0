package dev.haulplan.server.addin;

import dev.haulplan.sheets.render.Picture;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Words;
import org.jspecify.annotations.Nullable;

/** A plan's flows as SVG, drawn at two widths because its labels cannot shrink with it. */
record ShownPicture(String narrow, String wide, String description) {
  private static final int NARROW = 280;
  private static final int WIDE = 680;

  static @Nullable ShownPicture of(Report.Answered report, Words words) {
    return report
        .solution()
        .anyPlan()
        .flatMap(
            plan ->
                Picture.of(plan, words, NARROW)
                    .flatMap(
                        narrow ->
                            Picture.of(plan, words, WIDE)
                                .map(
                                    wide ->
                                        new ShownPicture(
                                            narrow.svg(), wide.svg(), wide.description()))))
        .orElse(null);
  }
}
