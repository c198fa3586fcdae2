package fpa.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @TempDir Path folder;

  @Test
  @Timeout(120)
  void valuesAreStoredThoughNoMoreCome() throws Exception {
    Journal journal = Journal.open(Place.of(folder.toString()), "job", "job");
    journal.append("first");
    journal.append("second");
    while (!Files.exists(folder.resolve("00000000.record"))) {
      Thread.sleep(50);
    }
    Journal again = Journal.open(Place.of(folder.toString()), "job", "job");
    assertThat(List.of(again.next(), again.next())).containsExactly("first", "second");
  }
}
