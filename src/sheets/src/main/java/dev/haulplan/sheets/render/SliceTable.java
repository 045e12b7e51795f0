package dev.haulplan.sheets.render;

import dev.haulplan.sheets.model.AmountRows;
import dev.haulplan.sheets.model.Slice;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Figures of places or routes, by product and period. Periods go across the page, or else products;
 * a product that does not go across joins the label.
 */
final class SliceTable {
  /** Beyond this, most cells of a column for each product would be empty. */
  private static final int MOST_PRODUCTS_ACROSS = 24;

  /** Beyond this, totals over all bands would outgrow a formula. */
  private static final int MOST_PERIODS_TOTALLED = 1000;

  final CrossTable table;
  private final SupplyChain chain;
  private final Words words;
  private final boolean byPeriod;
  private final boolean byProduct;

  /** {@code valueKey} heads the only column of a chain with nothing to go across. */
  SliceTable(
      SupplyChain chain,
      Words words,
      String corner,
      String valueKey,
      Function<Stream<BigDecimal>, NumberStyle> formats) {
    this.chain = chain;
    this.words = words;
    byPeriod = chain.periods().size() > 1;
    int products = chain.products().size();
    byProduct = !byPeriod && products > 1 && products <= MOST_PRODUCTS_ACROSS;
    List<String> headings =
        byPeriod ? chain.periods() : byProduct ? chain.products() : List.of(words.say(valueKey));
    table = new CrossTable(words, corner, headings, formats);
  }

  static SliceTable ofQuantities(SupplyChain chain, Words words, String corner, String valueKey) {
    return new SliceTable(chain, words, corner, valueKey, NumberStyle.quantities(chain.look()));
  }

  SliceTable totals(boolean across, boolean below) {
    table.totals(across && chain.periods().size() <= MOST_PERIODS_TOTALLED, below);
    return this;
  }

  /** Returns the key of the row that it went into. */
  Object add(Object subject, String label, Slice slice, BigDecimal value, CrossTable.Mark mark) {
    Object key = List.of(subject, namesProduct(slice) ? slice.product() : Slice.ANY);
    table.row(
        key,
        namesProduct(slice)
            ? words.say("chain.withProduct", label, chain.products().get(slice.product()))
            : label);
    table.put(
        key, Math.max(0, byPeriod ? slice.period() : byProduct ? slice.product() : 0), value, mark);
    return key;
  }

  Object add(AmountRows rows, int row, BigDecimal value, CrossTable.Mark mark) {
    int place = rows.place(row);
    return add(
        place, chain.name(place), new Slice(rows.product(row), rows.period(row)), value, mark);
  }

  private boolean namesProduct(Slice slice) {
    return !byProduct && chain.products().size() > 1 && slice.product() != Slice.ANY;
  }
}
