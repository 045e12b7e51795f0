package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * A limit of a general chain, and by how much it would have to give.
 *
 * @param isCeiling whether it is the most of something, and not the least
 */
public record LimitChange(ChainLimit limit, boolean isCeiling, BigDecimal amount) {
  /** Whether it is about demand that is not delivered. */
  public boolean isOfDemand() {
    return limit.input().per() == Input.Per.DESTINATION;
  }

  /** Whether the planner's figure would have to rise. */
  public boolean raises() {
    return isCeiling && !isOfDemand() && limit.input() != Input.OPENING_STOCK;
  }

  /** Returns the product and the period that it is about, as far as the chain has any. */
  public Slice slice(SupplyChain chain) {
    int index = limit.index();
    Slice slice =
        switch (limit.input().per()) {
          case SOURCE -> new Slice(chain.supply().product(index), chain.supply().period(index));
          case DESTINATION ->
              new Slice(chain.demand().product(index), chain.demand().period(index));
          case GROUP -> chain.groups().get(index).slice();
          default -> limit.slice();
        };
    return chain.slice(slice.product(), slice.period());
  }

  /** Returns the place that it is about, or both ends of its lane or group. */
  public List<Integer> places(SupplyChain chain) {
    int index = limit.index();
    return switch (limit.input().per()) {
      case SOURCE -> List.of(chain.supply().place(index));
      case DESTINATION -> List.of(chain.demand().place(index));
      case NODE -> List.of(index);
      case ROUTE -> List.of(chain.lanes().from(index), chain.lanes().to(index));
      case GROUP ->
          Stream.of(chain.groups().get(index).from(), chain.groups().get(index).to())
              .filter(place -> place != Slice.ANY)
              .toList();
      default -> List.of();
    };
  }
}
