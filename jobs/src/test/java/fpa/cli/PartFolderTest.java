package fpa.cli;

import static fpa.cli.Run.fpa;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.construct.Recipe;
import fpa.core.Blocks;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import fpa.spark.FolderWriter;
import fpa.storage.PartFolder;
import fpa.storage.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders of parts are whole or refused, whatever happens to the tasks. */
class PartFolderTest {
  private static final String BUILD = "build polynomials(q=19,degree=7) --limit 250000";

  @TempDir Path folder;

  private static String text(Path parts) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.list(parts)) {
      for (Path file : files.sorted().toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }

  private String plain() throws IOException {
    return fpa(BUILD + " --out -").out();
  }

  @Test
  void aPathIsNeverExpandedAndHadoopsCompressionIsIgnored() throws IOException {
    Path parts = folder.resolve("${user.name}");
    System.setProperty("spark.hadoop.mapreduce.output.fileoutputformat.compress", "true");
    try {
      for (int run = 0; run < 2; run++) {
        assertThat(fpa(BUILD + " --to parts --overwrite --master local[2] --out", parts).err())
            .isEmpty();
      }
    } finally {
      System.clearProperty("spark.hadoop.mapreduce.output.fileoutputformat.compress");
    }
    assertThat(folder.toFile().list()).containsExactly("${user.name}");
    assertThat(text(parts).equals(plain())).isTrue();
  }

  @Test
  void aPartThatTheDriverCannotFindFailsTheRun() {
    Place parts = Place.of(folder.resolve("parts").toString());
    Runner threads = Runner.inProcess(2);
    Runner losing =
        new Runner() {
          @Override
          public <R> void run(Job<R> job, Consumer<R> merge) {
            threads.run(job, merge);
            assertThat(folder.resolve("parts/part-00000").toFile().delete()).isTrue();
          }

          @Override
          public <B> Blocks<B> keep(Job<B> job) {
            return threads.keep(job);
          }
        };
    Export export = Export.of(Recipe.parse("hadamard(n=8)").build(threads), 14);
    assertThatThrownBy(
            () ->
                FolderWriter.write(
                    export,
                    OutputFormat.PARTS,
                    new PartFolder("parts", parts, "job"),
                    "",
                    losing,
                    losing))
        .hasMessageContaining("does not find part-00000");
    assertThat(fpa("verify", folder.resolve("parts")).err()).contains("unfinished");
  }

  @Test
  void aBuildGoesOnFromItsCheckpoint() throws IOException {
    Path parts = folder.resolve("parts");
    String build = BUILD + " --to parts --checkpoint " + folder.resolve("saved") + " --out";
    assertThat(fpa(build, parts).err()).isEmpty();
    // As a run leaves it that was killed after recording its parts, of which one is then cut short
    // and one lost.
    String job =
        folder.resolve("saved").toUri().toString().replaceFirst("/$", "")
            + " polynomials(q=19,degree=7) PARTS 250000";
    Path unfinished =
        Files.move(
            parts,
            folder.resolve(".fpa-unfinished-" + UUID.nameUUIDFromBytes(job.getBytes(UTF_8))));
    FileTime old = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(unfinished.resolve("part-00000"), old);
    Files.writeString(unfinished.resolve("part-00001"), "0 1");
    Files.delete(unfinished.resolve("part-00002"));

    assertThat(fpa(build, parts).err()).isEmpty();
    assertThat(text(parts).equals(plain())).isTrue();
    assertThat(Files.getLastModifiedTime(parts.resolve("part-00000"))).isEqualTo(old);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("parts", "saved");
  }

  @Test
  void aCheckpointRefusesAChangedIngredientAndASingleFile() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.txt"), "0 0 1 1\n0 1 0 1\n");
    String build =
        "build array(\""
            + rows
            + "\") --overwrite --checkpoint "
            + folder.resolve("saved")
            + " --out "
            + folder.resolve("parts");
    assertThat(fpa(build).err()).contains("needs --to parts");
    assertThat(fpa(build + " --to parts").err()).isEmpty();
    Files.writeString(rows, "0 0 1 1\n0 1 1 0\n");
    assertThat(fpa(build + " --to parts").err()).contains("other input");
    assertThat(text(folder.resolve("parts"))).isEqualTo("0 0 1 1\n0 1 0 1\n");
  }

  @Test
  void inClusterDeployModeAFailureIsWrittenAsTheResult() throws IOException {
    System.setProperty("spark.submit.deployMode", "cluster");
    try {
      assertThat(fpa("verify --json missing.txt --result", folder.resolve("r.json")).status())
          .isEqualTo(2);
    } finally {
      System.clearProperty("spark.submit.deployMode");
    }
    assertThat(Files.readString(folder.resolve("r.json")))
        .contains("no such file", "\"exitStatus\":2");
  }

  @ParameterizedTest
  @CsvSource({"spark.submit.deployMode,cluster", "spark.kubernetes.submitInDriver,true"})
  void aMistypedOptionOrCommandReachesTheResultToo(String property, String value) {
    System.setProperty(property, value);
    try {
      for (String command :
          List.of(
              "bound --n 6 --lamda 2 --d 3",
              "bonud",
              "bound --n six --lambda 2 --d 3",
              "bound --n 7 --lambda 2 --d 3")) {
        Path result = folder.resolve(command + ".json");
        assertThat(
                fpa(command + " --json --result=" + result.getParent() + "/r --overwrite").status())
            .isEqualTo(2);
        assertThat(fpa(command + " --json --result", result).status()).isEqualTo(2);
        assertThat(result).content().contains("\"error\"", "\"exitStatus\":2");
        assertThat(Files.readString(folder.resolve("r")))
            .startsWith(Files.readString(result).substring(0, 30));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      System.clearProperty(property);
    }
  }
}
