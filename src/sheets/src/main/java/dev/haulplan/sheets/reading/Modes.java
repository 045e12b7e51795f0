package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.DataTable;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Several columns of costs in one list of routes, one for each way of shipping. Another column
 * belongs to the one whose own words it has, as "Rail capacity" does to "Rail rate".
 */
final class Modes {
  private final List<Field> costs;

  Modes(List<Binding> bindings, DataTable list) {
    this(
        bindings.stream()
            .filter(binding -> binding.input() == Input.COST)
            .map(Binding::standIn)
            .filter(field -> field.table() == list)
            .distinct()
            .toList());
  }

  private Modes(List<Field> costs) {
    this.costs = costs;
  }

  /**
   * Whether some rival columns differ in the way of shipping that they name, and in nothing else.
   */
  static boolean areNamedBy(List<Field> rivals) {
    Modes modes = new Modes(rivals);
    return modes.areSeveral()
        && rivals.stream()
            .allMatch(
                field ->
                    field.table() == rivals.get(0).table()
                        && modes.ownWords(field).size() == 1
                        && Caption.of(modes.ownWords(field).get(0)).says(Cue.MODE));
  }

  boolean areSeveral() {
    return costs.size() > 1;
  }

  /** Returns the way of shipping that a column is about, if it is about one of several. */
  Optional<String> nameOf(Field field) {
    return ownerOf(field)
        .map(
            owner ->
                Caption.of(owner.column().heading()).isSilent()
                        && Units.of(owner.column().heading()).isEmpty()
                        && !owner.column().heading().isEmpty()
                    ? owner.column().heading()
                    : ownWords(owner).isEmpty()
                        ? owner.column().caption()
                        : String.join(" ", ownWords(owner)));
  }

  boolean appliesTo(Field field, Field cost) {
    return ownerOf(field).map(cost::equals).orElse(true);
  }

  private Optional<Field> ownerOf(Field field) {
    if (!areSeveral() || costs.contains(field)) {
      return Optional.of(field).filter(unused -> areSeveral());
    }
    List<Field> owners =
        costs.stream()
            .filter(cost -> ownWords(cost).stream().anyMatch(word -> has(field, word)))
            .toList();
    return owners.size() == 1 ? Optional.of(owners.get(0)) : Optional.empty();
  }

  private List<String> ownWords(Field cost) {
    return wordsOf(cost)
        .filter(word -> costs.stream().noneMatch(other -> !other.equals(cost) && has(other, word)))
        .toList();
  }

  private static boolean has(Field field, String word) {
    return wordsOf(field).anyMatch(word::equalsIgnoreCase);
  }

  private static Stream<String> wordsOf(Field field) {
    return Pattern.compile("[\\p{L}\\p{N}]+")
        .matcher(field.column().caption())
        .results()
        .map(MatchResult::group);
  }
}
