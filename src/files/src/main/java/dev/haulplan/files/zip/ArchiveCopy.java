package dev.haulplan.files.zip;

import dev.haulplan.files.xml.Element;
import dev.haulplan.files.xml.XmlWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A copy of an archive with some parts changed. The others are never even unpacked. */
public final class ArchiveCopy {
  /** Zip stores local time, so this gives the same bytes at any hour and in any zone. */
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Part(String name, Content content) {}

  private final Archive source;
  private final Map<String, Part> written = new LinkedHashMap<>();
  private final Set<String> removed = new HashSet<>();

  public ArchiveCopy(Archive source) {
    this.source = source;
  }

  /** Parts of the source are written first, where they stood; new ones follow in this order. */
  public void put(String part, Content content) {
    written.put(Archive.key(part), new Part(part, content));
  }

  /** The tree is written as it is by then. */
  public void put(String part, Element tree) {
    put(part, out -> new XmlWriter(out).write(tree));
  }

  public void remove(String part) {
    removed.add(Archive.key(part));
  }

  /** Returns the parts that the source does not have. */
  public List<String> added() {
    return written.values().stream().map(Part::name).filter(name -> !source.has(name)).toList();
  }

  /** Returns a name that no part has, made by numbering a stem. */
  public String freeName(String stem) {
    return freeName(stem, ".xml");
  }

  public String freeName(String stem, String extension) {
    for (int number = 1; ; number++) {
      String name = stem + number + extension;
      if (!source.has(name) && !written.containsKey(Archive.key(name))) {
        return name;
      }
    }
  }

  public void writeTo(OutputStream out) throws IOException {
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(new KeptOpen(out))) {
      // Excel rejects ZIP64 as it is written to a stream, and no part within our limits needs it.
      zip.setUseZip64(Zip64Mode.Never);
      zip.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : source.entries()) {
        String key = Archive.key(entry.getName());
        Part changed = written.get(key);
        if (changed != null) {
          pack(zip, entry.getName(), changed.content);
        } else if (!removed.contains(key)) {
          copyRaw(zip, entry);
        }
      }
      for (Part part : written.values()) {
        if (!source.has(part.name)) {
          pack(zip, part.name, part.content);
        }
      }
    }
  }

  private void copyRaw(ZipArchiveOutputStream zip, ZipArchiveEntry old) throws IOException {
    ZipArchiveEntry entry = entry(old.getName());
    entry.setMethod(old.getMethod());
    entry.setCrc(old.getCrc());
    entry.setSize(old.getSize());
    entry.setCompressedSize(old.getCompressedSize());
    try (InputStream packed = source.raw(old)) {
      zip.addRawArchiveEntry(entry, packed);
    }
  }

  private static void pack(ZipArchiveOutputStream zip, String name, Content content)
      throws IOException {
    zip.putArchiveEntry(entry(name));
    content.writeTo(zip);
    zip.closeArchiveEntry();
  }

  private static ZipArchiveEntry entry(String name) {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setTime(FIXED_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    return entry;
  }

  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
