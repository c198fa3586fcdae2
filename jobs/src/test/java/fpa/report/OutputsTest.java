package fpa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  @Test
  void aFailureKeepsTheOldFileAndLeavesNothingNew() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "old");
    try (Outputs outputs = new Outputs(true)) {
      outputs.folder(folder.resolve("a/b"));
      outputs.claim(folder.resolve("a/b/new"));
      outputs.claim(old);
      assertThatThrownBy(
              () ->
                  outputs.write(
                      old,
                      out -> {
                        out.write(new byte[100_000]);
                        throw new IOException("No space left on device");
                      }))
          .hasMessageContaining("No space left");
    }
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("old");
  }

  @Test
  void aFileThatAppearsDuringTheRunIsNotReplaced() throws IOException {
    Path target = folder.resolve("file");
    try (Outputs outputs = new Outputs(false)) {
      outputs.claim(target);
      Files.writeString(target, "theirs");
      assertThatThrownBy(outputs::commit).hasMessageContaining("exists");
    }
    assertThat(target).hasContent("theirs");
  }
}
