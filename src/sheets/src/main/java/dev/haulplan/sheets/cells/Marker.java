package dev.haulplan.sheets.cells;

import java.util.Optional;
import java.util.regex.Pattern;

/** A sign that people type where a number would be. */
public enum Marker {
  /** A dash, a cross and the like: nothing here. */
  NOTHING,
  /** Infinity, or the textbooks' big M. */
  ENDLESS;

  private static final Pattern NOTHING_SIGNS =
      Pattern.compile(
          "\\p{Sc}?[-‐‑‒–—―−]{1,3}\\p{Sc}?|[xх×✗✕*]{1,3}|n/?a|n\\.a\\.|н/д|нет|none|closed|noroute|off|nobid|noquote|notavailable|notserved|n/q|n/d|k\\.a\\.|entfällt|n\\.v\\.t\\.");
  private static final Pattern UNKNOWN_SIGNS =
      Pattern.compile("n/?a|n\\.a\\.|н/д|notavailable|n/d|k\\.a\\.");
  private static final Pattern ENDLESS_SIGNS =
      Pattern.compile("[-+]?(?:∞|m|м|inf|infinity|bigm)|unlimited|nolimit");

  /** Whether a sign may mean "not known" as well as "nothing". */
  public static boolean mayMeanUnknown(String text) {
    return UNKNOWN_SIGNS.matcher(Text.key(text)).matches();
  }

  public static Optional<Marker> of(String text) {
    String key = text.length() > 20 ? "" : Text.key(text);
    if (NOTHING_SIGNS.matcher(key).matches()) {
      return Optional.of(NOTHING);
    }
    return ENDLESS_SIGNS.matcher(key).matches() ? Optional.of(ENDLESS) : Optional.empty();
  }
}
