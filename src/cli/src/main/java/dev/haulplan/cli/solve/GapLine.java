package dev.haulplan.cli.solve;

import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.sheets.model.SearchMonitor;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Words;
import java.math.BigDecimal;

/** Shows on one line of a terminal how near a long solve is to the best plan. */
final class GapLine implements SearchMonitor {
  private final Terminal terminal;
  private final Words words;
  private volatile int width;

  GapLine(Terminal terminal, Words words) {
    this.terminal = terminal;
    this.words = words;
  }

  @Override
  public void progress(BigDecimal objective, BigDecimal bound) {
    show(words.say(Digits.progress(objective, bound)));
  }

  @Override
  public void progress(BigDecimal objective) {
    show(words.say(Digits.progress(objective)));
  }

  @Override
  public boolean wantsStop() {
    return false;
  }

  void clear() {
    if (width > 0) {
      show("");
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
