package dev.haulplan.sheets.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Grid;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class OwnPlanCellsTest {
  private static final String AMOUNTS =
      """
      Plant | Product | Supply
      Leeds | Flour | 30
      Leeds | Sugar | 10
      Derby | Flour | 30
      Derby | Sugar | 30

      Customer | Product | Demand
      York | Flour | 10
      York | Sugar | 15
      Hull | Flour | 20
      """;

  private static List<Integer> written(String rates, String cells) {
    return Grid.of(rates)
        .sheet("Amounts", AMOUNTS)
        .solve("plan=Data!" + cells)
        .edits()
        .cells()
        .stream()
        .flatMap(edit -> edit.values().stream())
        .map(BigDecimal::intValue)
        .toList();
  }

  @Test
  void aRowForOneProductGetsThatProductsQuantity() {
    String rates =
        """
        From | To | Product | Cost | Plan
        Leeds | York | Flour | 1
        Leeds | York | Sugar | 2
        Derby | York | Flour | 4
        Derby | York | Sugar | 5
        Derby | Hull | Flour | 2
        """;

    assertThat(written(rates, "E2:E6")).containsExactly(10, 10, 0, 5, 20);
  }

  @Test
  void aRowForAllProductsGetsTheirSum() {
    String rates = "From | To | Cost | Plan\nLeeds | York | 1\nDerby | York | 4\nDerby | Hull | 2";

    assertThat(written(rates, "D2:D4")).containsExactly(20, 5, 20);
  }
}
