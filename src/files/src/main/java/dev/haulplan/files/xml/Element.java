package dev.haulplan.files.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An XML element that can be changed and written back. Namespace declarations are attributes like
 * any other and prefixes stay as they were, which the {@code mc:Ignorable} lists of Office need.
 */
public final class Element {
  private final String name;
  private final @Nullable String prefix;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final List<Element> children = new ArrayList<>();
  private String text = "";

  private Element(String name, @Nullable String prefix) {
    this.name = name;
    this.prefix = prefix;
  }

  /** Makes an element in the namespace of whichever parent it gets. */
  public static Element of(String name, Object... attributesAndValues) {
    Element element = new Element(name, null);
    for (int k = 0; k < attributesAndValues.length; k += 2) {
      element.set((String) attributesAndValues[k], attributesAndValues[k + 1]);
    }
    return element;
  }

  /** Makes an element whose name has a prefix of its own, such as {@code a:blip}. */
  public static Element qualified(String name, Object... attributesAndValues) {
    int start = name.indexOf(':') + 1;
    Element element = new Element(name.substring(start), name.substring(0, start));
    element.attributes.putAll(of(name, attributesAndValues).attributes);
    return element;
  }

  /** Makes a run of text, to stand between the elements of mixed content. */
  public static Element run(String text) {
    return new Element("", "").text(text);
  }

  static Element parsed(String qualifiedName, org.xml.sax.Attributes attributes) {
    int start = qualifiedName.indexOf(':') + 1;
    Element element =
        new Element(qualifiedName.substring(start), qualifiedName.substring(0, start));
    for (int k = 0; k < attributes.getLength(); k++) {
      element.attributes.put(attributes.getQName(k), attributes.getValue(k));
    }
    return element;
  }

  public boolean isRun() {
    return name.isEmpty();
  }

  /** Returns a copy that shares nothing with this one. */
  public Element copy() {
    Element copy = new Element(name, prefix).text(text);
    copy.attributes.putAll(attributes);
    children.forEach(child -> copy.add(child.copy()));
    return copy;
  }

  /** Returns the name, without the prefix if a {@link TreeBuilder} made the element. */
  public String name() {
    return name;
  }

  /** Returns the prefix with its colon, given that of the parent. */
  String prefix(String inherited) {
    return prefix == null ? inherited : prefix;
  }

  public Map<String, String> attributes() {
    return attributes;
  }

  /** Returns an attribute, or "" if there is none. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** Returns an attribute that is a whole number; anything else counts as absent. */
  public int number(String attribute, int absent) {
    return XmlValues.wholeNumber(attributes.get(attribute), absent);
  }

  public boolean flag(String attribute) {
    return XmlValues.isTrue(attributes.get(attribute));
  }

  /** Returns {@code r:id}, whatever its prefix. */
  public String relationshipId() {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      if (attribute.getKey().endsWith(":id") && !attribute.getKey().startsWith("xmlns")) {
        return attribute.getValue();
      }
    }
    return "";
  }

  public Element set(String attribute, Object value) {
    attributes.put(attribute, value.toString());
    return this;
  }

  public Element unset(String attribute) {
    attributes.remove(attribute);
    return this;
  }

  public String text() {
    return text;
  }

  public Element text(String content) {
    text = content;
    return this;
  }

  /** Returns the list itself, to read or to change. */
  public List<Element> children() {
    return children;
  }

  public Optional<Element> child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  public List<Element> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** Returns the first child of a name whose attribute has this value. */
  public Optional<Element> child(String childName, String attribute, String value) {
    return children.stream()
        .filter(child -> child.name.equals(childName) && child.get(attribute).equals(value))
        .findFirst();
  }

  /** Returns the children of a child, or none if it is absent. */
  public List<Element> childrenOf(String childName) {
    Optional<Element> child = child(childName);
    return child.isPresent() ? child.get().children : List.of();
  }

  public Element add(Element child) {
    children.add(child);
    return this;
  }

  public void remove(String childName) {
    children.removeIf(child -> child.name.equals(childName));
  }

  /**
   * Adds a child where the schema wants it: after the last child that must come before it.
   *
   * @param order the schema's sequence of children, at least as far as the new one
   */
  public Element insert(Element child, List<String> order) {
    List<String> earlier = order.subList(0, order.indexOf(child.name) + 1);
    int at = children.size();
    while (at > 0 && !earlier.contains(children.get(at - 1).standsFor())) {
      at--;
    }
    children.add(at, child);
    return child;
  }

  /** Returns a child, which is {@linkplain #insert inserted} if it is absent. */
  public Element require(String childName, List<String> order) {
    return child(childName).orElseGet(() -> insert(of(childName), order));
  }

  /** Returns the name or, for a wrapper of alternatives, the name of what it wraps. */
  public String standsFor() {
    boolean wrapper = name.equals("AlternateContent") || name.equals("Choice");
    return wrapper && !children.isEmpty() ? children.get(0).standsFor() : name;
  }

  /** Returns a text that is equal for elements that differ only in prefix or attribute order. */
  public String signature() {
    StringBuilder signature = new StringBuilder(name).append(new TreeMap<>(attributes)).append('(');
    for (Element child : children) {
      signature.append(child.signature());
    }
    return signature.append(text).append(')').toString();
  }
}
