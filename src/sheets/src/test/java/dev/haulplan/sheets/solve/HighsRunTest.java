package dev.haulplan.sheets.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.haulplan.engine.ProgrammeLimitException;
import dev.haulplan.engine.ProgrammePlan;
import dev.haulplan.engine.ProgrammeResult;
import dev.haulplan.engine.ProgrammeResult.Cause;
import dev.haulplan.engine.ProgrammeResult.StopReason;
import dev.haulplan.sheets.words.Refusal;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HighsRunTest {
  @ParameterizedTest
  @EnumSource(Cause.class)
  void everyFailureSaysWhatHappenedAndWhatTheSystemSaid(Cause cause) {
    boolean brokeDown = cause == Cause.KILLED || cause == Cause.CRASHED;
    assertThatThrownBy(() -> HighsRun.answered(new ProgrammeResult.Failed(cause, "exit 137")))
        .isInstanceOf(brokeDown ? EngineFailure.class : Refusal.class)
        .hasMessageContainingAll("HiGHS", "(exit 137)");
  }

  @ParameterizedTest
  @EnumSource(ProgrammeLimitException.Limit.class)
  void everyLimitIsStated(ProgrammeLimitException.Limit limit) {
    assertThatThrownBy(() -> limit.require(limit.most() + 1L))
        .isInstanceOfSatisfying(
            ProgrammeLimitException.class,
            excess ->
                assertThat(HighsRun.refusal(excess))
                    .hasMessageContaining(String.format(Locale.ENGLISH, "%,d", limit.most())));
  }

  @Test
  void theUsualTimeLimitIsNamedAndAChosenOneIsNot() {
    assertThat(HighsRun.warnings(stopped(StopReason.DEFAULT_TIME_LIMIT)).toString())
        .contains("120 seconds", "--time-limit");
    assertThat(HighsRun.warnings(stopped(StopReason.TIME_LIMIT))).isEmpty();
    assertThatThrownBy(
            () ->
                HighsRun.answered(
                    new ProgrammeResult.StoppedWithoutPlan(StopReason.DEFAULT_TIME_LIMIT)))
        .hasMessageContaining("120 seconds");
  }

  private static ProgrammeResult stopped(StopReason reason) {
    ProgrammePlan plan = new ProgrammePlan(BigDecimal.ONE, List.of(), List.of(), true);
    return new ProgrammeResult.Stopped(plan, Optional.empty(), reason);
  }
}
