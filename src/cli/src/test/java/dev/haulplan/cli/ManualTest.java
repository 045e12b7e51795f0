package dev.haulplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.haulplan.solver.Solver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("haulplan.root"));

  @TempDir Path folder;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theJavaExampleCompilesAgainstTheSolverAloneAndPrintsWhatItSays() throws Exception {
    Path source =
        Files.writeString(folder.resolve("Example.java"), blocks("docs/library.md", "java").get(0));
    String solver =
        Path.of(Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", solver, source.toString()))
        .isZero();
    Process example =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                solver + java.io.File.pathSeparator + folder,
                "Example")
            .start();
    String firstLine =
        new String(example.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .findFirst()
            .orElseThrow();
    assertThat(Files.readString(source)).contains("// " + firstLine + "\n");
  }

  @Test
  void theJsonExamplesSolve() throws IOException {
    List<String> problems = new ArrayList<>(blocks("docs/command-line.md", "json"));
    problems.addAll(blocks("docs/chains.md", "json"));
    for (String problem : problems) {
      assertThat(
              Run.of(
                      folder,
                      "solve",
                      Files.writeString(folder.resolve("a.json"), problem),
                      "--dry-run")
                  .out())
          .contains("Proven optimal");
    }
  }

  @Test
  void everyOptionOfSolveIsInTheManual() throws IOException {
    List<String> options =
        Pattern.compile("--[a-z-]+")
            .matcher(Run.of(folder, "solve", "--help").out())
            .results()
            .map(option -> option.group())
            .filter(option -> !List.of("--help", "--version").contains(option))
            .toList();

    assertThat(
            Files.readString(ROOT.resolve("docs/command-line.md"))
                + Files.readString(ROOT.resolve("docs/inputs.md")))
        .contains(options);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(ROOT.resolve("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")))
              .toList()) {
        Pattern.compile("]\\((?!https?:)([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .forEach(
                link ->
                    assertThat(page.resolveSibling(link.group(1))).as(page.toString()).exists());
      }
    }
  }
}
