package dev.haulplan.server.guards;

import dev.haulplan.sheets.words.Message;
import io.javalin.http.Context;
import java.io.IOException;

/** Reads a request's body, and no more of it than the limit. */
public record BodyLimit(int megabytes) {
  public static final BodyLimit USUAL = new BodyLimit(256);

  public byte[] read(Context context) {
    int most = megabytes << 20;
    if (context.req().getContentLengthLong() <= most) {
      try {
        byte[] body = context.req().getInputStream().readNBytes(most + 1);
        if (body.length <= most) {
          return body;
        }
      } catch (IOException e) {
        throw new Rejection(400, Message.of("http.cutShort"));
      }
    }
    throw new Rejection(413, Message.of("http.tooLarge", megabytes));
  }
}
