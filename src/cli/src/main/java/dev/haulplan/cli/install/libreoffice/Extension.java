package dev.haulplan.cli.install.libreoffice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.haulplan.server.home.Version;
import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The .oxt: the extension's source, and what it has to know while no server is running.
 *
 * @param command how to start Haulplan
 * @param words the texts of the controls, by language and key
 */
record Extension(
    String version,
    List<String> command,
    String home,
    int port,
    Map<String, Map<String, String>> words) {
  private static final String RECORD = "installation.json";
  private static final String FOLDER = "extension/";

  /** In an .xcu file this stands for a value in each language. */
  private static final Pattern WORDS = Pattern.compile("<words key=\"([^\"]+)\"/>");

  static Extension of(List<String> command, Path home, int port) {
    Map<String, Map<String, String>> words = new TreeMap<>();
    Stream.of(Locale.getISOLanguages())
        .flatMap(language -> Words.of(language).stream())
        .forEach(each -> words.put(each.language(), each.startingWith("ui.")));
    return new Extension(Version.current(), command, home.toString(), port, words);
  }

  void write(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Map.Entry<String, byte[]> file : files().entrySet()) {
      zip.putNextEntry(new ZipEntry(file.getKey()));
      zip.write(file.getValue());
    }
    zip.finish();
  }

  Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = source();
    files.replaceAll(
        (name, bytes) ->
            name.endsWith(".xcu") || name.endsWith(".xml")
                ? filled(new String(bytes, UTF_8)).getBytes(UTF_8)
                : bytes);
    files.put(RECORD, new ObjectMapper().writeValueAsBytes(this));
    return files;
  }

  private String filled(String xml) {
    return WORDS
        .matcher(xml.replace("@version@", version))
        .replaceAll(slot -> Matcher.quoteReplacement(values(slot.group(1))));
  }

  private String values(String key) {
    return words.entrySet().stream()
        .map(
            language ->
                "<value xml:lang=\"%s\">%s</value>"
                    .formatted(
                        // For a language without words, LibreOffice falls back on this tag.
                        language.getKey().equals("en") ? "en-US" : language.getKey(),
                        requireNonNull(language.getValue().get(key), key)
                            .replace("&", "&amp;")
                            .replace("<", "&lt;")))
        .collect(Collectors.joining());
  }

  private static Map<String, byte[]> source() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : sourceNames()) {
      try (InputStream in = requireNonNull(Extension.class.getResourceAsStream(FOLDER + name))) {
        files.put(name, in.readAllBytes());
      }
    }
    return files;
  }

  /** The resources are in a jar, or in a folder while the tests run. */
  private static List<String> sourceNames() throws IOException {
    URL url = requireNonNull(Extension.class.getResource(FOLDER));
    if (url.openConnection() instanceof JarURLConnection jar) {
      String folder = jar.getEntryName();
      return jar.getJarFile().stream()
          .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(folder))
          .map(entry -> entry.getName().substring(folder.length()))
          .toList();
    }
    Path folder = Path.of(URI.create(url.toString()));
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .toList();
    }
  }
}
