package dev.haulplan.sheets.reading;

import dev.haulplan.sheets.cells.Text;
import dev.haulplan.sheets.model.Input;
import dev.haulplan.sheets.tables.Column;
import dev.haulplan.sheets.tables.Note;
import dev.haulplan.sheets.tables.TableSurvey;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Quotes back the notes that could be rules: those with a figure, a place or an instruction. */
final class NoteAudit {
  static final int LONGEST_QUOTE = 160;

  private static final int MOST_ASKED = 6;
  private static final int SENTENCE = 5;

  /** A number of its own: no part of a date, a year, a code or a numbered heading. */
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?<![\\p{L}\\d./:#№-])(?!(?:19|20)\\d\\d\\b)\\d+(?:[.,]\\d+)?(?![\\d./:)-]|\\p{L})");

  private static final Pattern LEGEND =
      Pattern.compile("(?iu)(?:n/?a|blank|empty|x|-|off)\\W{0,2}\\s*[=:][^.;)]*");

  /** How writers mark what must not be missed. */
  private static final Pattern FLAGGED =
      Pattern.compile(
          "(?iu)\\s*(?:[※*!⚠]|注[：:意]|(?:n\\.?b\\.?|note|not|nota|obs|hinweis|achtung|attention|uwaga|pozn|let op|внимание|прим)\\b[.:!])|\\s*NB ");

  private final TableGroup group;
  private final Doubts doubts;

  NoteAudit(TableGroup group, Doubts doubts) {
    this.group = group;
    this.doubts = doubts;
  }

  static boolean readsLikeARule(String text) {
    Caption caption = Caption.of(text);
    return caption.says(Cue.SHUT)
        || (caption.says(Cue.INSTRUCTION) && wordsIn(text) > 2)
        || (hasFigure(text) && wordsIn(text) > 2)
        || isSentence(text)
        || (wordsIn(text) > (Phrases.isUnspaced(text) ? 1 : 2)
            && FLAGGED.matcher(text).lookingAt());
  }

  /** Whether a note stands on a sheet of the problem, or on one of settings. */
  static boolean isNear(Note note, TableGroup group) {
    String sheet = note.cell().sheet();
    return !group.foreignSheets.contains(sheet)
        && (group.sheets().contains(sheet) || Caption.of(sheet).says(Cue.SETTINGS));
  }

  /** Whether a note stands on a sheet that has no table, such as a brief. */
  static boolean isInABrief(Note note, TableSurvey survey) {
    return survey.tables().stream()
        .noneMatch(
            table ->
                table.sheet().equals(note.cell().sheet())
                    && table.size() > 1
                    && table.columns().stream().anyMatch(Column::isNumeric));
  }

  /** {@code applied} holds the notes that gave a factor or the like. */
  void run(List<Note> notes, Set<Note> applied, Predicate<Note> isInABrief) {

    List<Note> open =
        notes.stream()
            .filter(
                note ->
                    !applied.contains(note) && !group.foreignSheets.contains(note.cell().sheet()))
            .filter(note -> doubts.answers.to(AnswerBook.subjectOf(note)).isEmpty())
            .filter(
                note ->
                    isNear(note, group)
                        ? matters(note)
                        : (readsLikeARule(note.text()) && namesAPlace(rowOf(note, notes)))
                            || (isInABrief.test(note) && isStrict(note.text()))
                            || (Caption.of(note.cell().sheet()).says(Cue.SHUT)
                                && namesAPlace(note.text())))
            .filter(note -> !isCredit(note.text()))
            .filter(note -> !Words.isOurs("template.", note.text()))
            .limit(MOST_ASKED)
            .toList();
    for (Note note : open) {
      ask(note);
    }
    group.legs.stream()
        .flatMap(leg -> leg.ends().stream())
        .filter(end -> end.keys().size() < 2000)
        .forEach(
            end ->
                IntStream.range(0, end.size())
                    .filter(
                        k ->
                            end.labels().get(k).contains("(")
                                && Caption.of(end.labels().get(k)).says(Cue.SHUT))
                    .mapToObj(k -> new Note(end.cell(k), end.labels().get(k), false))
                    .filter(note -> doubts.answers.to(AnswerBook.subjectOf(note)).isEmpty())
                    .forEach(this::ask));
  }

  private static String rowOf(Note note, List<Note> notes) {
    int index = notes.indexOf(note);
    return notes.subList(Math.max(0, index - 3), index + 1).stream()
        .filter(
            other ->
                other.cell().sheet().equals(note.cell().sheet())
                    && other.cell().area().top() == note.cell().area().top())
        .map(Note::text)
        .collect(Collectors.joining("; "));
  }

  private void ask(Note note) {
    Doubts.Draft question =
        doubts
            .about(
                AnswerBook.subjectOf(note),
                note.cell(),
                Message.of("ask.note", note.cell(), Text.cut(note.text(), LONGEST_QUOTE)))
            .option(AnswerBook.LEAVE_OUT, Message.of("option.planWithout"));
    if (Hint.ONE.isIn(note.text())
        || Hint.SEVERAL.isIn(note.text())
        || Caption.of(note.text()).says(Cue.TO)) {
      question.option(Input.MOST_SOURCES.field(), Message.of("option.oneSource"));
    }
    question.confirm();
  }

  /** A title may have a figure or a name in it. It is a rule only if it is put as one. */
  private boolean matters(Note note) {
    // An empty cost or a sign is "no route" in any case, so a legend that says so is applied.
    String text = LEGEND.matcher(note.text()).replaceAll("");
    Caption caption = Caption.of(text);
    boolean instructs = caption.says(Cue.INSTRUCTION) && wordsIn(text) >= SENTENCE;
    if (note.isTitle() && !FLAGGED.matcher(text).lookingAt()) {
      return (isSentence(text) && (instructs || caption.otherWords() > 3 || hasFigure(text)))
          || (text.contains("=") && hasFigure(text))
          || (instructs && (hasFigure(text) || caption.otherWords() > 2))
          || (caption.says(Cue.SHUT) && namesAPlace(text));
    }
    return readsLikeARule(text)
        || (text.contains(": ")
            && wordsIn(text) > 2
            && namesAPlace(text.substring(text.indexOf(": "))))
        || (namesAPlace(text)
            && wordsIn(text) > 1
            && !group.places.has(text)
            && caption.otherWords() > 1
            && hasFigure(text));
  }

  /**
   * Whether a text sets a bound or a condition on shipping, as a description of the task does not.
   */
  private static boolean isStrict(String text) {
    Caption caption = Caption.of(text);
    return caption.says(Cue.INSTRUCTION)
        && wordsIn(text) <= 6 * SENTENCE
        && (Hint.AT_MOST.isIn(text) || Hint.AT_LEAST.isIn(text) || caption.says(Cue.SHUT))
        && !caption.says(Cue.MAXIMIZE)
        && !Phrases.plain(text).matches(".*\\bminimi.*")
        && (hasFigure(text)
            || Hint.ONE.isIn(text)
            || caption.saysAny(Cue.SHUT, Cue.FROM, Cue.TO, Cue.CARRIER, Cue.MODE));
  }

  private boolean isCredit(String text) {
    Caption caption = Caption.of(text);
    return caption.says(Cue.CREDIT)
        && !caption.says(Cue.SHUT)
        && !caption.isAboutNumbers()
        && !namesAPlace(text)
        && wordsIn(text) <= 2 * SENTENCE;
  }

  private boolean namesAPlace(String text) {
    return !group.places.namedIn(text).isEmpty();
  }

  private static boolean hasFigure(String text) {
    return FIGURE
        .matcher(
            Phrases.isUnspaced(text)
                ? text.replaceAll("\\d+[年月日週周]", "").replaceAll("\\d+", " $0 ")
                : text)
        .find();
  }

  static boolean isSentence(String text) {
    String bare = text.strip();
    if (Phrases.isUnspaced(bare) && wordsIn(bare) >= SENTENCE && bare.matches("(?s).*[はをがへ，。].*")) {
      return true;
    }
    return wordsIn(bare) >= SENTENCE
        && bare.matches("(?s).*(?:[\\p{Ll}\\p{Lo}]{3}|[\\d)%])[.!。].*")
        && !bare.matches("(?s).*\\p{Lu}\\p{Ll}{0,3}\\.[^.]*");
  }

  private static int wordsIn(String text) {
    return Phrases.isUnspaced(text) ? text.length() / 3 : text.strip().split("\\s+", -1).length;
  }
}
