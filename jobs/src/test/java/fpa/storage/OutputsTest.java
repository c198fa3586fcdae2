package fpa.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  private Place place(String name) {
    return Place.of(folder.resolve(name).toString());
  }

  @Test
  void aFailureKeepsTheOldFileAndLeavesNothingNew() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "old");
    try (Outputs outputs = new Outputs(true, () -> {})) {
      outputs.folder(place("a/b"));
      outputs.claim(place("a/b/new"));
      outputs.claim(place("old"));
      assertThatThrownBy(
              () ->
                  outputs.write(
                      place("old"),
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
    try (Outputs outputs = new Outputs(false, () -> {})) {
      outputs.claim(place("file"));
      Files.writeString(folder.resolve("file"), "theirs");
      assertThatThrownBy(outputs::commit).hasMessageContaining("exists");
    }
    assertThat(folder.resolve("file")).hasContent("theirs");
  }

  @Test
  void aFolderWithOtherFilesIsNotReplaced() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("parts")).resolve("thesis.tex"), "mine");
    try (Outputs outputs = new Outputs(true, () -> {})) {
      assertThatThrownBy(() -> outputs.claimFolder(place("parts"), null, false))
          .hasMessageContaining("thesis.tex");
    }
  }
}
