package dev.haulplan.solver;

/** The problem has more routes than {@link Method#mostRoutes()} allows. */
public final class TooLargeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final long limit;

  TooLargeException(Method method, long routes) {
    super(
        "The problem has %d routes, and %s takes at most %d. Choose another method."
            .formatted(routes, method, method.mostRoutes()));

    this.limit = method.mostRoutes();
  }

  /** Returns the most routes that the method takes. */
  public long limit() {
    return limit;
  }
}
