package fpa.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YarnAttemptsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aVerdictOrRefusalStandsAndAFailureMakesWay(int status) throws IOException {
    Path result = Files.writeString(folder.resolve("result"), "earlier");
    YarnAttempts attempts = new YarnAttempts(Place.of(folder.resolve("note").toString()));
    assertThat(attempts.settled(result.toString())).isEmpty();
    assertThat(result).exists();
    attempts.record(status);
    assertThat(attempts.settled(result.toString()))
        .isEqualTo(status == 3 ? OptionalInt.empty() : OptionalInt.of(status));
    assertThat(Files.exists(result)).isEqualTo(status != 3);
  }
}
