package dev.haulplan.server.web;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the page and the Excel pane from the jar, each under its content security policy. */
public final class WebFiles {
  private static final String PANE = "excel/pane.html";
  private static final Pattern PLAIN_PATH =
      Pattern.compile("[a-z0-9-]+(?:/[a-z0-9-]+)*\\.([a-z]+)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "json", "application/json",
          "svg", "image/svg+xml",
          "png", "image/png");

  private static final String OWN_FILES_ONLY =
      "default-src 'none'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none';"
          + " form-action 'none'; script-src 'self'";
  private static final String PAGE_POLICY =
      OWN_FILES_ONLY + "; frame-ancestors 'none'; require-trusted-types-for 'script'";

  /** Office.js comes from Microsoft's two hosts, and Excel on the web shows the pane in a frame. */
  private static final String PANE_POLICY =
      OWN_FILES_ONLY
          + " https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com/ajax/3.5/MicrosoftAjax.js;"
          + " frame-ancestors https://*.officeapps.live.com https://onedrive.live.com"
          + " https://*.office.com https://*.sharepoint.com https://*.cloud.microsoft";

  private WebFiles() {}

  public static void page(Context context) throws IOException {
    send(context, "page/index.html");
  }

  public static void file(Context context) throws IOException {
    send(context, context.path().substring(1));
  }

  private static void send(Context context, String path) throws IOException {
    Matcher plain = PLAIN_PATH.matcher(path);
    String type = plain.matches() ? TYPES.get(plain.group(1)) : null;
    if (type == null) {
      throw new NotFoundResponse();
    }
    try (InputStream in = WebFiles.class.getResourceAsStream("/web/" + path)) {
      if (in == null) {
        throw new NotFoundResponse();
      }
      context
          .contentType(type)
          .header("Content-Security-Policy", path.equals(PANE) ? PANE_POLICY : PAGE_POLICY)
          // Office drops a ribbon icon that it may not keep.
          .header("Cache-Control", path.endsWith(".png") ? "max-age=86400" : "no-cache")
          .result(in.readAllBytes());
    }
  }
}
