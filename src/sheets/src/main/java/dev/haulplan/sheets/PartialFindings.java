package dev.haulplan.sheets;

import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.List;

/** Decides what becomes of findings that lack so much that they may be no problem at all. */
final class PartialFindings {
  private static final int MOST_NAMED = 8;

  private PartialFindings() {}

  static void thinOut(List<Finding> findings) {
    // What only might be a problem is left alone while there is a clear one.
    if (findings.stream().anyMatch(PartialFindings::isClear)) {
      passOverPartial(findings);
    } else if (findings.stream().anyMatch(PartialFindings::hasAmounts)) {
      findings.removeIf(finding -> isPartial(finding) && !hasAmounts(finding));
    } else {
      findings.stream()
          .filter(finding -> isPartial(finding) && !finding.isReadable())
          .findFirst()
          .ifPresent(
              lacking ->
                  findings.removeIf(finding -> isPartial(finding) && !finding.equals(lacking)));
    }
  }

  static boolean isPartial(Finding finding) {
    return finding instanceof Finding.OfChain found && found.reading().isPartial();
  }

  private static boolean isClear(Finding finding) {
    return !isPartial(finding) && (finding.isReadable() || !finding.isAside());
  }

  private static boolean hasAmounts(Finding finding) {
    return finding instanceof Finding.OfChain found
        && found.isReadable()
        && found.reading().choices().isComplete();
  }

  /** A sheet that loses its only findings is named, unless a question does that. */
  private static void passOverPartial(List<Finding> findings) {
    List<String> skipped =
        new ArrayList<>(findings.stream().map(Finding::sheet).distinct().toList());
    findings.removeIf(PartialFindings::isPartial);
    for (Finding kept : findings) {
      skipped.remove(kept.sheet());
      if (kept instanceof Finding.OfChain found) {
        found.reading().choices().ranges().values().forEach(range -> skipped.remove(range.sheet()));
        found.reading().questions().forEach(question -> skipped.remove(question.about().sheet()));
      }
    }
    if (!skipped.isEmpty()) {
      Asides.note(
          findings, Message.of("warning.sheetsPassedOver", Message.some(skipped, MOST_NAMED)));
    }
  }
}
