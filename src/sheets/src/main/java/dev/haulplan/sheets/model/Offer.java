package dev.haulplan.sheets.model;

import dev.haulplan.solver.Sense;
import java.util.Optional;
import java.util.StringJoiner;

/** One way to read an unclear sheet. In a message it shows as the options that choose it. */
public record Offer(String sheet, Choices choices) {
  @Override
  public String toString() {
    StringJoiner flags = new StringJoiner(" ");
    flags.add("--sheet \"" + sheet + "\"");
    choices
        .ranges()
        .forEach(
            (part, range) ->
                flags
                    .add(part.flag())
                    .add(
                        range.sheet().equals(sheet)
                            ? range.area().toString()
                            : "\"" + range + "\""));
    Settings set = choices.settings();
    Optional.ofNullable(set.sourcesIn())
        .filter(way -> way == Orientation.COLUMNS)
        .ifPresent(way -> flags.add("--sources-in columns"));
    Optional.ofNullable(set.sense())
        .filter(sense -> sense == Sense.MAXIMIZE)
        .ifPresent(sense -> flags.add("--maximize"));
    Optional.ofNullable(set.supplyRule())
        .ifPresent(rule -> flags.add("--supply-rule " + Spelling.of(rule)));
    Optional.ofNullable(set.demandRule())
        .ifPresent(rule -> flags.add("--demand-rule " + Spelling.of(rule)));
    return flags.toString();
  }
}
