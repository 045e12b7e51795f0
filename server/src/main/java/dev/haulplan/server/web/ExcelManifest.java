package dev.haulplan.server.web;

import static java.util.Objects.requireNonNull;

import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.util.StringUtil;

/** The add-in's manifest as it is installed: for one port, and with the ribbon translated. */
public final class ExcelManifest {
  private static final String USUAL_ADDRESS = "https://localhost:47632";

  /** A text that is translated has its key among the words as its id. */
  private static final Pattern TEXT = Pattern.compile("(<bt:String id=\"(ui\\.[^\"]+)\"[^>]*)/>");

  private static final Pattern ID = Pattern.compile("<Id>([^<]+)</Id>");

  private ExcelManifest() {}

  public static String id() {
    return ID.matcher(source()).results().findFirst().orElseThrow().group(1);
  }

  public static String forPort(int port) {
    return forPort(
        port,
        Arrays.stream(Locale.getISOLanguages())
            .flatMap(language -> Words.of(language).stream())
            .filter(words -> !locale(words).equals(locale(Words.english())))
            .toList());
  }

  static String forPort(int port, List<Words> translations) {
    return TEXT.matcher(source().replace(USUAL_ADDRESS, "https://localhost:" + port))
        .replaceAll(
            text ->
                Matcher.quoteReplacement(
                    text.group(1) + ">" + overrides(text.group(2), translations) + "</bt:String>"));
  }

  private static String overrides(String key, List<Words> translations) {
    return translations.stream()
        .map(
            words ->
                "<bt:Override Locale=\"%s\" Value=\"%s\"/>"
                    .formatted(locale(words), StringUtil.sanitizeXmlString(words.say(key))))
        .collect(Collectors.joining());
  }

  private static String locale(Words words) {
    return words.say("excel.locale");
  }

  private static String source() {
    try (InputStream in =
        requireNonNull(ExcelManifest.class.getResourceAsStream("/web/excel/manifest.xml"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
