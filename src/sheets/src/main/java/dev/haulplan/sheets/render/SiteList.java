package dev.haulplan.sheets.render;

import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.solve.ChainPlan;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sites that a plan chooses among: which it keeps, what they cost, and how busy they are. */
final class SiteList {
  private static final int COST_COLUMN = 2;

  private final ChainPlan plan;
  private final SupplyChain chain;
  private final ListTable table;

  SiteList(ChainPlan plan, Words words) {
    this.plan = plan;
    chain = plan.chain();
    Map<Integer, BigDecimal> loads = new HashMap<>();
    Map<Integer, Set<Integer>> served = new HashMap<>();
    for (ChainPlan.LaneUse use : plan.laneUses()) {
      loads.merge(use.way().from(), use.load(), BigDecimal::add);
      served.computeIfAbsent(use.way().from(), unused -> new HashSet<>()).add(use.way().to());
    }
    boolean limited = plan.open().stream().anyMatch(site -> capacity(site) != null);
    table =
        new ListTable(words, chain.look())
            .texts("heading.site", "heading.decision")
            .money("heading.fixedCostPaid", "heading.fixedCostSaved")
            .quantities(chain.column(Input.SIZE).isEmpty() ? "heading.shipped" : "heading.load")
            .plainNumbers("heading.placesServed");
    if (limited) {
      table.quantities("heading.capacity").shares("heading.used");
    }
    Set<Integer> open = Set.copyOf(plan.open());
    for (int site :
        chain.sites().stream().sorted(Comparator.comparing(one -> !open.contains(one))).toList()) {
      BigDecimal cost = chain.column(Input.SITE_COST).get(site);
      BigDecimal load = loads.getOrDefault(site, BigDecimal.ZERO);
      BigDecimal capacity = capacity(site);
      if (open.contains(site)) {
        table.row(
            chain.name(site),
            words.say(
                chain.atOrZero(Input.MUST_OPEN, site).signum() > 0 ? "site.mustStay" : "site.keep"),
            cost,
            null,
            load,
            BigDecimal.valueOf(served.getOrDefault(site, Set.of()).size()),
            capacity,
            capacity == null || capacity.signum() == 0
                ? null
                : load.divide(capacity, MathContext.DECIMAL64));
      } else {
        table.row(chain.name(site), words.say("site.close"), null, cost, null, null, null, null);
      }
    }
  }

  /** Returns the row below it. */
  int draw(Page page, int top) {
    return table.drawSection(page, top, "chain.sites");
  }

  /** Returns the cells of the fixed costs that are paid, if it is drawn from {@code top} on. */
  Area costs(int top) {
    return table.column(top + 1, COST_COLUMN);
  }

  /** Returns the most that may leave over all periods, or null for no limit. */
  private @Nullable BigDecimal capacity(int site) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int period = 0; period < Math.max(1, chain.periods().size()); period++) {
      Slice slice = new Slice(Slice.ANY, chain.periods().isEmpty() ? Slice.ANY : period);
      Optional<BigDecimal> limit =
          Stream.of(Input.OUTBOUND_CAPACITY, Input.THROUGHPUT)
              .map(input -> chain.number(input, site, slice))
              .filter(Objects::nonNull)
              .min(Comparator.naturalOrder());
      if (limit.isEmpty()) {
        return ownSupply(site);
      }
      sum = sum.add(limit.get());
    }
    return sum;
  }

  /** A site that nothing reaches can send no more than its supply. */
  private @Nullable BigDecimal ownSupply(int site) {
    int[] rows =
        IntStream.range(0, chain.supply().count())
            .filter(row -> chain.supply().place(row) == site)
            .toArray();
    boolean bounds =
        rows.length > 0
            && Arrays.stream(rows).noneMatch(chain::isUnlimited)
            && Collections.disjoint(chain.inputs(), List.of(Input.SIZE, Input.OPENING_STOCK))
            && plan.laneUses().stream().noneMatch(use -> use.way().to() == site);
    return bounds
        ? Arrays.stream(rows)
            .mapToObj(chain.column(Input.SUPPLY)::getOrZero)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
        : null;
  }
}
