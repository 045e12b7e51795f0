package dev.haulplan.server.addin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.haulplan.server.LocalServer;
import dev.haulplan.server.guards.BodyLimit;
import dev.haulplan.server.home.Home;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an add-in can do while the second engine searches. */
class LongSearchTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @TempDir static Path folder;
  private static LocalServer server;

  @BeforeAll
  static void start() {
    server = LocalServer.start(0, new Home(folder), BodyLimit.USUAL);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void progressShowsThePlanAndItsBoundAndStopTakesIt() throws Exception {
    try (BufferedReader lines = post("solve", hardModel(Map.of()))) {
      JsonNode progress = until(lines, "stop");
      post("stop", Map.of("stop", progress.get("stop").asText())).close();
      JsonNode answer = until(lines, "problems");

      assertThat(progress.get("progress").asText()).startsWith("Best plan so far");
      assertThat(answer.at("/problems/0/status").asText()).isEqualTo("stopped");
      assertThat(answer.at("/problems/0/message/text").asText())
          .contains("best possible is at most");
      assertThat(answer.at("/edits/cells/0/area").asText()).isEqualTo("A1:AX1");
    }
  }

  @Test
  void aKilledEngineIsAClearErrorAndTheNextSolveKeepsItsGap() throws Exception {
    try (BufferedReader lines = post("solve", hardModel(Map.of()))) {
      until(lines, "stop");
      engines().forEach(ProcessHandle::destroyForcibly);
      JsonNode answer = until(lines, "problems");

      assertThat(answer.at("/problems/0/status").asText()).isEqualTo("failed");
      assertThat(answer.at("/problems/0/message/text").asText()).contains("ended from outside");
      assertThat(answer.at("/edits/cells")).isEmpty();
    }
    try (BufferedReader lines = post("solve", hardModel(Map.of("gap", "20%")))) {
      JsonNode problem = until(lines, "problems").at("/problems/0");

      assertThat(problem.get("status").asText()).isEqualTo("stopped");
      assertThat(problem.get("warnings")).isEmpty();
    }
  }

  @Test
  void aCallerThatGoesEndsTheSearch() throws Exception {
    CompletableFuture<Object> ended;
    try (BufferedReader lines = post("solve", hardModel(Map.of()))) {
      until(lines, "stop");
      ended =
          CompletableFuture.anyOf(
              engines().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new));
    }

    // An idle engine lasts a minute, and a search two.
    assertThat(ended).succeedsWithin(40, TimeUnit.SECONDS);
  }

  private static Stream<ProcessHandle> engines() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"));
  }

  /**
   * Fills six bins as nearly as can be with the same choice of 50 items: plans abound, proofs do
   * not.
   */
  private static Map<String, Object> hardModel(Map<String, String> solving) {
    Random random = new Random(1);
    List<Object> rows = new ArrayList<>(List.of(List.of(0)));
    Map<String, String> formulas = new HashMap<>(Map.of("AY8", "=SUM(AY2:AY7)"));
    for (int row = 2; row <= 7; row++) {
      rows.add(random.ints(50, 1, 1000).boxed().toList());
      formulas.put("AY" + row, "=SUMPRODUCT(A1:AX1,A%1$d:AX%1$d)".formatted(row));
    }
    List<Map<String, String>> names =
        Stream.of(
                "adj=A1:AX1 opt=AY8 typ=1 neg=1 num=2 lhs1=AY2:AY7 rel1=1 rhs1=12000 lhs2=A1:AX1 rel2=5"
                    .split(" "))
            .map(entry -> entry.split("=", 2))
            .map(
                entry -> Map.of("name", "solver_" + entry[0], "sheet", "Data", "formula", entry[1]))
            .toList();
    Map<String, Object> sheet =
        Map.of(
            "name",
            "Data",
            "blocks",
            List.of(Map.of("at", "A1", "values", rows)),
            "formulas",
            formulas);
    return Map.of(
        "book", Map.of("sheets", List.of(sheet), "names", names),
        "sheet", "Data",
        "choices", Map.of("solving", solving));
  }

  private static JsonNode until(BufferedReader lines, String field) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      JsonNode sent = JSON.readTree(line);
      if (sent.hasNonNull(field)) {
        return sent;
      }
      assertThat(sent.has("progress")).as(line).isTrue();
    }
    throw new AssertionError("No line had " + field);
  }

  private static BufferedReader post(String route, Object body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + server.port() + "/api/v1/cells/" + route))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body)))
            .build();
    return new BufferedReader(
        new InputStreamReader(
            CLIENT.send(request, HttpResponse.BodyHandlers.ofInputStream()).body(),
            StandardCharsets.UTF_8));
  }
}
