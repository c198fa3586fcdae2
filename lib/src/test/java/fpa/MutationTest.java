package fpa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.construct.Built;
import fpa.construct.builtin.Constructions;
import fpa.format.ArrayReaderTest;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A quick, seeded run of the fuzz targets. Its main method writes their seeds for Jazzer. */
public class MutationTest {
  private static List<byte[]> files() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    ArrayReaderTest.cases()
        .forEach(each -> seeds.add((each.split("\n", 2)[1] + "\n").getBytes(UTF_8)));
    ByteArrayOutputStream npy = new ByteArrayOutputStream();
    Export.of(Built.array("hadamard(n=4)"), 6)
        .write(OutputFormat.NPY, Oracle.RUNNER, npy::writeBytes);
    npy.write(0);
    seeds.add(npy.toByteArray());
    return seeds;
  }

  private static List<byte[]> recipes() {
    return Constructions.ALL.stream().map(each -> each.example().getBytes(UTF_8)).toList();
  }

  private static long accepted(List<byte[]> seeds, Predicate<byte[]> target) {
    Random random = new Random(16);
    return IntStream.range(0, 5000)
        .filter(
            i -> {
              byte[] input = seeds.get(random.nextInt(seeds.size())).clone();
              byte[] donor = seeds.get(random.nextInt(seeds.size()));
              input[random.nextInt(input.length)] =
                  random.nextInt(8) == 0
                      ? (byte) random.nextInt()
                      : donor[random.nextInt(donor.length)];
              return target.test(input);
            })
        .count();
  }

  @Test
  void aMutatedFileIsReadOrRefused() throws IOException {
    assertThat(accepted(files(), ReaderFuzzer::read)).isBetween(500L, 4500L);
  }

  @Test
  void aMutatedRecipeKeepsItsPromiseOrIsRefused() {
    assertThat(accepted(recipes(), RecipeFuzzer::read)).isBetween(100L, 4500L);
  }

  public static void main(String[] args) throws IOException {
    for (Map.Entry<String, List<byte[]>> corpus :
        Map.of("ReaderFuzzer", files(), "RecipeFuzzer", recipes()).entrySet()) {
      Path folder = Files.createDirectories(Path.of(args[0], corpus.getKey()));
      for (int i = 0; i < corpus.getValue().size(); i++) {
        Files.write(folder.resolve("seed" + i), corpus.getValue().get(i));
      }
    }
  }
}
