package dev.haulplan.sheets.report;

import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.Extras;
import dev.haulplan.sheets.solve.SavingOnToday;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.Breach;
import dev.haulplan.solver.Change;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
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

  public static Message of(SupplyChain model, Breach breach) {
    Way way = breach.way();
    return Message.of(
        "breach." + Spelling.of(breach.kind()),
        way != null ? model.route(way) : model.name(breach.place()),
        Digits.forReading(breach.actual()),
        Digits.forReading(breach.limit()));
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
      Object amount =
          today.signum() == 0
              ? Digits.forReading(saving)
              : Message.of(
                  "saving.withShare",
                  Digits.forReading(saving),
                  Digits.percent(saving, today, RoundingMode.DOWN));
      sentences.add(Message.of(model.isProfit() ? "saving.earns" : "saving.saves", amount));
    } else {
      sentences.add(
          saving.signum() == 0
              ? Message.of("saving.none")
              : Message.of("saving.worse", Digits.forReading(saving.negate())));
    }
    return Message.sentences(sentences);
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
    Optional.ofNullable(extras.saving()).ifPresent(saving -> lines.add(of(model, saving)));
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
