package dev.haulplan.server.addin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RegionalFormulasTest {
  @Test
  void putsTheEnglishMarksBack() {
    Map.of(
            "22,5", "22.5",
            "-1,5E-06", "-1.5E-06",
            "Data!$A$1:$A$2;Data!$C$1", "Data!$A$1:$A$2,Data!$C$1",
            "MAX(B2;1;0,5)*1,1", "MAX(B2,1,0.5)*1.1",
            "'Bob''s 1,5; old'!$A$1*0,9", "'Bob''s 1,5; old'!$A$1*0.9",
            "\"version=2;gap=1,5\"", "\"version=2;gap=1,5\"",
            "Lanes[[#Data];[Up to 1,5 t; '#]]", "Lanes[[#Data],[Up to 1,5 t; '#]]",
            "{1,5.2;3\\\"a,b\"}", "{1.5,2;3,\"a,b\"}")
        .forEach((sent, english) -> assertEquals(english, RegionalFormulas.inEnglish(sent, true)));
  }

  @Test
  void leavesEnglishAlone() {
    for (String formula : List.of("MAX(1,5)", "22.5", "{1,2;3.5,4}", "Data!$A$1,Data!$C$1")) {
      assertEquals(formula, RegionalFormulas.inEnglish(formula, false));
    }
  }
}
