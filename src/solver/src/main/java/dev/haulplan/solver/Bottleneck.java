package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.List;

/**
 * Places that must move more than they can: a minimum cut, in the problem's own terms.
 *
 * <p>On the {@link Side#DEMAND} side, the destinations need {@code required}. The sources have
 * {@code available}, of which minimums send {@code routeMinimum} elsewhere, and all other sources
 * can add only {@code routeCapacity}. The {@link Side#SUPPLY} side is the mirror image. Either list
 * of places may be empty.
 *
 * @param side the side whose places are in need
 * @param sources indices of the sources at the bottleneck, ascending
 * @param destinations indices of the destinations at the bottleneck, ascending
 * @param required the least that the places in need must receive or ship
 * @param available the most that their partners on the other side can ship or receive
 * @param fullRoutes the routes with a capacity above 0 between places in need and places outside
 * @param routeCapacity the sum of those capacities
 * @param minimumRoutes the routes with a minimum above 0 between partners and places outside
 * @param routeMinimum the sum of those minimums
 */
public record Bottleneck(
    Side side,
    List<Integer> sources,
    List<Integer> destinations,
    BigDecimal required,
    BigDecimal available,
    List<Route> fullRoutes,
    BigDecimal routeCapacity,
    List<Route> minimumRoutes,
    BigDecimal routeMinimum) {

  /** Which places are in need. */
  public enum Side {
    /** Destinations cannot get what they must, or sources cannot cover their routes' minimums. */
    DEMAND,
    /** Sources cannot ship what they must, or destinations cannot take their routes' minimums. */
    SUPPLY
  }

  /** Copies the lists. */
  public Bottleneck {
    sources = List.copyOf(sources);
    destinations = List.copyOf(destinations);
    fullRoutes = List.copyOf(fullRoutes);
    minimumRoutes = List.copyOf(minimumRoutes);
  }

  /** Returns the amount that cannot be moved. */
  public BigDecimal shortfall() {
    return required.add(routeMinimum).subtract(available).subtract(routeCapacity);
  }
}
