package dev.haulplan.sheets.model;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.solver.Way;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the places and ways of a chain by the names that a planner types. */
public final class RouteNames {
  private final SupplyChain chain;
  private final Map<String, List<Integer>> places = new HashMap<>();

  public RouteNames(SupplyChain chain) {
    this.chain = chain;
    for (int place = 0; place < chain.placeCount(); place++) {
      places.computeIfAbsent(Text.key(chain.name(place)), unused -> new ArrayList<>()).add(place);
    }
  }

  /** A source and a destination may share a name. */
  public List<Integer> places(String name) {
    return places.getOrDefault(Text.key(name), List.of());
  }

  /**
   * Returns the open ways, in the order of their lanes. Unless goods pass through, there is a way
   * from every source to every destination, whether or not it has a cost.
   */
  public List<Way> ways(String from, String to) {
    List<Way> ways = new ArrayList<>();
    for (int start : places(from)) {
      for (int end : places(to)) {
        List<Way> open = open(start, end);
        ways.addAll(open);
        if (open.isEmpty()
            && !chain.passesThrough()
            && chain.supply().has(start)
            && chain.demand().has(end)) {
          ways.add(chain.wayBetween(start, end));
        }
      }
    }
    return ways;
  }

  /** Returns those of one carrier. */
  public List<Way> ways(String from, String to, String carrier) {
    return ways(from, to).stream()
        .filter(
            way ->
                Text.key(Objects.requireNonNullElse(chain.carrier(way), ""))
                    .equals(Text.key(carrier)))
        .toList();
  }

  /** Whether a name had to be numbered to tell it from another. */
  public boolean repeatsNames() {
    return places.keySet().stream().anyMatch(key -> key.endsWith("(2)"));
  }

  /** Returns 0 for a way that does not exist. */
  public BigDecimal unitCost(Way way) {
    return Objects.requireNonNullElse(chain.cost(way), BigDecimal.ZERO);
  }

  private List<Way> open(int start, int end) {
    Lanes lanes = chain.lanes();
    return Stream.concat(
            lanes.between(start, end).mapToObj(lane -> lanes.way(lane, false)),
            lanes.between(end, start).mapToObj(lane -> lanes.way(lane, true)))
        .filter(chain::isOpen)
        .sorted(Comparator.comparingInt(Way::link))
        .toList();
  }
}
