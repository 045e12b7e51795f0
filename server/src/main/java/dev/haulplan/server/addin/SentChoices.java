package dev.haulplan.server.addin;

import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Orientation;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.model.Spelling;
import dev.haulplan.sheets.stored.SavedChoices;
import dev.haulplan.sheets.words.Words;
import dev.haulplan.solver.Rule;
import dev.haulplan.solver.Sense;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ranges and settings, in both directions. A null leaves the choice to Haulplan. */
record SentChoices(
    @Nullable Map<String, String> ranges,
    @Nullable String sense,
    @Nullable String supplyRule,
    @Nullable String demandRule,
    @Nullable String sourcesIn,
    @Nullable Map<String, String> solving) {
  static SentChoices of(Choices choices, Solving solving) {
    return of(choices, Set.of(), solving);
  }

  static SentChoices of(Choices choices, Set<Input> lost, Solving solving) {
    Map<String, String> ranges = new LinkedHashMap<>();
    choices.ranges().forEach((part, range) -> ranges.put(part.field(), range.toString()));
    lost.forEach(part -> ranges.put(part.field(), SavedChoices.LOST));
    Settings set = choices.settings();
    return new SentChoices(
        ranges,
        spelt(set.sense()),
        spelt(set.supplyRule()),
        spelt(set.demandRule()),
        spelt(set.sourcesIn()),
        solving.fields());
  }

  Request toRequest(String sheet, Words words) {
    Map<Input, String> references = new EnumMap<>(Input.class);
    if (ranges != null) {
      ranges.forEach(
          (field, text) ->
              references.put(
                  Input.ofField(field).orElseThrow(() -> AddInJson.malformed(field)),
                  AddInJson.need(text, field)));
    }
    Settings settings =
        new Settings(
            AddInJson.choice(Sense.class, sense),
            AddInJson.choice(Rule.class, supplyRule),
            AddInJson.choice(Rule.class, demandRule),
            AddInJson.choice(Orientation.class, sourcesIn));
    return new Request(sheet, references, settings, words)
        .with(Solving.parse(solving == null ? Map.of() : solving));
  }

  private static @Nullable String spelt(@Nullable Enum<?> value) {
    return value == null ? null : Spelling.of(value);
  }
}
