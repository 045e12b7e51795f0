package dev.haulplan.sheets.report;

import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.solve.Solution;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words what a scenario changes, and what comes of it beside the base. */
public final class ScenarioWording {
  private static final int MOST_MOVES = 3;

  private ScenarioWording() {}

  /** Returns the sentences on its result: why it has no plan, or how its plan differs. */
  public static List<Message> result(Solution base, Solution scenario) {
    if (!(scenario instanceof FeasiblePlan plan)) {
      return List.of(OutcomeWording.of(scenario, 0));
    }
    List<Message> sentences = new ArrayList<>();
    if (!plan.isProven()) {
      sentences.add(OutcomeWording.status(plan, 0));
    }
    Optional<FeasiblePlan> before = base.anyPlan();
    if (before.isPresent() && !base.chain().sites().isEmpty()) {
      addSites(sentences, "scenario.opens", plan, before.get());
      addSites(sentences, "scenario.closes", before.get(), plan);
    } else {
      DecisionWording.sites(plan).map(DecisionWording::sentence).ifPresent(sentences::add);
    }
    if (plan.shortage().compareTo(before.map(FeasiblePlan::shortage).orElse(BigDecimal.ZERO))
        != 0) {
      DecisionWording.shortage(plan).ifPresent(sentences::add);
    }
    before.map(old -> moves(old, plan)).ifPresent(sentences::add);
    return sentences;
  }

  private static void addSites(
      List<Message> sentences, String key, FeasiblePlan has, FeasiblePlan lacks) {
    List<Integer> sites = has.open().stream().filter(site -> !lacks.open().contains(site)).toList();
    if (!sites.isEmpty()) {
      sentences.add(Message.of(key, DecisionWording.names(has.chain(), sites)));
    }
  }

  private static Message moves(FeasiblePlan base, FeasiblePlan plan) {
    List<Message> largest =
        RouteChange.between(base.loads(), plan.routes()).stream()
            .limit(MOST_MOVES)
            .map(
                change ->
                    Message.of(
                        change.difference().signum() > 0 ? "scenario.more" : "scenario.less",
                        plan.chain().route(change.way()),
                        Digits.forReading(change.difference().abs())))
            .toList();
    return largest.isEmpty()
        ? Message.of("scenario.sameRoutes")
        : Message.of("scenario.moves", largest);
  }
}
