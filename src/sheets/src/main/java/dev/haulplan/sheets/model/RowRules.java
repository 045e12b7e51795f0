package dev.haulplan.sheets.model;

import dev.haulplan.solver.Rule;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the rules of a general chain allow each row of supply and demand to do. */
public final class RowRules {
  /** The priority of demand that goes short only because its product is in short supply. */
  public static final BigDecimal LAST_TIER = BigDecimal.valueOf(Long.MAX_VALUE);

  private final SupplyChain chain;
  private final Map<Integer, BigDecimal> scarce = new TreeMap<>();

  public RowRules(SupplyChain chain) {
    this.chain = chain;
    if (chain.settings().demandRule() == null) {
      findScarceProducts();
    }
  }

  /** Returns how much is lacking of each scarce product, where no rule says what gives way. */
  public Map<Integer, BigDecimal> lackByProduct() {
    return Collections.unmodifiableMap(scarce);
  }

  public BigDecimal leastProduced(int row) {
    return chain
        .column(supplyRule(row) == Rule.AT_MOST ? Input.SUPPLY_MINIMUM : Input.SUPPLY)
        .getOrZero(row);
  }

  /** Returns null for no limit. */
  public @Nullable BigDecimal mostProduced(int row) {
    return chain.isUnlimited(row) || supplyRule(row) == Rule.AT_LEAST
        ? null
        : chain.column(Input.SUPPLY).getOrZero(row);
  }

  public boolean mayGoShort(int row) {
    return !isFirm(row) || isScarce(row);
  }

  /** Returns how much of a row of demand may stay undelivered. */
  public BigDecimal mostShort(int row) {
    return !mayGoShort(row)
        ? BigDecimal.ZERO
        : chain
            .column(Input.DEMAND)
            .getOrZero(row)
            .subtract(chain.column(Input.DEMAND_MINIMUM).getOrZero(row));
  }

  /** Whether more than a row's amount may be delivered. */
  public boolean takesMore(int row) {
    return demandRule(row) == Rule.AT_LEAST;
  }

  /** Returns the tier in which a row's shortage is made least, or null if only its cost counts. */
  public @Nullable BigDecimal priority(int row) {
    BigDecimal given = chain.column(Input.PRIORITY).get(row);
    return given == null && isScarce(row) ? LAST_TIER : given;
  }

  private boolean isFirm(int row) {
    return demandRule(row) != Rule.AT_MOST
        && chain.column(Input.SHORTAGE_PENALTY).get(row) == null
        && chain.column(Input.PRIORITY).get(row) == null;
  }

  private boolean isScarce(int row) {
    return scarce.containsKey(Math.max(0, chain.demand().product(row)));
  }

  private Rule supplyRule(int row) {
    int place = chain.supply().place(row);
    Rule own = chain.produces(place) ? chain.ownRule(place) : null;
    Rule side = chain.settings().supplyRule();
    return own != null ? own : Objects.requireNonNullElse(side, Rule.AT_MOST);
  }

  private Rule demandRule(int row) {
    int place = chain.demand().place(row);
    Rule own = chain.ownRule(place);
    return own != null && !chain.produces(place)
        ? own
        : Objects.requireNonNullElse(chain.settings().demandRule(), Rule.EXACTLY);
  }

  private void findScarceProducts() {
    Map<Integer, BigDecimal> lacking = new HashMap<>();
    for (int row = 0; row < chain.demand().count(); row++) {
      if (isFirm(row)) {
        lacking.merge(
            Math.max(0, chain.demand().product(row)),
            chain.column(Input.DEMAND).getOrZero(row),
            BigDecimal::add);
      }
    }
    for (int row = 0; row < chain.supply().count(); row++) {
      BigDecimal most = mostProduced(row);
      lacking.computeIfPresent(
          Math.max(0, chain.supply().product(row)),
          (product, left) -> most == null ? null : left.subtract(most));
    }
    lacking.forEach(
        (product, left) -> {
          Slice slice = new Slice(product, Slice.ANY);
          BigDecimal stock =
              IntStream.range(0, chain.placeCount())
                  .mapToObj(place -> chain.numberOrZero(Input.OPENING_STOCK, place, slice))
                  .reduce(BigDecimal.ZERO, BigDecimal::add);
          if (left.compareTo(stock) > 0) {
            scarce.put(product, left.subtract(stock));
          }
        });
  }
}
