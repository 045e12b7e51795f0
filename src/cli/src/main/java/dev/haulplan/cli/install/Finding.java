package dev.haulplan.cli.install;

import dev.haulplan.sheets.words.Message;

/** One line of what {@code install}, {@code uninstall} or {@code doctor} has to say. */
public record Finding(Level level, Message message) {
  /** Only a fault makes the command end with a status above 0. */
  public enum Level {
    GOOD,
    /** Something to know, or to do by hand. */
    NOTE,
    FAULT
  }

  public static Finding good(Message message) {
    return new Finding(Level.GOOD, message);
  }

  public static Finding note(Message message) {
    return new Finding(Level.NOTE, message);
  }

  public static Finding fault(Message message) {
    return new Finding(Level.FAULT, message);
  }
}
