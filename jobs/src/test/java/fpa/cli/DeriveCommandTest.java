package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeriveCommandTest {
  @TempDir Path folder;

  @Test
  void theStoredArraysAreDerivedAgain() {
    assertThat(fpa("derive --only arrays --out", folder).status()).isZero();
    assertThat(folder.resolve("fpa/construct/derived.txt"))
        .hasSameTextualContentAs(Path.of("../lib/src/main/resources/fpa/construct/derived.txt"));
    assertThat(folder.resolve("fpa/bound")).doesNotExist();
    assertThat(fpa("derive --only arrays --out", folder).err()).contains("--overwrite");
  }
}
