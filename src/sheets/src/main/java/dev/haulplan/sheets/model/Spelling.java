package dev.haulplan.sheets.model;

import dev.haulplan.solver.Sense;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How settings are spelt outside Java: {@code at-most}, {@code rows}, {@code max}. */
public final class Spelling {
  private Spelling() {}

  public static String of(Enum<?> value) {
    String word = value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return value instanceof Sense ? word.substring(0, 3) : word;
  }

  /** Reads a spelling in any case, with or without its hyphen, so {@code atMost} too. */
  public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String text) {
    String bare = text.strip().replace("-", "");
    return Arrays.stream(type.getEnumConstants())
        .filter(value -> of(value).replace("-", "").equalsIgnoreCase(bare))
        .findFirst();
  }

  public static List<String> all(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants()).map(Spelling::of).toList();
  }
}
