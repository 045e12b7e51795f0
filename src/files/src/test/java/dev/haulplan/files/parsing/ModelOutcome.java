package dev.haulplan.files.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.sheets.Pipeline;
import dev.haulplan.sheets.cells.Area;
import dev.haulplan.sheets.cells.CellEdit;
import dev.haulplan.sheets.model.NetworkView;
import dev.haulplan.sheets.model.TransportView;
import dev.haulplan.sheets.report.Report;
import dev.haulplan.sheets.report.Status;
import dev.haulplan.sheets.words.Digits;
import dev.haulplan.sheets.words.Message;
import dev.haulplan.solver.NetworkProblem;
import dev.haulplan.solver.Place;
import dev.haulplan.solver.TransportProblem;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run of the pipeline, in the terms that tests assert on. */
record ModelOutcome(Pipeline.Outcome outcome) {
  Report report() {
    assertThat(outcome.reports()).hasSize(1);
    return outcome.reports().get(0);
  }

  Report.Answered answer() {
    assertThat(report()).as(message()).isInstanceOf(Report.Answered.class);
    return (Report.Answered) report();
  }

  TransportProblem problem() {
    return new TransportView(answer().model()).problem();
  }

  NetworkProblem network() {
    assertThat(answer().model().isNetwork()).isTrue();
    return new NetworkView(answer().model()).problem();
  }

  /** Returns the form {@code Leeds 10, Hub 0, York -6}. */
  String nodes() {
    return network().nodes().stream()
        .map(node -> node.name() + " " + node.balance().toPlainString())
        .collect(Collectors.joining(", "));
  }

  /** Returns the total of a flow. */
  double total() {
    return provenBy("hungarian");
  }

  /** Returns the objective of a model that is no flow. */
  double objective() {
    return provenBy("highs");
  }

  String conflict() {
    assertThat(report().status()).as(message()).isEqualTo(Status.INFEASIBLE);
    return message();
  }

  private double provenBy(String method) {
    assertThat(report().status()).as(message()).isEqualTo(Status.OPTIMAL);
    Report.Solved solved = (Report.Solved) report();
    assertThat(solved.methodName()).isEqualTo(method);
    return Digits.forReading(solved.objective().orElseThrow()).doubleValue();
  }

  String message() {
    return report().message().toString();
  }

  String refusal() {
    assertThat(report().status()).as(message()).isEqualTo(Status.REFUSED);
    return message();
  }

  String warnings() {
    return report().warnings().stream().map(Message::toString).collect(Collectors.joining("\n"));
  }

  /** Returns the form {@code Leeds,Derby > York,Hull}. */
  String places() {
    return Stream.of(problem().sources(), problem().destinations())
        .map(side -> side.stream().map(Place::name).collect(Collectors.joining(",")))
        .collect(Collectors.joining(" > "));
  }

  /** Returns what is written into the planner's own cells, by address. */
  Map<String, Double> written() {
    Map<String, Double> cells = new TreeMap<>();
    for (CellEdit edit : outcome.edits().get().cells()) {
      Area area = edit.range().area();
      for (int k = 0; k < area.size(); k++) {
        BigDecimal value = edit.values().get(k);
        cells.put(
            Area.cell(area.top() + k / area.columns(), area.left() + k % area.columns()).toString(),
            value == null ? null : value.doubleValue());
      }
    }
    return cells;
  }
}
