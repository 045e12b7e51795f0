package dev.haulplan.files.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The parts of a zip file, read and written by the JDK and so independently of the product. */
public final class Parts {
  private final Map<String, byte[]> parts = new LinkedHashMap<>();

  public static Parts of(byte[] zip) {
    Parts all = new Parts();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        assertThat(all.parts.put(entry.getName(), in.readAllBytes()))
            .as("a second %s", entry)
            .isNull();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all;
  }

  public Set<String> names() {
    return parts.keySet();
  }

  byte[] bytes(String name) {
    return parts.get(name);
  }

  public String text(String name) {
    return new String(parts.get(name), StandardCharsets.UTF_8);
  }

  public Parts put(String name, String text) {
    return put(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Parts put(String name, byte[] content) {
    parts.put(name, content);
    return this;
  }

  public Parts without(String name) {
    assertThat(parts.remove(name)).isNotNull();
    return this;
  }

  public Parts change(String name, UnaryOperator<String> change) {
    return put(name, change.apply(text(name)));
  }

  Parts changeAll(UnaryOperator<String> change) {
    List.copyOf(names()).forEach(name -> change(name, change));
    return this;
  }

  /** Returns the names of the parts that the other lacks or has with other bytes. */
  public List<String> differingFrom(Parts other) {
    return names().stream().filter(name -> !Arrays.equals(bytes(name), other.bytes(name))).toList();
  }

  public byte[] zipped() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : names()) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(bytes(name));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
