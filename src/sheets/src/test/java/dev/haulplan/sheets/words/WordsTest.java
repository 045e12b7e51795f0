package dev.haulplan.sheets.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
  private static final Pattern LITERAL = Pattern.compile("\"([a-z][A-Za-z]*\\.[A-Za-z.]*|route)\"");
  private static final Pattern USE =
      Pattern.compile("(?:Message\\.of|Refusal|say|Tally)\\(\\s*\"([^\"]+)\"\\s*[,)]");

  private static final Pattern MARK = Pattern.compile("⟦.⟧");
  private static final Pattern ONLY_ON_A_TERMINAL =
      Pattern.compile("^(calc|excel|install|doctor|serve|https?|page)\\.");

  @Test
  void everyKeyInTheSourceHasWords() throws IOException {
    assertThat(Words.english().keys()).containsAll(matches(USE));
  }

  @Test
  void everyEntryIsUsed() throws IOException {
    Set<String> literals = matches(LITERAL);

    assertThat(Words.english().keys())
        .allMatch(
            key ->
                literals.contains(key.replaceFirst("(\\.addin)?(\\.one)?$", ""))
                    || literals.contains(key.substring(0, key.indexOf('.') + 1)));
  }

  @Test
  void countsAndListsAgreeWithTheirWords() {
    assertThat(Words.english().say("short.need", List.of("York"), 1500))
        .isEqualTo("York needs 1,500.");
    assertThat(
            Words.english()
                .say("short.need", List.of("York", "Hull", "{0}"), new BigDecimal("0.50")))
        .isEqualTo("York, Hull and {0} need 0.5 together.");
  }

  @Test
  void russianHasEveryEntryThatAHostShowsAndNoOther() {
    Set<String> russian = Words.of("ru").orElseThrow().keys();

    assertThat(Words.english().keys())
        .filteredOn(key -> !russian.contains(key) && !key.endsWith(".one"))
        .allMatch(ONLY_ON_A_TERMINAL.asPredicate());
    assertThat(russian).isSubsetOf(Words.english().keys());
  }

  @Test
  void aTranslationHasNoSlotThatEnglishLacks() {
    Words russian = Words.of("ru").orElseThrow();
    Object[] marks = IntStream.range(0, 10).mapToObj(slot -> "⟦" + slot + "⟧").toArray();

    assertThat(russian.keys())
        .filteredOn(key -> !key.endsWith(".one"))
        .allSatisfy(
            key ->
                assertThat(marksIn(russian.say(key, marks)))
                    .as(key)
                    .isSubsetOf(marksIn(Words.english().say(key, marks))));
  }

  private static Set<String> marksIn(String text) {
    return MARK.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  private static Set<String> matches(Pattern pattern) throws IOException {
    Set<String> found = new TreeSet<>();
    Path root = Path.of(System.getProperty("haulplan.root"));
    for (String module : List.of("src/sheets", "src/files", "src/cli", "server")) {
      try (Stream<Path> files = Files.walk(root.resolve(module).resolve("src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          pattern
              .matcher(Files.readString(file))
              .results()
              .forEach(match -> found.add(match.group(1)));
        }
      }
    }
    return found;
  }
}
