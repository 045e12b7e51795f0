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
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts messages into a language.
 *
 * <p>A message whose first argument is a count, or a list, may have a second entry, {@code
 * key.one}, for a single item.
 */
public final class Words {
  static final String SENTENCES = "sentences";
  static final String LINES = "lines";

  private static final List<String> TOPICS =
      List.of("problem", "report", "files", "templates", "commands", "solver-model");
  private static final Pattern SLOT = Pattern.compile("\\{([0-9])}");
  private static final Words ENGLISH = new Words(Locale.ENGLISH);

  private final Locale locale;
  private final Properties entries = new Properties();

  private Words(Locale locale) {
    this.locale = locale;
    for (String topic : TOPICS) {
      String resource = locale.getLanguage() + "/" + topic + ".properties";
      try (InputStream in = Objects.requireNonNull(Words.class.getResourceAsStream(resource))) {
        entries.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public static Words english() {
    return ENGLISH;
  }

  public String say(String key, Object... arguments) {
    return say(Message.of(key, arguments));
  }

  public String say(Message message) {
    List<Object> arguments = message.arguments();
    if (message.key().equals(SENTENCES) || message.key().equals(LINES)) {
      String gap = message.key().equals(LINES) ? "\n" : " ";
      return arguments.stream().map(this::show).collect(Collectors.joining(gap));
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
    String general = entries.getProperty(message.key());
    if (general == null) {
      throw new IllegalArgumentException("No words for " + message.key());
    }
    Object first = message.arguments().isEmpty() ? "" : message.arguments().get(0);
    boolean single =
        first instanceof List<?> items
            ? items.size() == 1
            : first instanceof Number && show(first).equals("1");
    return single ? entries.getProperty(message.key() + ".one", general) : general;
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
