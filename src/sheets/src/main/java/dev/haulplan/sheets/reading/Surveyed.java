package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Book;
import dev.haulplan.sheets.cells.Sheet;
import dev.haulplan.sheets.model.Answer;
import dev.haulplan.sheets.tables.TableSurvey;
import java.time.LocalDate;
import java.util.List;

/** A workbook cut into tables, with what its formulas and the planner's answers say about them. */
record Surveyed(
    Book book,
    TableSurvey survey,
    FormulaEvidence formulas,
    AnswerBook answers,
    Grouping grouping,
    Axes axes,
    LocalDate today) {
  static Surveyed of(
      Book book, List<Sheet> sheets, List<Answer> given, LocalDate today, boolean reshapes) {
    TableSurvey survey = new TableSurvey(book, sheets, Caption.GLOSSARY);
    Axes axes = reshapes ? Reshaping.of(survey, given) : new Axes("");
    FormulaEvidence formulas = new FormulaEvidence(book, survey.tables());
    AnswerBook answers = new AnswerBook(given, survey.tables());
    return new Surveyed(
        book, survey, formulas, answers, new Grouping(survey, formulas, answers), axes, today);
  }
}
