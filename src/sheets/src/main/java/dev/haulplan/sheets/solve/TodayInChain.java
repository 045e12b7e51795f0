package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.NumberColumn;
import dev.haulplan.sheets.model.ShipmentGroup;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Load;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Costs today's plan in a general chain. It gives only each route's total, so the chain is solved
 * with those totals fixed: whatever it leaves open is settled in its favour.
 */
final class TodayInChain {
  /** The limits that today's plan may break and still be costed. */
  private static final Set<Input> LIMITS =
      EnumSet.of(
          Input.SUPPLY,
          Input.DEMAND,
          Input.CAPACITY,
          Input.MINIMUM,
          Input.SUPPLY_MINIMUM,
          Input.DEMAND_MINIMUM,
          Input.THROUGHPUT,
          Input.STORAGE_LIMIT,
          Input.OUTBOUND_CAPACITY,
          Input.SITE_MINIMUM,
          Input.MOST_OPEN,
          Input.MOST_SOURCES,
          Input.MINIMUM_IF_USED,
          Input.GROUP_MINIMUM,
          Input.GROUP_CAPACITY,
          Input.CARRIER_LEAST_SHARE,
          Input.CARRIER_GREATEST_SHARE,
          Input.WHOLE);

  private final SupplyChain chain;
  private final List<Load> current;
  private final Function<SupplyChain, Solution> solver;

  private TodayInChain(
      SupplyChain chain, List<Load> current, Function<SupplyChain, Solution> solver) {
    this.chain = chain;
    this.current = current;
    this.solver = solver;
  }

  /** Returns null, after a note on why, if today's plan has no cost. */
  static @Nullable SavingOnToday compare(
      ChainPlan best,
      List<Load> current,
      Function<SupplyChain, Solution> solver,
      List<Message> notes) {
    try {
      SavingOnToday saving = new TodayInChain(best.chain(), current, solver).savingOf(best);
      if (best.chain().products().size() > 1 || best.chain().periods().size() > 1) {
        notes.add(Message.of("saving.byTotals"));
      }
      return saving;
    } catch (Refusal refusal) {
      notes.add(Message.of("saving.notCosted", refusal.reason()));
    } catch (EngineFailure failure) {
      notes.add(Message.of("saving.notCosted", failure.reason()));
    }
    return null;
  }

  private SavingOnToday savingOf(ChainPlan best) {

    for (Load load : current) {
      if (!chain.isOpen(load.way())) {
        throw new Refusal("saving.noRate", chain.route(load.way()));
      }
    }
    List<Message> breaches = new ArrayList<>();
    Optional<FeasiblePlan> today = planWithout(Set.of());
    if (today.isEmpty()) {
      Set<Input> waived = EnumSet.copyOf(LIMITS);
      waived.retainAll(chain.inputs());
      today = planWithout(waived);
      // Each kind of limit that can be kept is put back, so that the rest are those at fault.
      for (Input limit : today.isEmpty() ? List.<Input>of() : List.copyOf(waived)) {
        waived.remove(limit);
        Optional<FeasiblePlan> kept = planWithout(waived);
        if (kept.isPresent()) {
          today = kept;
        } else {
          waived.add(limit);
          breaches.add(Message.of("breach.ofInput", limit.title()));
        }
      }
    }
    BigDecimal total = today.orElseThrow(() -> new Refusal("saving.unbalanced")).objective();
    BigDecimal saving = total.subtract(best.objective());
    return new SavingOnToday(current, total, chain.isProfit() ? saving.negate() : saving, breaches);
  }

  private Optional<FeasiblePlan> planWithout(Set<Input> waived) {
    ChainDraft draft = new ChangedChain(chain).draft(Input.CURRENT.title());
    // Today pays for the sites that it uses, however many the plan is to have.
    draft.clear(Input.LEAST_OPEN);
    for (Input limit : waived) {
      if (limit == Input.SUPPLY) {
        liftSupply(draft);
      } else if (limit == Input.DEMAND) {
        liftDemand(draft, waived.contains(Input.SUPPLY));
      } else {
        draft.clear(limit);
      }
    }
    totals()
        .forEach(
            (group, total) -> {
              int index = draft.group(group);
              draft.set(Input.GROUP_MINIMUM, index, total);
              draft.set(Input.GROUP_CAPACITY, index, total);
            });
    Optional<FeasiblePlan> plan =
        solver.apply(draft.finish(List.of(), chain.look(), null)).anyPlan();
    if (plan.filter(found -> !found.isProven()).isPresent()) {
      throw new Refusal("saving.outOfTime");
    }
    return plan;
  }

  private void liftSupply(ChainDraft draft) {
    BigDecimal all = current.stream().map(Load::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
    NumberColumn supply = chain.column(Input.SUPPLY);
    supply
        .indices()
        .forEach(row -> draft.beyondReach(Input.SUPPLY, row, supply.getOrZero(row).add(all)));
  }

  /** With "at least" more may arrive, and with a penalty less. */
  private void liftDemand(ChainDraft draft, boolean supplyToo) {
    draft.rules(
        supplyToo
            ? Rule.AT_MOST
            : Objects.requireNonNullElse(chain.settings().supplyRule(), Rule.AT_MOST),
        Rule.AT_LEAST);
    for (int row = 0; row < chain.demand().count(); row++) {
      draft.set(Input.SHORTAGE_PENALTY, row, chain.column(Input.SHORTAGE_PENALTY).getOrZero(row));
    }
  }

  /** Returns what goes between each two places, and what of that with each carrier. */
  private Map<ShipmentGroup, BigDecimal> totals() {
    Map<ShipmentGroup, BigDecimal> totals = new LinkedHashMap<>();
    BiConsumer<Way, BigDecimal> add =
        (way, quantity) ->
            Stream.<@Nullable String>of(null, chain.carrier(way))
                .distinct()
                .forEach(
                    carrier ->
                        totals.merge(
                            new ShipmentGroup(way.from(), way.to(), carrier, Slice.ALL),
                            quantity,
                            BigDecimal::add));
    new ChangedRoutes(new ChangedChain(chain))
        .of(ScenarioTarget.EVERYTHING)
        .forEach(way -> add.accept(way, BigDecimal.ZERO));
    current.forEach(load -> add.accept(load.way(), load.quantity()));
    return totals;
  }
}
