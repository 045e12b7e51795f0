package dev.haulplan.cli.terminal;

import dev.haulplan.server.home.Home;
import java.io.PrintWriter;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What a command has around it.
 *
 * @param interactive whether a person is watching
 */
public record Terminal(
    PrintWriter out, PrintWriter err, boolean interactive, Map<String, String> environment) {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  public Home home() {
    return Home.from(environment);
  }

  /** Returns a text from a workbook without the characters that a terminal would obey. */
  public static String harmless(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
