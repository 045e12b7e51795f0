package dev.haulplan.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.cli.terminal.Terminal;
import dev.haulplan.sheets.words.Words;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GapLineTest {
  @Test
  void enterTakesThePlanOnlyOnceItHasBeenOffered() throws IOException {
    StringWriter shown = new StringWriter();
    PrintWriter screen = new PrintWriter(shown);
    try (PipedOutputStream keyboard = new PipedOutputStream()) {
      GapLine line =
          new GapLine(
              new Terminal(screen, screen, true, Map.of()),
              Words.english(),
              new PipedInputStream(keyboard));

      keyboard.write('\n');
      line.progress(BigDecimal.TEN);
      line.progress(BigDecimal.TEN, BigDecimal.valueOf(9));
      assertThat(line.wantsStop()).isFalse();
      assertThat(shown.toString()).contains("Best plan so far: 10. Enter takes it.", "10% below");

      keyboard.write('\n');
      line.progress(BigDecimal.TEN);
      assertThat(line.wantsStop()).isTrue();
    }
  }
}
