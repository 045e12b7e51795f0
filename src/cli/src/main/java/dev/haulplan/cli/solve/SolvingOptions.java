package dev.haulplan.cli.solve;

import dev.haulplan.sheets.model.Solving;
import dev.haulplan.sheets.words.Refusal;
import dev.haulplan.sheets.words.Words;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that say how to solve and what to show. They hold for one run, and are not saved. */
final class SolvingOptions {
  @Option(
      names = "--method",
      order = 37,
      paramLabel = "NAME",
      description = "hungarian (the default), potentials, distribution or dual-simplex.")
  String method = "";

  @Option(
      names = "--start",
      order = 37,
      paramLabel = "RULE",
      description =
          "The first plan of potentials and distribution: north-west, least-cost or vogel.")
  String start = "";

  @Option(
      names = "--gap",
      order = 38,
      paramLabel = "PERCENT",
      description = "Stop at a plan that is within this of the best, such as 1%%.")
  String gap = "";

  @Option(
      names = "--time-limit",
      order = 38,
      paramLabel = "SECONDS",
      description = "Stop then, with the best plan so far and a bound.")
  String timeLimit = "";

  @Option(
      names = "--steps",
      order = 39,
      description = "Add a sheet with the worked steps of a small table.")
  boolean steps;

  @Option(
      names = "--sensitivity",
      order = 39,
      description = "Add what each amount, cost and capacity is worth.")
  boolean sensitivity;

  @Option(
      names = "--language",
      order = 40,
      paramLabel = "CODE",
      description = "The language of messages and result sheets: en (the default) or ru.")
  String language = "en";

  @Option(
      names = "--picture",
      order = 39,
      description = "Add a picture of the flows to the Plan sheet.")
  boolean picture;

  Solving wishes() {
    return Solving.parse(
        Map.of(
            "method",
            method,
            "start",
            start,
            "gap",
            gap,
            "timeLimit",
            timeLimit,
            "steps",
            steps ? "yes" : "",
            "sensitivity",
            sensitivity ? "yes" : "",
            "picture",
            picture ? "yes" : ""));
  }

  Words words() {
    return Words.of(language).orElseThrow(() -> new Refusal("solve.language", language));
  }
}
