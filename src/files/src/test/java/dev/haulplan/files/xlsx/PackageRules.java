package dev.haulplan.files.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Checks that a zipped workbook lists its parts. It reads the raw text, as libraries forgive. */
public final class PackageRules {
  private static final String TYPES = "[Content_Types].xml";
  private static final String MANIFEST = "META-INF/manifest.xml";

  private PackageRules() {}

  /** Returns the bytes, which may be of a format that is no package. */
  public static byte[] checked(byte[] workbook) {
    Parts parts = Parts.of(workbook);
    List<String> files = parts.names().stream().filter(name -> !name.endsWith("/")).toList();
    if (files.contains(TYPES)) {
      checkTypes(parts, files);
    } else if (files.contains(MANIFEST)) {
      assertThat(files).startsWith("mimetype");
      List<String> listed = values(parts.text(MANIFEST), "full-path");
      assertThat(listed).doesNotHaveDuplicates();
      assertThat(files)
          .as("parts that the manifest does not list")
          .filteredOn(name -> !listed.contains(name))
          .containsExactlyInAnyOrder("mimetype", MANIFEST);
    }
    return workbook;
  }

  private static void checkTypes(Parts parts, List<String> files) {
    String types = parts.text(TYPES).toLowerCase(Locale.ROOT);
    List<String> extensions = values(types, "extension");
    List<String> named = values(types, "partname");
    assertThat(extensions).doesNotHaveDuplicates();
    assertThat(named).doesNotHaveDuplicates();
    assertThat(
            files.stream()
                .filter(name -> !name.equals(TYPES))
                .map(name -> name.toLowerCase(Locale.ROOT)))
        .as("parts without a content type")
        .filteredOn(
            name ->
                !named.contains("/" + name)
                    && !extensions.contains(name.substring(name.lastIndexOf('.') + 1)))
        .isEmpty();
  }

  private static List<String> values(String xml, String attribute) {
    return Pattern.compile(attribute + "=[\"']([^\"']*)")
        .matcher(xml)
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
