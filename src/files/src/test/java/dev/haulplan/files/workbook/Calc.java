package dev.haulplan.files.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The real LibreOffice Calc, with a profile of its own in the folder that it works in. */
public record Calc(Path folder) {
  /** Opens files and saves them in a format, all in one run. Returns the folder of the copies. */
  public Path convert(String format, String... files) throws IOException, InterruptedException {
    Path saved = Files.createTempDirectory(folder, format);
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                saved.toString()));
    command.addAll(List.of(files));
    Process calc =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(calc.waitFor(3, TimeUnit.MINUTES)).as("LibreOffice finished").isTrue();
    } finally {
      calc.descendants().forEach(ProcessHandle::destroyForcibly);
      calc.destroyForcibly();
    }
    return saved;
  }
}
