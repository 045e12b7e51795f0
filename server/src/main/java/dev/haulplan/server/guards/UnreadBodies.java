package dev.haulplan.server.guards;

import java.time.Duration;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Throws away what is left of a request's body once it is answered. Jetty would close the
 * connection instead, and a caller that is still sending would get a reset in place of its refusal.
 */
public final class UnreadBodies extends Handler.Wrapper {
  public static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);

  private final Duration patience;

  /** A caller that still sends {@code patience} after its answer is cut off. */
  public UnreadBodies(Duration patience) {
    this.patience = patience;
  }

  @Override
  public boolean handle(Request request, Response response, Callback done) throws Exception {
    Lingering lingering = new Lingering(request);
    Runnable answered = () -> lingering.discard(System.nanoTime() + patience.toNanos(), done);
    return super.handle(lingering, response, Callback.from(answered, done::failed));
  }

  private static final class Lingering extends Request.Wrapper {
    /** A caller that waits for "100 Continue" sends nothing until its body is asked for. */
    private volatile boolean sending;

    Lingering(Request request) {
      super(request);
      sending = !request.getHeaders().contains(HttpHeader.EXPECT);
    }

    @Override
    public Content.Chunk read() {
      sending = true;
      return super.read();
    }

    /** Jetty ends the connection if this is false. */
    @Override
    public boolean consumeAvailable() {
      return sending || super.consumeAvailable();
    }

    void discard(long deadline, Callback done) {
      while (sending && deadline - System.nanoTime() > 0) {
        Content.Chunk chunk = read();
        if (chunk == null) {
          demand(() -> discard(deadline, done));
          return;
        }
        sending = !chunk.isLast() && !Content.Chunk.isFailure(chunk);
        chunk.release();
      }
      done.succeeded();
    }
  }
}
