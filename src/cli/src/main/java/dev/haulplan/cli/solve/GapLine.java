package dev.haulplan.cli.solve;

import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.sheets.model.SearchMonitor;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;

/** Shows on one line of a terminal how near a long solve is to the best plan. Enter takes it. */
final class GapLine implements SearchMonitor {
  private final Terminal terminal;
  private final Words words;
  private final InputStream keys;
  private volatile int width;
  private volatile int typedBefore = -1;
  private volatile boolean taken;

  GapLine(Terminal terminal, Words words, InputStream keys) {
    this.keys = keys;
    this.terminal = terminal;
    this.words = words;
  }

  @Override
  public void progress(BigDecimal objective, BigDecimal bound) {
    offer(Digits.progress(objective, bound));
  }

  @Override
  public void progress(BigDecimal objective) {
    offer(Digits.progress(objective));
  }

  @Override
  public boolean wantsStop() {
    return taken;
  }

  void clear() {
    if (width > 0) {
      show("");
    }
  }

  /** Nothing is read, so what was typed ahead for the shell stays there and takes no plan. */
  private void offer(Message best) {
    show(words.say("solve.enterTakes", best));
    try {
      int typed = keys.available();
      taken |= typedBefore >= 0 && typed > typedBefore;
      typedBefore = typed;
    } catch (IOException noKeyboard) {
      typedBefore = -1;
    }
  }

  private void show(String text) {
    terminal
        .err()
        .append(text)
        .append(" ".repeat(Math.max(0, width - text.length())))
        .append('\r')
        .flush();
    width = text.length();
  }
}
