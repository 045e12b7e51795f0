package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Measure;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.DataTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the words and the format of a column say about its numbers.
 *
 * @param text what a planner would call the column
 * @param measure null where nothing tells
 */
record Heading(String text, Caption caption, Units units, @Nullable Measure measure) {

  /**
   * A matrix, and a column that is alone in a list, also go by their title or their sheet's name.
   */
  static Heading of(Column column) {
    DataTable table = column.table();
    Heading own = of(column.caption(), column);
    if (table.isRanking() && table.isMatrix()) {
      return new Heading(own.text, own.caption, own.units, Measure.NUMBER);
    }
    Heading corner =
        table.isMatrix() ? of(table.edges().get(0).columns().get(0).heading(), column) : own;
    if (own.measure == null
        && corner.units.isMoney()
        && !table.edges().isEmpty()
        && table.edges().get(0).columns().get(0).isWords()) {
      return corner;
    }
    Optional<Heading> step =
        table.isMatrix() || own.isMoney() || !BreakRoles.namesAStep(own.text)
            ? Optional.empty()
            : Stream.concat(table.titles().stream(), Stream.of(table.sheet()))
                .filter(
                    title ->
                        !NoteAudit.isSentence(title) && of(title, column).measure == Measure.PRICE)
                .findFirst()
                .map(title -> own.under(title, column));
    if (step.isPresent()) {
      return step.get();
    }
    boolean alone =
        table.isMatrix()
            || (!table.isEdge()
                && table.columns().stream().filter(Heading::holdsValues).count() == 1);
    boolean vague =
        !own.caption.isAboutNumbers()
            || (own.caption.says(Cue.AMOUNT) && own.caption.inputs().isEmpty());
    if (!alone
        || !holdsValues(column)
        || (!table.isMatrix() && (!vague || own.measure == Measure.PRICE))) {
      return own;
    }
    for (String title : table.titles()) {
      // A corner such as "Customer supplied" names the places, and says nothing of the numbers.
      if (table.isMatrix()
          && !own.isMoney()
          && own.caption.saysAny(Cue.FROM, Cue.TO)
          && own.units.isEmpty()
          && of(title, column).units.isMoney()) {
        return of(title, column);
      }
      Heading both = own.under(title, column);
      if (table.isMatrix() ? both.saysMoreThan(own) : speaksOfAnInput(title)) {
        return vague || (own.units.isEmpty() && both.measure == own.measure) ? both : own;
      }
    }
    return vague
            && (own.measure == null || own.measure == Measure.QUANTITY)
            && speaksOfAnInput(table.sheet())
            && !(Caption.of(table.sheet()).inputs().equals(List.of(Input.PLAN))
                && Caption.of(table.sheet()).otherWords() > 0)
            && table.size() > 1
        ? own.under(table.sheet(), column)
        : own;
  }

  static Heading of(String text, Column column) {
    String bare = Caption.withoutLegends(text);
    Caption caption = Caption.of(bare);
    Units units = Units.of(bare).withFormat(column.format());
    // Dates that have lost their format show as the days since 1900.
    boolean serials =
        caption.saysAny(Input.VALID_FROM, Input.VALID_TO, Input.PLAN_DAY)
            && column.isNumeric()
            && column.values().allMatch(value -> value == 0 || value > Validity.EARLIEST_SERIAL);
    return new Heading(
        text, caption, units, column.isDates() || serials ? Measure.DATE : measure(caption, units));
  }

  /** Returns what a text says about a figure in it. */
  static Heading ofText(String text) {
    Caption caption = Caption.of(text);
    return new Heading(text, caption, Units.of(text), measure(caption, Units.of(text)));
  }

  boolean isMoney() {
    return measure != null && measure.isMoney();
  }

  /** Whether its numbers, and nothing of the goods or the money, are what it is about. */
  boolean isOfSomethingElse() {
    return (caption.says(Cue.MEASURE) && !isMoney() && units.listedGoods().isEmpty())
        || (units.plain(Unit.Family.OTHER).isPresent()
            && !isMoney()
            && !caption.saysAny(Input.SUPPLY, Input.DEMAND, Input.CAPACITY));
  }

  boolean isIdentifier() {
    return caption.says(Cue.IDENTIFIER)
        && !caption.saysAny(Cue.COUNT, Cue.AMOUNT, Input.CAPACITY, Input.MINIMUM)
        && units.isEmpty()
        && (caption.inputs().isEmpty() || (caption.otherWords() == 0 && !isMoney()));
  }

  private static boolean holdsValues(Column column) {
    return column.isNumeric() && !Caption.of(column.heading()).says(Cue.IDENTIFIER);
  }

  private static boolean speaksOfAnInput(String title) {
    Caption caption = Caption.of(Caption.withoutLegends(title));
    boolean leads =
        Caption.of(title.strip().split("\\s+", 2)[0]).saysAny(Input.CAPACITY, Input.MINIMUM)
            && caption.otherWords() < 7
            && !NoteAudit.isSentence(title);
    return (caption.otherWords() < 3 || leads)
        && (!caption.inputs().isEmpty()
            || caption.saysAny(
                Cue.PROFIT, Cue.PRICE, Cue.LUMP_SUM, Cue.RANK, Cue.SCORE, Cue.DURATION));
  }

  private Heading under(String title, Column column) {
    return of(text.isEmpty() ? title : text + ", " + title, column);
  }

  private boolean saysMoreThan(Heading other) {
    return (measure != null && measure != Measure.QUANTITY)
        || speaksOfAnInput(text)
        || other.caption.isAboutNumbers();
  }

  /** A unit counts before a caption. */
  private static @Nullable Measure measure(Caption caption, Units units) {
    List<Input> inputs = caption.inputs();
    boolean amounts = caption.saysAny(Input.SUPPLY, Input.DEMAND);
    boolean pricedByName =
        caption.saysAny(Cue.PRICE, Cue.PROFIT, Cue.LUMP_SUM)
            || inputs.stream().anyMatch(Input::isMoney);
    boolean flowRate =
        units.listedGoods().isPresent() && units.period().isPresent() && units.perGoods().isEmpty();
    if (units.isPercent() && !units.isMoney()) {
      return Measure.SHARE;
    }
    if (units.isMoney() || (pricedByName && !flowRate)) {
      if (units.per(Unit.Family.DISTANCE).isPresent()) {
        return Measure.PRICE_BY_DISTANCE;
      }
      boolean byTheUnit =
          units.perGoods().isPresent() || caption.saysAny(Cue.PER_UNIT, Input.STORAGE_COST);
      return !byTheUnit
              && (caption.says(Cue.LUMP_SUM)
                  || units.per(Unit.Family.PERIOD).isPresent()
                  || units.plain(Unit.Family.PERIOD).isPresent())
          ? Measure.LUMP_SUM
          : Measure.PRICE;
    }
    if (units.listedGoods().isPresent() && !caption.says(Input.DISTANCE)) {
      return Measure.QUANTITY;
    }
    Optional<Input> special =
        inputs.stream()
            .filter(
                input ->
                    input.measure() == Measure.DEGREES
                        || (input.measure() == Measure.NUMBER
                            && !input.isBeyondPlainFlow()
                            && (input != Input.PRIORITY
                                || inputs.size() == 1
                                || caption.otherWords() == 0)))
            .findFirst();
    if (special.isPresent()) {
      return special.get().measure();
    }
    if (caption.says(Input.DISTANCE) || units.plain(Unit.Family.DISTANCE).isPresent()) {
      return Measure.DISTANCE;
    }
    boolean timed = units.plain(Unit.Family.DURATION).isPresent();
    if (caption.says(Cue.DURATION)
        ? timed || !amounts
        : timed && !amounts && !caption.says(Cue.AMOUNT)) {
      return Measure.DURATION;
    }
    if (caption.saysAny(Cue.RANK, Cue.SCORE) && !amounts) {
      return Measure.NUMBER;
    }
    if (units.perGoods().isPresent()
        && units.plain().isEmpty()
        && inputs.isEmpty()
        && caption.otherWords() == 0
        && units.words().stream().allMatch(word -> word.length() <= 2)
        && !units.words().isEmpty()) {
      // A sign or two before "/t" are a currency that no list has.
      return Measure.PRICE;
    }
    return caption.saysAny(Cue.AMOUNT, Cue.NET)
            || inputs.stream()
                .anyMatch(
                    input ->
                        input.measure() == Measure.QUANTITY
                            || input.measure() == Measure.SIGNED_QUANTITY)
        ? Measure.QUANTITY
        : null;
  }
}
