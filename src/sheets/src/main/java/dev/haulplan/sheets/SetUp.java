package dev.haulplan.sheets;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Edits;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.formulas.FormulaParser;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.Request;
import dev.haulplan.sheets.model.Settings;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.reading.Reading;
import dev.haulplan.sheets.reading.TypedRanges;
import dev.haulplan.sheets.solvermodel.SavedProgramme;
import dev.haulplan.sheets.stored.SavedChoices;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an add-in needs to let a planner see and correct where their problem lies. */
public final class SetUp {
  /**
   * A problem that was found and read, but not solved.
   *
   * @param message what was read, or why it could not be
   */
  public record Sighting(
      @Nullable String sheet,
      Choices reading,
      boolean readable,
      Message message,
      List<Message> warnings,
      List<Question> questions) {
    private boolean reads(String name) {
      return name.equals(sheet)
          || reading.ranges().values().stream().anyMatch(range -> range.sheet().equals(name));
    }
  }

  private SetUp() {}

  /** Returns at least one sighting. */
  public static List<Sighting> look(Book book, Request request, FormulaParser parser) {
    try {
      return Asides.withoutUnreadable(new ProblemFinder(book, request, parser).find()).stream()
          .map(SetUp::sighting)
          .toList();
    } catch (Refusal refusal) {
      return List.of(
          new Sighting(
              request.sheet(), Choices.NONE, false, refusal.reason(), List.of(), List.of()));
    }
  }

  /**
   * Looks at every sheet. If the active one has numbers that none of the problems uses, it is among
   * them with what it lacks, so that another sheet's plan is not taken for its own.
   */
  public static List<Sighting> lookFrom(
      Book book, String active, Request request, FormulaParser parser) {
    List<Sighting> all = look(book, request, parser);
    Optional<Sheet> sheet = book.sheet(active);
    if (sheet.isEmpty()
        || all.stream().noneMatch(Sighting::readable)
        || all.stream().anyMatch(seen -> seen.reads(active))
        || !LooseSheets.isLoose(book, sheet.get())) {
      return all;
    }
    Sighting own =
        look(book, new Request(active, Map.of(), Settings.NONE, request.words()), parser).get(0);
    boolean isAskedAbout =
        all.stream()
            .flatMap(seen -> seen.questions().stream())
            .anyMatch(question -> question.about().sheet().equals(active));
    return isAskedAbout && own.reading().ranges().isEmpty()
        ? all
        : Stream.concat(all.stream(), Stream.of(own)).toList();
  }

  /**
   * Returns the edits that save a request as all the choices of a sheet. An empty reference says
   * that the problem has no such part; if one would be found, the rest of what is found becomes a
   * choice.
   */
  public static Edits choose(Book book, String sheetName, Request request, FormulaParser parser) {
    String sheet = TypedRanges.sheet(book, sheetName);
    return chooseModel(book, sheet, request, parser)
        .and(SavedChoices.save(book, sheet, request.solving()));
  }

  private static Edits chooseModel(Book book, String sheet, Request request, FormulaParser parser) {
    Map<Input, Range> ranges = new EnumMap<>(Input.class);
    Set<Input> unwanted = EnumSet.noneOf(Input.class);
    // A lost limit that went with some other choice would give a plan without it.
    Set<Input> stillLost = EnumSet.noneOf(Input.class);
    request
        .references()
        .forEach(
            (part, text) -> {
              if (text.isBlank()) {
                unwanted.add(part);
              } else if (text.equals(SavedChoices.LOST)) {
                stillLost.add(part);
              } else {
                ranges.put(part, TypedRanges.range(book, sheet, part, text));
              }
            });
    Edits edits =
        SavedChoices.save(book, sheet, new Choices(ranges, request.settings()), stillLost);
    if (unwanted.isEmpty()) {
      return edits;
    }
    Choices found =
        look(
                edits.withNamesIn(book),
                new Request(sheet, Map.of(), Settings.NONE, request.words()),
                parser)
            .get(0)
            .reading();
    if (Collections.disjoint(found.ranges().keySet(), unwanted)) {
      return edits;
    }
    found.ranges().forEach(ranges::putIfAbsent);
    ranges.keySet().removeAll(unwanted);
    Choices whole = new Choices(ranges, request.settings().over(found.settings()));
    if (!whole.isComplete()) {
      throw new Refusal(
          "setUp.needsCore",
          Choices.CORE.stream()
              .filter(part -> !ranges.containsKey(part))
              .map(Input::title)
              .toList());
    }
    return SavedChoices.save(book, sheet, whole);
  }

  private static Sighting sighting(Finding finding) {
    if (finding instanceof Finding.OfProgramme saved) {
      SavedProgramme model = saved.programme();
      return new Sighting(
          model.sheet(), saved.reading(), true, model.summary(), model.warnings(), List.of());
    }
    Reading reading = ((Finding.OfChain) finding).reading();
    SupplyChain chain = reading.chain();
    return chain == null
        ? new Sighting(
            reading.sheet(),
            reading.choices(),
            false,
            requireNonNull(reading.refusal()),
            List.of(),
            reading.questions())
        : new Sighting(
            reading.sheet(),
            reading.choices(),
            true,
            requireNonNull(chain.origin()).summary(),
            chain.warnings(),
            reading.questions());
  }
}
