package dev.haulplan.sheets.search;

import dev.haulplan.sheets.arrange.RangeLayout;
import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Layout;
import dev.haulplan.sheets.model.Part;
import java.util.List;

/** Finds problems by the shape of a sheet. */
public final class SheetSearch {
  private final Book book;

  public SheetSearch(Book book) {
    this.book = book;
  }

  public List<Layout> problems(String sheet, Choices chosen) {
    return chosen.ranges().containsKey(Part.COST)
        ? List.of(new RangeLayout(book, sheet, chosen, List.of()))
        : List.of();
  }

  public List<Layout> longShots(String sheet, Choices chosen) {
    return problems(sheet, chosen);
  }
}
