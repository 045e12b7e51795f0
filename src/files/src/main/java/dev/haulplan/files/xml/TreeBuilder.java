package dev.haulplan.files.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Builds {@link Element}s. A subclass can take each as it ends, so that a large part streams. */
public class TreeBuilder extends DefaultHandler {
  private final Deque<Element> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable Element root;

  /** Is told of an element that has its attributes but no content yet. The root has depth 0. */
  protected void started(Element element, int depth) throws IOException {}

  /** Is told of a complete element, and returns whether its parent is to hold it. */
  protected boolean ended(Element element, int depth) throws IOException {
    return true;
  }

  public final Element root() {
    return requireNonNull(root);
  }

  @Override
  public final void startElement(String uri, String local, String name, Attributes attributes) {
    Element element = Element.parsed(name, attributes);
    if (open.isEmpty()) {
      root = element;
    }
    try {
      started(element, open.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    open.push(element);
    text.setLength(0);
  }

  @Override
  public final void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public final void endElement(String uri, String local, String name) {
    Element element = open.pop();
    if (element.children().isEmpty()) {
      element.text(text.toString());
    }
    text.setLength(0);
    try {
      if (ended(element, open.size()) && !open.isEmpty()) {
        open.element().add(element);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
