package dev.haulplan.sheets.report;

import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.solve.FeasiblePlan;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Words what a plan decides: which sites to keep, how many trucks to send, who goes short. */
public final class DecisionWording {
  private static final int MOST_NAMED = 6;

  private DecisionWording() {}

  /** Returns the line that a plan opens with. It has no full stop. */
  public static Message headline(ChainPlan plan) {
    return sites(plan).or(() -> trucks(plan)).orElseGet(() -> extent(plan));
  }

  /** Returns the choice of sites, if there is one to make. */
  static Optional<Message> sites(FeasiblePlan plan) {
    SupplyChain chain = plan.chain();
    Set<Integer> open = Set.copyOf(plan.open());
    List<Object> kept = names(chain, plan.open());
    List<Object> closed =
        names(chain, chain.sites().stream().filter(site -> !open.contains(site)).toList());
    if (closed.isEmpty()) {
      return kept.isEmpty() ? Optional.empty() : Optional.of(Message.of("decision.keepAll", kept));
    }
    if (open.size() > MOST_NAMED && chain.sites().size() - open.size() > MOST_NAMED) {
      return Optional.of(Message.of("decision.keepSome", open.size(), chain.sites().size()));
    }
    return Optional.of(
        kept.isEmpty()
            ? Message.of("decision.closeAll", closed)
            : Message.of("decision.keepAndClose", kept, closed));
  }

  /** Returns a sentence on the trucks, unless the headline says as much. */
  public static List<Message> besidesHeadline(ChainPlan plan) {
    return sites(plan).isPresent() ? inBrief(plan) : List.of();
  }

  static Optional<Message> shortage(FeasiblePlan plan) {
    List<Message> lacking =
        plan.shortByPlace().entrySet().stream()
            .sorted(Map.Entry.<Integer, BigDecimal>comparingByValue().reversed())
            .map(
                gap ->
                    Message.of(
                        "place.named",
                        plan.chain().name(gap.getKey()),
                        Digits.forReading(gap.getValue())))
            .toList();
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "decision.short",
                Digits.forReading(plan.shortage()),
                Message.some(lacking, MOST_NAMED)));
  }

  /** Returns the sentences that the outcome of a solve leaves unsaid. */
  static List<Message> inBrief(ChainPlan plan) {
    return trucks(plan).map(DecisionWording::sentence).stream().toList();
  }

  static Message sentence(Message line) {
    return Message.of("decision.sentence", line);
  }

  public static List<Object> names(SupplyChain chain, List<Integer> places) {
    return Message.some(places.stream().map(chain::name).toList(), MOST_NAMED);
  }

  private static Optional<Message> trucks(ChainPlan plan) {
    List<ChainPlan.LaneUse> uses = plan.truckUses();
    return uses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "decision.trucks",
                uses.stream().mapToLong(ChainPlan.LaneUse::trucks).sum(),
                plan.fill(uses).movePointRight(2).setScale(0, RoundingMode.DOWN)));
  }

  private static Message extent(ChainPlan plan) {
    int products = plan.chain().products().size();
    int periods = plan.chain().periods().size();
    if (products > 1) {
      return periods > 1
          ? Message.of("decision.productsAndPeriods", products, periods)
          : Message.of("decision.products", products);
    }
    return periods > 1 ? Message.of("decision.periods", periods) : Message.of("plan.title");
  }
}
