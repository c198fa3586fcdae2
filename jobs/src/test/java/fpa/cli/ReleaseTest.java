package fpa.cli;

import static fpa.cli.Run.fpa;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.FrequencyArray;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.construct.Recipe;
import fpa.core.LocalFile;
import fpa.core.Runner;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import fpa.report.BoundsCsvReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the first release stored opens whole, and what it built is built again. */
class ReleaseTest {
  private static final Path STORED = Path.of("src/test/resources/release-1");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"a.txt", "a.csv", "a.json", "a.g", "a.tex", "a.npy", "a.parquet", "parts"})
  void anArrayInAnyFormOpensWhole(String name) {
    Path plain = folder.resolve("plain.txt");
    assertThat(fpa("convert", STORED.resolve("arrays").resolve(name), "--out", plain).status())
        .isZero();
    assertThat(plain).hasSameBinaryContentAs(STORED.resolve("arrays/a.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.txt", "a.csv", "a.json", "a.g", "a.tex", "a.npy"})
  void aFileIsWrittenAsItWas(String name) {
    fpa("build split(hadamard(n=12),lambda=3) --out", folder.resolve(name));
    assertThat(folder.resolve(name)).hasSameBinaryContentAs(STORED.resolve("arrays").resolve(name));
  }

  @Test
  void aFolderOfFindsIsVerified() {
    assertThat(fpa("catalogue", STORED.resolve("finds")).out())
        .contains("M_6(18,10) >= 96", "M_6(18,11) >= 72", "M_6(18,12) >= 51", "3 finds, verified");
  }

  @Test
  void aTableAndItsCertificatesPassTheAudit() {
    assertThat(fpa("table --audit --audit-rows 1000 --out", STORED.resolve("table")).out())
        .contains("98 cells", "64 recipes", "328 certificates", "audit passed");
  }

  /** Each line is a recipe and the CRC-32 of its file. */
  @Test
  void everyRecipeGivesTheSameBytes() throws IOException {
    Runner runner = Runner.inProcess();
    assertThat(Files.readAllLines(STORED.resolve("recipes.csv")))
        .hasSize(348)
        .allSatisfy(
            line -> {
              String recipe = line.substring(0, line.indexOf(';'));
              FrequencyArray array = Recipe.parse(recipe).build(runner);
              CRC32 crc = new CRC32();
              Export.of(array, array.size().longValueExact())
                  .write(OutputFormat.PLAIN, runner, crc::update);
              assertThat(recipe + ";" + crc.getValue()).isEqualTo(line);
            });
  }

  @Test
  void noCellIsWeaker() throws IOException {
    Path csv = folder.resolve("bounds.csv");
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(STORED.resolve("bounds-64.csv.gz")))) {
      Files.copy(in, csv);
    }
    Bounds bounds = Bounds.upTo(64, Runner.inProcess());
    assertThat(BoundsCsvReader.read(LocalFile.of(csv)))
        .hasSize(7800)
        .allSatisfy(
            released -> {
              Bound now = bounds.get(released.shape(), released.d());
              assertThat(now.lower()).isGreaterThanOrEqualTo(released.lower().value());
              assertThat(now.upper()).isLessThanOrEqualTo(released.upper().value());
              assertThat(now.constructed().size())
                  .isGreaterThanOrEqualTo(released.constructed().value());
            });
  }
}
