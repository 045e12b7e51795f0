package dev.haulplan.sheets.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts messages into a language.
 *
 * <p>A message whose first argument is a count, or a list, may have a second entry, {@code
 * key.one}, for a single item. One that speaks of the command line has {@code key.addin} for the
 * add-ins. English is kept by topic; any other language is one file, {@code
 * words/<language>.properties}.
 */
public final class Words {
  static final String SENTENCES = "sentences";
  static final String LINES = "lines";

  private static final List<String> TOPICS =
      List.of(
          "inputs",
          "problem",
          "questions",
          "report",
          "steps",
          "files",
          "templates",
          "commands",
          "solver-model",
          "programmes",
          "addin",
          "networks",
          "chains",
          "analyses",
          "calc",
          "pane");
  private static final String FOR_ADD_IN = ".addin";
  private static final Pattern SLOT = Pattern.compile("\\{([0-9])}");
  private static final Words ENGLISH =
      new Words(
          Locale.ENGLISH,
          load(new Properties(), TOPICS.stream().map(topic -> "en/" + topic).toList()),
          false);
  private static final Map<String, Words> TRANSLATIONS = new ConcurrentHashMap<>();

  private final Locale locale;
  private final Properties entries;
  private final boolean forAddIn;

  private Words(Locale locale, Properties entries, boolean forAddIn) {
    this.locale = locale;
    this.entries = entries;
    this.forAddIn = forAddIn;
  }

  public static Words english() {
    return ENGLISH;
  }

  /** Returns the words for a tag such as {@code ru} or {@code ru-RU}, if there are any. */
  public static Optional<Words> of(String tag) {
    String language = Locale.forLanguageTag(tag.replace('_', '-')).getLanguage();
    if (language.equals(ENGLISH.language())) {
      return Optional.of(ENGLISH);
    }
    return Words.class.getResource(language + ".properties") == null
        ? Optional.empty()
        : Optional.of(
            TRANSLATIONS.computeIfAbsent(
                language,
                unused ->
                    new Words(
                        Locale.forLanguageTag(language),
                        load(new Properties(), List.of(language)),
                        false)));
  }

  /** Returns these words as an add-in says them, where there are no options to type. */
  public Words forAddIn() {
    return new Words(locale, entries, true);
  }

  /** Whether a text is one of our own, under keys that start so, in any of our languages. */
  public static boolean isOurs(String prefix, String text) {
    Predicate<Words> has = words -> words.startingWith(prefix).containsValue(text);
    return has.test(ENGLISH)
        || (text.chars().anyMatch(c -> c > 0x3FF) && of("ru").filter(has).isPresent());
  }

  public String language() {
    return locale.getLanguage();
  }

  /**
   * Returns the entries whose keys start so, with their slots unfilled, for a host's own controls.
   */
  public Map<String, String> startingWith(String prefix) {
    Map<String, String> found = new TreeMap<>();
    ENGLISH.keys().stream()
        .filter(key -> key.startsWith(prefix))
        .forEach(key -> found.put(key, entries.getProperty(key, ENGLISH.entries.getProperty(key))));
    return found;
  }

  private static Properties load(Properties entries, List<String> resources) {
    for (String resource : resources) {
      try (InputStream in =
          Objects.requireNonNull(Words.class.getResourceAsStream(resource + ".properties"))) {
        entries.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return entries;
  }

  public String say(String key, Object... arguments) {
    return say(Message.of(key, arguments));
  }

  public String say(Message message) {
    List<Object> arguments = message.arguments();
    if (message.key().equals(SENTENCES) || message.key().equals(LINES)) {
      String gap = message.key().equals(LINES) ? "\n" : " ";
      return arguments.stream()
          .map(this::show)
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(gap));
    }
    return SLOT.matcher(entry(message))
        .replaceAll(
            slot -> Matcher.quoteReplacement(show(arguments.get(Integer.parseInt(slot.group(1))))));
  }

  /** Writes a number with every digit it has, and its thousands grouped. */
  public String number(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    if (Math.abs(bare.precision() - bare.scale()) > 24) {
      return bare.toString();
    }
    NumberFormat format = NumberFormat.getNumberInstance(locale);
    format.setMaximumFractionDigits(Math.max(0, bare.scale()));
    return format.format(bare);
  }

  Set<String> keys() {
    return entries.stringPropertyNames();
  }

  private String entry(Message message) {
    Properties source = entries.containsKey(message.key()) ? entries : ENGLISH.entries;
    String key =
        forAddIn && source.containsKey(message.key() + FOR_ADD_IN)
            ? message.key() + FOR_ADD_IN
            : message.key();
    String general = source.getProperty(key);
    if (general == null) {
      throw new IllegalArgumentException("No words for " + message.key());
    }
    Object first = message.arguments().isEmpty() ? "" : message.arguments().get(0);
    boolean single =
        first instanceof List<?> items
            ? items.size() == 1
            : first instanceof Number && show(first).equals("1");
    return single ? source.getProperty(key + ".one", general) : general;
  }

  private String show(Object argument) {
    if (argument instanceof Message message) {
      return say(message);
    }
    if (argument instanceof BigDecimal value) {
      return number(value);
    }
    if (argument instanceof Number count) {
      return number(BigDecimal.valueOf(count.longValue()));
    }
    return argument instanceof List<?> items ? listed(items) : argument.toString();
  }

  private String listed(List<?> items) {
    List<String> shown = items.stream().map(this::show).toList();
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : say("list.and", String.join(", ", shown.subList(0, last)), shown.get(last));
  }
}
