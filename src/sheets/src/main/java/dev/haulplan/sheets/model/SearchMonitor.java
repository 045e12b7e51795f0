package dev.haulplan.sheets.model;

import dev.haulplan.solver.Monitor;
import java.math.BigDecimal;

/** A monitor that also hears of a plan before there is a bound, as in a search on HiGHS. */
public interface SearchMonitor extends Monitor {
  void progress(BigDecimal objective);
}
