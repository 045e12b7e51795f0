package dev.haulplan.sheets.solve;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.model.ChainDraft;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Faults;
import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A chain with some of its numbers changed. Whatever is not changed stays as in the base. */
final class ChangedChain {
  /** A change by an amount starts from 0 where these are blank. For the others there is none. */
  private static final Set<Input> ZERO_IF_BLANK =
      EnumSet.of(
          Input.SUPPLY,
          Input.DEMAND,
          Input.MINIMUM,
          Input.SUPPLY_MINIMUM,
          Input.DEMAND_MINIMUM,
          Input.STORAGE_COST,
          Input.SHORTAGE_PENALTY,
          Input.SOURCE_COST,
          Input.HANDLING_COST,
          Input.OUTBOUND_COST,
          Input.OPENING_STOCK,
          Input.TRANSIT);

  /** These have to be met to the unit. */
  private static final Set<Input> AMOUNTS =
      EnumSet.of(Input.SUPPLY, Input.DEMAND, Input.OPENING_STOCK);

  final SupplyChain base;
  final ChainAdditions additions;
  private final Map<Input, Map<Slice, Map<Integer, BigDecimal>>> changes =
      new EnumMap<>(Input.class);
  private boolean rounded;

  ChangedChain(SupplyChain base) {
    this.base = base;
    additions = new ChainAdditions(base);
  }

  /** Returns the number as it stands now. A change is never wider than what it replaces. */
  @Nullable BigDecimal number(Input input, int index, Slice slice) {
    Map<Slice, Map<Integer, BigDecimal>> own = changes.getOrDefault(input, Map.of());
    for (Slice wider : slice.equals(Slice.ALL) ? List.of(slice) : slice.andWider()) {
      BigDecimal changed = own.getOrDefault(wider, Map.of()).get(index);
      if (changed != null) {
        return changed;
      }
    }
    BigDecimal given =
        input == Input.SOURCE_COST && !base.foldedSourceCosts().isEmpty()
            ? base.foldedSourceCosts().get(index)
            : base.number(input, index, slice);
    return input == Input.SUPPLY && base.isUnlimited(index) ? null : given;
  }

  /** Whether it has a number for any product or period. A cost that means "no route" is none. */
  boolean has(Input input, int index) {
    return Stream.concat(Stream.of(Slice.ALL), slicesOf(input))
        .anyMatch(slice -> ChainDraft.isRoute(number(input, index, slice)));
  }

  /** Returns the slices to change one by one, so that no narrower number hides the change. */
  List<Slice> slices(Input input, ScenarioTarget target) {
    Collection<Integer> products =
        axis(
            target.products(),
            base.products(),
            slicesOf(input).anyMatch(slice -> slice.product() != Slice.ANY));
    Collection<Integer> periods =
        axis(
            target.periods(),
            base.periods(),
            slicesOf(input).anyMatch(slice -> slice.period() != Slice.ANY));
    return products.stream()
        .flatMap(product -> periods.stream().map(period -> new Slice(product, period)))
        .toList();
  }

  /** Returns whether there was a number to change. */
  boolean change(Input input, int index, Slice slice, Adjustment adjustment) {
    BigDecimal old = number(input, index, slice);
    BigDecimal value =
        adjustment.applyTo(ChainDraft.isRoute(old) ? old : blank(input, index, adjustment));
    if (value != null
        && base.isWhole()
        && AMOUNTS.contains(input)
        && value.stripTrailingZeros().scale() > 0) {
      value = value.setScale(0, RoundingMode.HALF_UP);
      rounded = true;
    }
    if (value != null) {
      set(input, index, slice, value);
    }
    return value != null;
  }

  void set(Input input, int index, Slice slice, BigDecimal value) {
    changes
        .computeIfAbsent(input, unused -> new LinkedHashMap<>())
        .computeIfAbsent(slice, unused -> new LinkedHashMap<>())
        .put(index, value);
  }

  /** Whether an amount was rounded, since the chain's quantities are whole. */
  boolean hasRounded() {
    return rounded;
  }

  /** Refuses numbers that do not make a problem, naming the cells of the scenario. */
  SupplyChain build(Object address) {
    return draft(address).finish(List.of(), base.look(), base.origin());
  }

  ChainDraft draft(Object address) {
    ChainDraft draft = base.redraft(new Faults(), (input, index) -> address);
    additions.addTo(draft);
    changes.forEach(
        (input, bySlice) ->
            bySlice.forEach(
                (slice, values) ->
                    values.forEach(
                        (index, value) ->
                            draft.set(
                                input,
                                index,
                                slice,
                                input == Input.SOURCE_COST
                                    ? value.subtract(base.foldedSourceCosts().getOrZero(index))
                                    : value))));
    keepOpenAmounts(draft);
    keepOwnRules(draft);
    keepDemandFirm(draft);
    return draft;
  }

  private @Nullable BigDecimal blank(Input input, int index, Adjustment adjustment) {
    // In a general chain a penalty, even one of 0, lets demand go short.
    boolean none =
        !ZERO_IF_BLANK.contains(input)
            || (input == Input.SUPPLY && base.isUnlimited(index))
            || (base.isGeneral() && input == Input.SHORTAGE_PENALTY)
            || (adjustment.kind() == Adjustment.Kind.BY_SHARE
                && (base.isGeneral() || input == Input.SOURCE_COST));
    return none ? null : BigDecimal.ZERO;
  }

  private Stream<Slice> slicesOf(Input input) {
    return Stream.concat(
        base.slices(input).keySet().stream(),
        changes.getOrDefault(input, Map.of()).keySet().stream());
  }

  private static Collection<Integer> axis(Set<Integer> named, List<String> all, boolean varies) {
    return !named.isEmpty()
        ? named
        : varies ? IntStream.range(0, all.size()).boxed().toList() : List.of(Slice.ANY);
  }

  /** An amount that stands for "no limit" has to stay beyond what the changed ones can move. */
  private void keepOpenAmounts(ChainDraft draft) {
    BigDecimal all = total(Input.SUPPLY).add(total(Input.DEMAND));
    IntStream.range(0, base.supply().count())
        .filter(row -> base.isUnlimited(row) && !isChanged(Input.SUPPLY, row))
        .forEach(row -> draft.beyondReach(Input.SUPPLY, row, all));
    IntStream.range(0, base.demand().count())
        .filter(row -> takesAnyAmount(base.demand().place(row)) && !isChanged(Input.DEMAND, row))
        .forEach(row -> draft.beyondReach(Input.DEMAND, row, all));
  }

  /** Whether a row has closed a site. */
  boolean isShut(int site) {
    return isChanged(Input.MUST_OPEN, site)
        && requireNonNull(number(Input.MUST_OPEN, site, Slice.ALL)).signum() == 0;
  }

  boolean takesAnyAmount(int place) {
    return !base.isGeneral() && base.hasNoLimit(place) && !base.produces(place);
  }

  private boolean isChanged(Input input, int row) {
    return changes.getOrDefault(input, Map.of()).getOrDefault(Slice.ALL, Map.of()).containsKey(row);
  }

  private BigDecimal total(Input amount) {
    return IntStream.range(0, additions.placeCount())
        .boxed()
        .flatMap(place -> additions.rowsOf(amount.per(), place).stream())
        .map(
            row ->
                Objects.requireNonNullElse(
                        number(amount, row.index(), Slice.ALL),
                        base.column(amount).getOrZero(row.index()))
                    .abs())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** A place's rule that only repeats the default follows the changed totals, as that would. */
  private void keepOwnRules(ChainDraft draft) {
    boolean covered =
        IntStream.range(0, base.placeCount())
                .mapToObj(base::balance)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .signum()
            >= 0;
    for (int place = 0; place < base.placeCount(); place++) {
      Rule rule = base.ownRule(place);
      int side = base.balance(place).signum();
      Rule usual = (covered ? side > 0 : side < 0) ? Rule.AT_MOST : Rule.EXACTLY;
      if (rule != null && rule != usual && (side != 0 || rule == Rule.AT_LEAST)) {
        draft.rule(place, rule);
      }
    }
  }

  /** Penalties that a plain flow leaves unused must not start to count as it becomes general. */
  private void keepDemandFirm(ChainDraft draft) {
    Rule given = base.settings().demandRule();
    if (!base.isGeneral()
        && changes.keySet().stream().anyMatch(Input::isBeyondPlainFlow)
        && (given == null
            ? total(Input.SUPPLY).compareTo(total(Input.DEMAND)) >= 0
            : given != Rule.AT_MOST)) {
      draft.clear(Input.SHORTAGE_PENALTY);
    }
  }
}
