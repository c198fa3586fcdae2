package fpa.format.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class InflationTest {
  @Test
  void anyOffsetGivesTheRestAndTheFileIsInflatedOnce() throws IOException {
    byte[] plain = new byte[1 << 20];
    new Random(1).nextBytes(plain);
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(plain);
    }
    AtomicInteger opened = new AtomicInteger();
    Inflation inflation =
        new Inflation(
            offset -> {
              opened.incrementAndGet();
              return new ByteArrayInputStream(zipped.toByteArray());
            });
    for (int offset : new int[] {700_001, 100_000, plain.length - 1, plain.length}) {
      try (InputStream in = inflation.open(offset)) {
        assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(plain, offset, plain.length));
      }
    }
    assertThat(opened).hasValue(1);
  }
}
