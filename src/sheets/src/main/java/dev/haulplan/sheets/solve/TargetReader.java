package dev.haulplan.sheets.solve;

import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.reading.Cue;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what a row is about, such as "North", "Leeds to York by Rail" or "Coils in W2 to W4". */
final class TargetReader {
  static final Pattern BETWEEN_ENDS =
      Pattern.compile(
          "(?iu)\\s*(?:→|->|=>|>|–|—|-|/|到|至)\\s*|\\s+(?:to|nach|vers|a|à|para|в|во|до|по)\\s+");

  private static final Pattern BETWEEN_PARTS =
      Pattern.compile(
          "(?iu)\\s*[,;:()&+，、]\\s*|\\s+(?:and|by|via|with|in|at|for|during|и|на|для|в|во|und|mit|et|par|y|por|en)\\s+");
  private static final Pattern ONE_END =
      Pattern.compile("(?iu)(?:(from|из|от)|to|into|в|до)\\s+(.+)");
  private static final Pattern IN_BRACKETS = Pattern.compile("\\)$");

  /** Reading takes time by the cube of the length. */
  private static final int LONGEST = 300;

  private final ScenarioNames names;
  private final ChangedChain changed;

  TargetReader(ScenarioNames names, ChangedChain changed) {
    this.names = names;
    this.changed = changed;
  }

  /** Refuses by naming the cell that it cannot read. */
  ScenarioTarget read(ScenarioRows.Row row) {
    ScenarioTarget target = find(row.where()).orElseThrow(() -> unknown(row.where()));
    for (Map.Entry<Cue, ScenarioRows.Entry> column : row.narrowing().entrySet()) {
      ScenarioRows.Entry entry = column.getValue();
      // In a problem without such things, the column is the planner's own note.
      if (names.has(column.getKey()) && !entry.text().isEmpty()) {
        target =
            names
                .ofKind(column.getKey(), entry.text())
                .or(() -> find(entry).filter(ScenarioTarget::isAnywhere))
                .flatMap(target::and)
                .orElseThrow(() -> unknown(entry));
      }
    }
    return target;
  }

  Optional<ScenarioTarget> find(ScenarioRows.Entry entry) {
    String text = entry.text();
    return text.isEmpty()
        ? Optional.of(ScenarioTarget.EVERYTHING)
        : text.length() > LONGEST ? names.place(text) : parts(text, entry.cell(), new HashMap<>());
  }

  /** Returns a place or a group of places, old or new, or everywhere. */
  Optional<ScenarioTarget> places(String name, Range cell) {
    return onePlace(name).or(() -> names.group(name, cell));
  }

  private Optional<ScenarioTarget> onePlace(String name) {
    return names
        .place(name)
        .or(
            () ->
                changed
                    .additions
                    .placeNamed(name)
                    .map(place -> ScenarioTarget.ofPlaces(List.of(place), false)));
  }

  private Optional<ScenarioTarget> parts(
      String text, Range cell, Map<String, Optional<ScenarioTarget>> seen) {
    if (seen.containsKey(text)) {
      return seen.get(text);
    }
    Optional<ScenarioTarget> found =
        part(text, cell).or(() -> part(IN_BRACKETS.matcher(text).replaceAll(""), cell));
    for (Matcher gap = BETWEEN_PARTS.matcher(text); found.isEmpty() && gap.find(); ) {
      String rest = text.substring(gap.end());
      found =
          part(text.substring(0, gap.start()), cell)
              .flatMap(first -> parts(rest, cell, seen).flatMap(first::and));
    }
    seen.put(text, found);
    return found;
  }

  private Optional<ScenarioTarget> part(String text, Range cell) {
    Matcher oneEnd = ONE_END.matcher(text);
    return onePlace(text)
        .or(() -> span(text, name -> onePlace(name), this::route))
        .or(() -> names.ofAnyKind(text, cell))
        .or(() -> names.group(text, cell))
        .or(() -> span(text, name -> places(name, cell), this::route))
        .or(() -> span(text, name -> period(name, text), TargetReader::periods))
        .or(
            () ->
                oneEnd.matches()
                    ? afterFromOrTo(oneEnd.group(1) != null, oneEnd.group(2), cell)
                    : Optional.empty());
  }

  private Optional<ScenarioTarget> afterFromOrTo(boolean from, String rest, Range cell) {
    ScenarioTarget any = ScenarioTarget.EVERYTHING;
    return places(rest, cell)
        .map(end -> from ? ScenarioTarget.ofRoutes(end, any) : ScenarioTarget.ofRoutes(any, end))
        .or(() -> from ? span(rest, name -> places(name, cell), this::route) : Optional.empty());
  }

  private Optional<ScenarioTarget> route(ScenarioTarget start, ScenarioTarget end) {
    return Optional.of(ScenarioTarget.ofRoutes(start, end));
  }

  /** In "weeks 1 to 4" the first word is for both ends. */
  private Optional<ScenarioTarget> period(String end, String span) {
    return names
        .ofKind(Cue.PERIOD, end)
        .or(() -> names.ofKind(Cue.PERIOD, span.split(" ", 2)[0] + " " + end));
  }

  private static Optional<ScenarioTarget> periods(ScenarioTarget start, ScenarioTarget end) {
    Set<Integer> between =
        IntStream.rangeClosed(Collections.min(start.periods()), Collections.max(end.periods()))
            .boxed()
            .collect(Collectors.toSet());
    return between.isEmpty()
        ? Optional.empty()
        : Optional.of(ScenarioTarget.ofSlices(Set.of(), between));
  }

  /** Tries each "to" of a text, as the names themselves may hold one. */
  private static Optional<ScenarioTarget> span(
      String text,
      Function<String, Optional<ScenarioTarget>> end,
      BiFunction<ScenarioTarget, ScenarioTarget, Optional<ScenarioTarget>> join) {
    return BETWEEN_ENDS
        .matcher(text)
        .results()
        .flatMap(
            gap ->
                end
                    .apply(text.substring(0, gap.start()))
                    .flatMap(
                        start ->
                            end.apply(text.substring(gap.end()))
                                .flatMap(last -> join.apply(start, last)))
                    .stream())
        .findFirst();
  }

  private Refusal unknown(ScenarioRows.Entry entry) {
    String text = Text.cut(entry.text(), LONGEST);
    Message advice =
        Stream.concat(
                BETWEEN_ENDS.splitAsStream(text).flatMap(BETWEEN_PARTS::splitAsStream),
                Stream.of(text))
            .filter(name -> part(name, entry.cell()).isEmpty())
            .flatMap(name -> names.nearest(name).stream())
            .findFirst()
            .map(near -> Message.of("scenario.didYouMean", near))
            .orElse(Message.of("scenario.whatToName"));
    return new Refusal("scenario.unknownPlace", entry.cell(), Text.excerpt(text), advice);
  }
}
