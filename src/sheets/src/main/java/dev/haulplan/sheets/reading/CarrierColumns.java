package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import dev.haulplan.sheets.tables.TableSurvey;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A list of routes may have a column of rates for each carrier, headed by nothing but its name. */
final class CarrierColumns {

  private CarrierColumns() {}

  /**
   * Makes such a table a list, if it was taken for a matrix, and gives those columns the caption of
   * its title.
   */
  static void reshape(TableSurvey survey) {
    Joins joins = new Joins(survey.tables());
    for (DataTable table : List.copyOf(survey.tables())) {
      DataTable list = Joins.listsOf(table).get(0);
      List<Column> ends =
          list.columns().stream()
              .filter(column -> column.isWords() && !column.isUnique())
              .limit(3)
              .toList();
      String title =
          table.isMatrix() ? Heading.of(table.columns().get(0)).text() : Axes.captionFor(table, "");
      if (ends.size() < 2
          || Heading.ofText(title).measure() != Measure.PRICE
          || ends.stream()
                  .filter(end -> joins.partnersOf(end).stream().anyMatch(Column::isUnique))
                  .count()
              < 2
          || ends.get(0).mirrors(ends.get(1))) {
        continue;
      }
      List<Column> bare = List.of();
      if (table.isMatrix() && isOfCarriers(table.edges().get(1).columns().get(0), title, joins)) {
        bare = table.unfold(table.edges().get(1).columns().get(0));
        survey.replace(table, List.of(list));
      } else if (!table.isMatrix() && Caption.of(title).says(Cue.CARRIER)) {
        bare =
            list.columns().stream()
                .filter(
                    column ->
                        column.isNumeric()
                            && !column.heading().isEmpty()
                            && Heading.of(column).measure() == null
                            && !Caption.of(column.caption()).says(Cue.IDENTIFIER))
                .toList();
      }
      for (Column column : bare.size() < 2 ? List.<Column>of() : bare) {
        list.rename(column, column.heading(), title);
      }
    }
  }

  /**
   * Whether some rival columns of rates each name a carrier: in a list of them, or under a title
   * that speaks of carriers.
   */
  static boolean areNamedBy(List<Field> rivals, TableGroup group) {
    return rivals.size() > 1
        && rivals.stream()
            .allMatch(
                field ->
                    field.table() == rivals.get(0).table()
                        && ((listedName(field.column(), group).isPresent()
                                && group.sideLists.stream()
                                    .anyMatch(
                                        list ->
                                            Caption.of(list.key().heading())
                                                .saysAny(Cue.CARRIER, Cue.MODE)))
                            || (Caption.of(field.column().heading()).isSilent()
                                && field.caption().says(Cue.CARRIER))));
  }

  /** Returns the carrier that a column is for, as a list of carriers spells it. */
  static Optional<String> listedName(Column rates, TableGroup group) {
    return group.sideLists.stream()
        .filter(list -> !list.named().isWords() && list.named().table() == rates.table())
        .flatMap(list -> nameIn(rates, list.key()).stream())
        .findFirst();
  }

  static Optional<String> nameIn(Column rates, Column names) {
    String caption = " " + Phrases.plain(rates.caption()) + " ";
    return names.labels().stream()
        .filter(name -> name.length() > 1 && caption.contains(" " + Phrases.plain(name) + " "))
        .max(Comparator.comparingInt(String::length));
  }

  private static boolean isOfCarriers(Column names, String title, Joins joins) {
    return Caption.of(title).says(Cue.CARRIER)
        || joins.partnersOf(names).stream()
            .anyMatch(other -> Caption.of(other.heading()).says(Cue.CARRIER));
  }
}
