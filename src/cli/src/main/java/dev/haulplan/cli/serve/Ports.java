package dev.haulplan.cli.serve;

import dev.haulplan.server.LocalServer;
import dev.haulplan.sheets.words.Refusal;
import java.util.Map;

/** Reads the server's ports from what the user has set. */
public final class Ports {
  private static final String HTTP_VARIABLE = "HAULPLAN_PORT";
  private static final String HTTPS_VARIABLE = "HAULPLAN_HTTPS_PORT";

  private Ports() {}

  public static int http(Map<String, String> environment) {
    String moved = environment.getOrDefault(HTTP_VARIABLE, "");
    return moved.isBlank() ? LocalServer.USUAL_PORT : parse(HTTP_VARIABLE, moved.strip());
  }

  /** Where any free port will do for HTTP, it does for HTTPS too. */
  public static int https(Map<String, String> environment, int httpPort) {
    String moved = environment.getOrDefault(HTTPS_VARIABLE, "");
    int usual = httpPort == 0 ? 0 : LocalServer.USUAL_HTTPS_PORT;
    return moved.isBlank() ? usual : parse(HTTPS_VARIABLE, moved.strip());
  }

  /** {@code source} is the option or variable to name if the text is no port. */
  static int parse(String source, String text) {
    if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > 65_535) {
      throw new Refusal("serve.badPort", source, text);
    }
    return Integer.parseInt(text);
  }
}
