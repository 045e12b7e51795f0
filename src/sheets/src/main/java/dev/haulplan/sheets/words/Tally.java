package dev.haulplan.sheets.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Counts the places that one warning is about, and keeps the first few. */
public final class Tally {
  private static final int MOST_LISTED = 10;

  private final String key;
  private final List<Object> listed = new ArrayList<>();
  private long count;

  /** The message takes the count, and then the list. */
  public Tally(String key) {
    this.key = key;
  }

  public void add(Supplier<Object> place) {
    if (count++ < MOST_LISTED) {
      listed.add(place.get());
    }
  }

  public Optional<Message> warning() {
    return count == 0
        ? Optional.empty()
        : Optional.of(Message.of(key, count, Message.some(listed, MOST_LISTED, count)));
  }
}
