package dev.haulplan.sheets.words;

/** Input that cannot be used. Its message gives the place, the value, the rule and what to try. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public Refusal(Message reason) {
    this.reason = reason;
  }

  public Refusal(String key, Object... arguments) {
    this(Message.of(key, arguments));
  }

  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.toString();
  }
}
