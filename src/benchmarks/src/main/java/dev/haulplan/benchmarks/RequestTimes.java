package dev.haulplan.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Times whole requests to a running server, from the first byte sent to the last one received. */
public final class RequestTimes {
  private static final int SOURCES = 20;
  private static final int DESTINATIONS = 50;
  private static final int WARM_UP = 300;
  private static final int RUNS = 200;
  private static final Pattern ADDRESS = Pattern.compile("http://localhost:[0-9]+");

  private record Problem(List<Integer> supply, List<Integer> demand, List<List<Integer>> costs) {
    static Problem of(int seed) {
      Random random = new Random(seed);
      return new Problem(
          random.ints(SOURCES, 200, 400).boxed().toList(),
          random.ints(DESTINATIONS, 50, 150).boxed().toList(),
          IntStream.range(0, SOURCES)
              .mapToObj(i -> random.ints(DESTINATIONS, 1, 1000).boxed().toList())
              .toList());
    }

    String asJson() {
      return "{\"supply\": %s, \"demand\": %s, \"cost\": %s}".formatted(supply, demand, costs);
    }

    /** As an add-in sends it: a labelled table that has still to be found. */
    String asCells() {
      List<String> shops =
          IntStream.range(0, DESTINATIONS).mapToObj("\"Shop %d\""::formatted).toList();
      List<String> rows = new ArrayList<>();
      rows.add(row("Cost", shops, "\"Supply\""));
      for (int i = 0; i < SOURCES; i++) {
        rows.add(row("Depot " + i, costs.get(i), supply.get(i)));
      }
      rows.add(row("Demand", demand, "null"));
      return "{\"book\": {\"sheets\": [{\"name\": \"Data\", \"blocks\": [{\"at\": \"A1\", \"values\": %s}]}]}}"
          .formatted(rows);
    }

    private static String row(String label, List<?> cells, Object last) {
      return "[\"%s\", %s, %s]".formatted(label, cells.toString().replaceAll("[\\[\\]]", ""), last);
    }
  }

  private RequestTimes() {}

  /** Takes the launcher. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Process server =
        new ProcessBuilder(arguments[0], "serve", "--port=0", "--https-port=0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader said = server.inputReader(StandardCharsets.UTF_8)) {
      String address =
          ADDRESS
              .matcher(String.valueOf(said.readLine()))
              .results()
              .findFirst()
              .orElseThrow()
              .group();
      System.out.printf(
          "Milliseconds for %d problems of %dx%d, after a warm-up of %d%n%-14s %8s %8s %8s %8s%n",
          RUNS, SOURCES, DESTINATIONS, WARM_UP, "route", "first", "warm-up", "median", "95%");
      time(address, "cells/solve");
      time(address, "solve");
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private static void time(String address, String route) throws IOException, InterruptedException {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    double[] times = new double[WARM_UP + RUNS];
    for (int seed = 0; seed < times.length; seed++) {
      Problem problem = Problem.of(seed);
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address + "/api/v1/" + route))
              .POST(
                  HttpRequest.BodyPublishers.ofString(
                      route.equals("solve") ? problem.asJson() : problem.asCells()))
              .build();
      long start = System.nanoTime();
      String answer = client.send(request, HttpResponse.BodyHandlers.ofString()).body();
      times[seed] = (System.nanoTime() - start) / 1e6;
      if (!answer.contains("\"status\":\"optimal\"")) {
        throw new IllegalStateException("A benchmark problem has no best plan: " + answer);
      }
    }
    double[] early = Arrays.stream(times).limit(WARM_UP).sorted().toArray();
    double[] warm = Arrays.stream(times).skip(WARM_UP).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-14s %8.1f %8.1f %8.1f %8.1f%n",
        route,
        times[0],
        early[WARM_UP / 2],
        warm[RUNS / 2],
        warm[RUNS * 95 / 100]);
  }
}
