package dev.haulplan.files.xlsx;

import dev.haulplan.files.xml.Element;
import dev.haulplan.files.zip.Archive;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The links from one part to others. A link's kind is the last word of its type. */
final class Relationships {
  static final String NAMESPACE = "http://schemas.openxmlformats.org/package/2006/relationships";

  private static final Pattern OF_A_PART = Pattern.compile("(.*)_rels/([^/]+)\\.rels");

  /** A link to a part, named from the root of the archive. */
  record Link(String id, String kind, String part) {}

  private final Archive archive;
  private final String folder;
  private final String part;
  private final Element root;

  /** Reads the links of a part, or with "" those of the archive itself. */
  Relationships(Archive archive, String source) throws IOException {
    this.archive = archive;
    folder = folderOf(source);
    part = folder + "_rels/" + source.substring(folder.length()) + ".rels";
    root = archive.has(part) ? archive.tree(part) : Element.of("Relationships", "xmlns", NAMESPACE);
  }

  /** Returns the parts of an archive that have links. */
  static List<String> sourcesIn(Archive archive) {
    return archive.parts().stream()
        .map(part -> OF_A_PART.matcher(Archive.key(part)))
        .filter(Matcher::matches)
        .map(name -> name.group(1) + name.group(2))
        .filter(archive::has)
        .toList();
  }

  static String folderOf(String part) {
    return part.substring(0, part.lastIndexOf('/') + 1);
  }

  /** Returns the part that holds these links. */
  String part() {
    return part;
  }

  Element root() {
    return root;
  }

  /** Returns the links by their ids. */
  Map<String, Link> links() {
    Map<String, Link> links = new LinkedHashMap<>();
    for (Element link : root.children()) {
      if (!link.get("TargetMode").equals("External")) {
        String kind = link.get("Type").substring(link.get("Type").lastIndexOf('/') + 1);
        links.put(link.get("Id"), new Link(link.get("Id"), kind, resolve(link.get("Target"))));
      }
    }
    return links;
  }

  /** Returns the first link of a kind whose part exists. */
  Optional<Link> first(String kind) {
    for (Link link : links().values()) {
      if (link.kind.equals(kind) && archive.has(link.part)) {
        return Optional.of(link);
      }
    }
    return Optional.empty();
  }

  /** Links to a part, and returns the new id. */
  String add(String type, String target) {
    Set<String> taken = new HashSet<>();
    root.children().forEach(link -> taken.add(link.get("Id")));
    int number = taken.size() + 1;
    while (taken.contains("rId" + number)) {
      number++;
    }
    root.add(
        Element.of(
            "Relationship",
            "Id",
            "rId" + number,
            "Type",
            type,
            "Target",
            target.startsWith(folder) ? target.substring(folder.length()) : "/" + target));
    return "rId" + number;
  }

  void remove(String id) {
    root.children().removeIf(link -> link.get("Id").equals(id));
  }

  private String resolve(String target) {
    String path = target.replace('\\', '/');
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.addLast(step);
      }
    }
    String name = String.join("/", steps);
    return archive.has(name) ? name : percentDecoded(name);
  }

  private static String percentDecoded(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return name;
    }
  }
}
