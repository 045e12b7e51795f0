package dev.haulplan.files.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultLedgerTest {
  @TempDir Path folder;
  @TempDir Path home;

  @Test
  void everyEditIsKeptOnceAndNothingElseIs() throws IOException {
    Path result = folder.resolve("week.solved.xlsx");
    Map<Path, String> kept = new HashMap<>();
    Random random = new Random(1);
    save(result, "first");
    for (int round = 0; round < 30; round++) {
      boolean edited = random.nextBoolean();
      if (edited) {
        Files.writeString(result, "theirs " + round);
      }
      Optional<ResultLedger.MovedAside> aside = save(result, "ours " + round);
      assertThat(aside.isPresent()).isEqualTo(edited);
      if (edited) {
        kept.put(aside.orElseThrow().path(), "theirs " + round);
      }
      assertThat(result).hasContent("ours " + round);
    }
    kept.forEach((file, text) -> assertThat(file).hasContent(text));
    assertThat(folder.toFile().list()).hasSize(kept.size() + 1).hasSizeGreaterThan(5);
  }

  @Test
  void aFailedWriteMovesNothing() throws IOException {
    Path result = Files.writeString(folder.resolve("a.xlsx"), "theirs");
    assertThatThrownBy(
            () ->
                new ResultLedger(home)
                    .save(
                        result,
                        out -> {
                          throw new IOException("full");
                        }))
        .hasMessage("full");
    assertThat(folder.toFile().list()).containsExactly("a.xlsx");
    assertThat(result).hasContent("theirs");
  }

  @Test
  void withoutALedgerOnlyAnEqualFileIsReplaced() throws IOException {
    ResultLedger broken = new ResultLedger(Files.createFile(home.resolve("file")));
    Path result = folder.resolve("a");
    broken.save(result, out -> out.write(1));
    assertThat(broken.save(result, out -> out.write(1))).isEmpty();
    Path aside = broken.save(result, out -> out.write(2)).orElseThrow().path();
    assertThat(aside).hasBinaryContent(new byte[] {1});
    assertThat(aside.getFileName().toString()).matches("a\\.earlier-\\d{4}-\\d\\d-\\d\\d-\\d{4}");
  }

  @Test
  void aLinkKeepsPointingAtTheNewResult() throws IOException {
    Path real = Files.writeString(folder.resolve("real.ods"), "theirs");
    Path link = Files.createSymbolicLink(folder.resolve("link.ods"), real);
    assertThat(save(link, "ours").orElseThrow().path()).hasContent("theirs");
    assertThat(link).isSymbolicLink().hasContent("ours");
    assertThat(save(real, "again")).isEmpty();
  }

  @Test
  void aSweepForgetsOnlyResultsThatAreGone() throws IOException {
    save(folder.resolve("gone"), "a");
    save(folder.resolve("there"), "b");
    Files.delete(folder.resolve("gone"));
    new ResultLedger(home).sweep();
    assertThat(home.toFile().list()).hasSize(1);
    assertThat(save(folder.resolve("there"), "c")).isEmpty();
  }

  private Optional<ResultLedger.MovedAside> save(Path target, String text) throws IOException {
    return new ResultLedger(home)
        .save(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
