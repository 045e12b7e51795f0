package dev.haulplan.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Range;
import dev.haulplan.sheets.model.Choices;
import dev.haulplan.sheets.model.Question;
import dev.haulplan.sheets.model.SupplyChain;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.solver.Load;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading one problem: a chain, or the reason why there is none. Either may have
 * questions.
 *
 * @param choices its ranges and settings as far as they are known, for a planner to correct
 * @param today today's plan, if the workbook has one
 * @param isPartial whether so much is missing that it may be no problem at all
 */
public record Reading(
    String sheet,
    Choices choices,
    @Nullable SupplyChain chain,
    @Nullable Message refusal,
    List<Question> questions,
    @Nullable List<Load> today,
    boolean isPartial) {

  public static Reading of(String sheet, Choices choices, SupplyChain chain) {
    return new Reading(sheet, choices, chain, null, List.of(), null, false);
  }

  public static Reading refused(String sheet, Choices choices, Message reason) {
    return new Reading(sheet, choices, null, reason, List.of(), null, false);
  }

  /** Adds a warning, or a line to the refusal. */
  public Reading noting(Message note) {
    return chain != null
        ? new Reading(
            sheet,
            choices,
            chain.withWarnings(Stream.concat(Stream.of(note), chain.warnings().stream()).toList()),
            null,
            questions,
            today,
            isPartial)
        : new Reading(
            sheet,
            choices,
            null,
            Message.lines(List.of(requireNonNull(refusal), note)),
            questions,
            null,
            isPartial);
  }

  public Reading asking(List<Question> more) {
    return withQuestions(Stream.concat(questions.stream(), more.stream()).toList());
  }

  Reading withQuestions(List<Question> all) {
    return new Reading(sheet, choices, chain, refusal, all, today, isPartial);
  }

  /** Adds today's plan from a range, unless it has been read already. */
  public Reading withToday(Book book, @Nullable Range range) {
    try {
      return chain == null || range == null || today != null
          ? this
          : new Reading(
              sheet,
              choices,
              chain,
              null,
              questions,
              TodaysPlan.read(book, range, chain),
              isPartial);
    } catch (Refusal fault) {
      return refused(sheet, choices, fault.reason());
    }
  }

  Reading partial() {
    return new Reading(sheet, choices, chain, refusal, questions, today, true);
  }
}
