package dev.haulplan.sheets;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.words.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Keeps a workbook's other Solver models from spoiling its shipping problem: one that gives no plan
 * is left as it is, and becomes a warning there.
 */
final class Asides {
  record Reported(Finding finding, Report report) {}

  private Asides() {}

  /** Returns the reports in the order of their findings. */
  static List<Reported> solve(List<Finding> findings, Function<Finding, Report> solver) {
    int main = mainOf(findings);
    Map<Integer, Reported> reported = new TreeMap<>();
    Map<Integer, Reported> passedOver = new TreeMap<>();
    List<Finding> noted = new ArrayList<>(findings);
    for (int k = 0; main >= 0 && k < findings.size(); k++) {
      Finding finding = findings.get(k);
      if (finding.isAside()) {
        Report report = solver.apply(finding);
        if (report instanceof Report.Solved solved && solved.objective().isPresent()) {
          reported.put(k, new Reported(finding, report));
        } else {
          passedOver.put(k, new Reported(finding, report));
          Message note = Message.of("solver.passedOver", finding.sheet(), report.message());
          noted.set(main, noted.get(main).noting(note));
        }
      }
    }
    for (int k = 0; k < findings.size(); k++) {
      if (main < 0 || !findings.get(k).isAside()) {
        reported.put(k, new Reported(findings.get(k), solver.apply(noted.get(k))));
      }
    }
    // A refusal has no warnings to carry them, and nothing left to spoil.
    if (main >= 0 && !(requireNonNull(reported.get(main)).report() instanceof Report.Solved)) {
      reported.putAll(passedOver);
    }
    return List.copyOf(reported.values());
  }

  /** Adds a note about the workbook to a finding that is never passed over. */
  static void note(List<Finding> findings, Message note) {
    int kept = Math.max(0, mainOf(findings));
    findings.set(kept, findings.get(kept).noting(note));
  }

  /** Leaves out what a solve is sure to pass over. */
  static List<Finding> withoutUnreadable(List<Finding> findings) {
    return mainOf(findings) < 0
        ? findings
        : findings.stream().filter(finding -> finding.isReadable() || !finding.isAside()).toList();
  }

  private static int mainOf(List<Finding> findings) {
    return IntStream.range(0, findings.size())
        .filter(k -> findings.get(k) instanceof Finding.OfChain found && found.isReadable())
        .findFirst()
        .orElse(-1);
  }
}
