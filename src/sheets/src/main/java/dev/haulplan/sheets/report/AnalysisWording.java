package dev.haulplan.sheets.report;

import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.EverySiteKept;
import dev.haulplan.sheets.solve.Extras;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.SavingOnToday;
import dev.haulplan.sheets.solve.Solution;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Change;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Words the findings of the analyses. */
public final class AnalysisWording {
  private AnalysisWording() {}

  public static Message of(SupplyChain model, Change change) {
    Way way = change.way();
    return Message.of(
        "change." + Spelling.of(change.kind()),
        way != null ? model.route(way) : model.name(change.place()),
        Digits.forReading(change.amount()));
  }

  /** Says what today's plan comes to, and how ours compares. */
  public static Message of(SupplyChain model, SavingOnToday comparison) {
    BigDecimal today = comparison.objective();
    BigDecimal saving = comparison.saving();
    List<Message> sentences =
        new ArrayList<>(
            List.of(
                Message.of(
                    model.isProfit() ? "saving.todayProfit" : "saving.today",
                    Digits.forReading(today))));
    if (!comparison.feasible()) {
      sentences.add(Message.of("saving.breaks", comparison.breaches().size()));
    }
    if (saving.signum() > 0) {

      sentences.add(
          Message.of(model.isProfit() ? "saving.earns" : "saving.saves", withShare(saving, today)));
    } else {
      sentences.add(
          saving.signum() == 0
              ? Message.of("saving.none")
              : Message.of("saving.worse", Digits.forReading(saving.negate())));
    }
    return Message.sentences(sentences);
  }

  /** Says what the plan saves against today, and against keeping every site. */
  public static List<Message> savings(Report.Answered report) {
    List<Message> lines = new ArrayList<>();
    Optional.ofNullable(report.extras().saving())
        .ifPresent(saving -> lines.add(of(report.model(), saving)));
    EverySiteKept everySite = report.extras().everySite();
    if (everySite != null && report.solution() instanceof FeasiblePlan plan) {
      lines.add(
          everySite
              .solution()
              .map(kept -> againstEverySite(plan, kept))
              .orElse(Message.of("saving.everySiteUnknown")));
    }
    return lines;
  }

  private static Message againstEverySite(FeasiblePlan plan, Solution everySite) {
    if (!(everySite instanceof FeasiblePlan kept)) {
      return Message.of("saving.everySiteFails");
    }
    Message saving = savingOn(kept, plan.chain(), plan.objective());
    return kept.isProven() && kept.shortage().compareTo(plan.shortage()) < 0
        ? Message.sentences(
            List.of(
                saving,
                Message.of(
                    "saving.everySiteDelivers",
                    Digits.forReading(plan.shortage().subtract(kept.shortage())))))
        : saving;
  }

  /** Of a search that was stopped, only its bound is certain. */
  private static Message savingOn(FeasiblePlan kept, SupplyChain model, BigDecimal total) {
    BigDecimal theirs = Objects.requireNonNullElse(kept.bound(), kept.objective());
    BigDecimal saving = model.isProfit() ? total.subtract(theirs) : theirs.subtract(total);
    if (saving.signum() > 0) {
      return Message.of(
          kept.isProven() ? "saving.onEverySite" : "saving.onEverySiteAtLeast",
          withShare(saving, theirs),
          Digits.forReading(theirs));
    }
    return kept.isProven()
        ? Message.of("saving.everySiteAsGood", Digits.forReading(theirs))
        : Message.of("saving.everySiteUnknown");
  }

  private static Object withShare(BigDecimal saving, BigDecimal whole) {
    return whole.signum() == 0
        ? Digits.forReading(saving)
        : Message.of(
            "saving.withShare",
            Digits.forReading(saving),
            Digits.percent(saving, whole, RoundingMode.DOWN));
  }

  /** Returns a sentence on each extra of a report, for a host that has room for little. */
  public static List<Message> inBrief(Report.Answered report) {
    SupplyChain model = report.model();
    Extras extras = report.extras();
    List<Message> lines = new ArrayList<>();
    if (report.solution() instanceof ChainPlan plan) {
      lines.addAll(DecisionWording.inBrief(plan));
    }
    Optional.ofNullable(extras.repair())
        .ifPresent(
            repair ->
                lines.add(
                    Message.of(
                        "repair.brief",
                        Message.some(
                            repair.changes().stream().map(change -> of(model, change)).toList(),
                            4))));
    lines.addAll(savings(report));
    Optional.ofNullable(extras.sensitivity())
        .ifPresent(
            sensitivity ->
                lines.addAll(BestImprovements.of(model, sensitivity).stream().limit(2).toList()));
    if (!extras.scenarios().isEmpty()) {
      lines.add(
          Message.of(
              "scenario.count",
              extras.scenarios().stream().filter(scenario -> scenario.solution() != null).count()));
    }
    return lines;
  }
}
