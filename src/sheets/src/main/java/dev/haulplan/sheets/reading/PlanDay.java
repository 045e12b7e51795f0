package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Dates;
import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.words.Refusal;
import java.time.LocalDate;
import java.util.List;

/** The day of the plan, where the planner types it in the place of a cell. */
public final class PlanDay {
  private PlanDay() {}

  /**
   * Returns it as an answer for whichever sheet has the rates, and nothing if the text is no date.
   */
  public static List<Answer> answers(Book book, String text) {
    List<LocalDate> days = Dates.readings(text.strip());
    if (days.size() > 1) {
      throw new Refusal(
          "answer.twoDays", Text.excerpt(text), days.get(0).toString(), days.get(1).toString());
    }
    return days.stream()
        .flatMap(
            day ->
                book.sheets().stream().map(sheet -> subject(sheet.name()).answer(day.toString())))
        .toList();
  }

  static AnswerBook.Subject subject(String sheet) {
    return new AnswerBook.Subject(sheet, "day of the plan");
  }
}
