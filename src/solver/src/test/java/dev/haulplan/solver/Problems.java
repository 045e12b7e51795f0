package dev.haulplan.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes small problems as text: rows end with a semicolon, and a dash is an empty cell. */
final class Problems {
  private Problems() {}

  static TransportProblem.Builder problem(String supply, String demand, String costs) {
    return TransportProblem.builder(places("S", supply), places("D", demand), table(costs));
  }

  static List<Place> places(String prefix, String amounts) {
    List<Place> places = new ArrayList<>();
    for (String amount : amounts.split(" ", -1)) {
      places.add(Place.of(prefix + (places.size() + 1), new BigDecimal(amount)));
    }
    return places;
  }

  static RouteTable table(String text) {
    String[] rows = text.split("; ", -1);
    RouteTable.Builder table = RouteTable.builder(rows.length, rows[0].split(" ", -1).length);
    for (int i = 0; i < rows.length; i++) {
      String[] cells = rows[i].split(" ", -1);
      for (int j = 0; j < cells.length; j++) {
        if (!cells[j].equals("-")) {
          table.set(i, j, new BigDecimal(cells[j]));
        }
      }
    }
    return table.build();
  }

  static Optimal optimal(TransportProblem.Builder problem) {
    return (Optimal) Solver.solve(problem.build());
  }

  static Bottleneck bottleneck(TransportProblem.Builder problem) {
    return ((Infeasible) Solver.solve(problem.build())).bottleneck();
  }

  static Shipment shipment(int source, int destination, String quantity) {
    return new Shipment(source, destination, new BigDecimal(quantity));
  }
}
