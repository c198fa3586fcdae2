package fpa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs ./fpa as a user would. */
class LauncherIT {
  @TempDir Path folder;

  private Run launch(String javaOptions, String... args) throws Exception {
    return Launch.start(Launch.CHECKOUT, folder, javaOptions, args).finish();
  }

  @Test
  void runsFromAnyFolderWithSpacesInArguments() throws Exception {
    assertThat(launch("", "--version").out()).matches("fpa \\d+\\.\\d+\\.\\d+\n");
    assertThat(launch("", "table", "--max-n", "6", "--out", "my tables").err()).isEmpty();
    assertThat(folder.resolve("work dir/my tables/bounds.csv")).isNotEmptyFile();
    assertThat(launch("", "polys", "--q", "6", "--degree", "3").status()).isEqualTo(2);
  }

  @Test
  void aLocalSparkIsQuietAndLeavesNoFiles() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    assertThat(
            launch(
                "-Djava.io.tmpdir=" + temporary,
                "polys",
                "--q",
                "11",
                "--degree",
                "7",
                "--master",
                "local[2]"))
        .isEqualTo(new Run(0, "N_7(11) = 272250 (225 normalized)\n", ""));
    assertThat(temporary).isEmptyDirectory();
    assertThat(folder.resolve("work dir")).isEmptyDirectory();
  }

  @Test
  void separateExecutorsExchangeBlocksAndUseTheVectorKernel() throws Exception {
    Path file = Run.randomArray(folder.resolve("rows.txt"), 20_000, 24, 4);
    Run run =
        launch(
            "",
            "verify",
            file.toString(),
            "--json",
            "--kernel",
            "vector",
            "--master",
            "local-cluster[2,1,1024]");
    assertThat(run.field("kernel")).isEqualTo("\"vector\"");
    assertThat(run.field("closestPair"))
        .isEqualTo(Run.fpa("verify --json", file).field("closestPair"));
  }

  /** On Linux this path is another folder in each process. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aFolderThatTheExecutorsDoNotShareIsRefused() throws Exception {
    Run run =
        Launch.start(
                Launch.CHECKOUT,
                folder,
                Launch.QUICK_START,
                "build",
                "hadamard(n=12)",
                "--to",
                "parts",
                "--out",
                "/proc/self/cwd/p",
                "--master",
                "local-cluster[1,1,1024]")
            .finish();
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("an executor does not see");
    assertThat(folder.resolve("work dir")).isEmptyDirectory();
  }

  @Test
  void theArchiveRunsWhereItIsUnpacked() throws Exception {
    Path archive =
        Arrays.stream(new File("target").listFiles())
            .filter(file -> file.getName().endsWith(".tar"))
            .findFirst()
            .orElseThrow()
            .toPath();
    Path home = Files.createDirectory(folder.resolve("my tools"));
    assertThat(
            new ProcessBuilder(
                    "tar", "-xf", archive.toString(), "--strip-components=1", "-C", home.toString())
                .start()
                .waitFor())
        .isZero();
    assertThat(
            Launch.start(
                    home.resolve("fpa"),
                    folder,
                    Launch.QUICK_START,
                    "table",
                    "--max-n",
                    "8",
                    "--out",
                    "t",
                    "--master",
                    "local[1]")
                .finish()
                .out())
        .startsWith("wrote t/bounds.csv");
    assertThat(home.resolve("fpa.bash")).content(UTF_8).contains("--max-n");
  }

  private Run shell(String script) throws Exception {
    return Launch.start(Path.of("bash"), folder, "", "-c", script, Launch.CHECKOUT.toString())
        .finish();
  }

  @Test
  void aJvmThatCannotStartIsAFailedRun() throws Exception {
    Run run = launch("-Xmx1k", "bound", "-n", "6", "-m", "3", "-d", "4");
    assertThat(run).extracting(Run::status, Run::out).containsExactly(3, "");
    assertThat(run.err()).startsWith("fpa: Java did not start");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    assertThat(
            shell("\"$0\" build 'all(n=12,lambda=1)' --out - | head -n 1; echo ${PIPESTATUS[0]}"))
        .isEqualTo(new Run(0, "0 1 2 3 4 5 6 7 8 9 10 11\n141\n", ""));
  }

  @Test
  void aNameOutsideAsciiWorksInThePlainLocale() throws Exception {
    assertThat(
            shell(
                    "export LC_ALL=C; f=$(printf 'caf\\303\\251'); \"$0\" build 'hadamard(n=4)'"
                        + " --out - 2>/dev/null >$f && \"$0\" convert $f --out $f.csv && wc -l"
                        + " <$f.csv; rm -f $f $f.csv")
                .out())
        .contains("wrote caf\u00E9.csv")
        .endsWith("6\n");
  }

  @Test
  void saysOnceWhenItFallsBack() throws Exception {
    Path file = Run.randomArray(folder.resolve("rows.txt"), 10_000, 24, 4);
    Run run =
        launch(
            "-XX:TieredStopAtLevel=1", "verify", file.toString(), "--json", "--kernel", "vector");
    assertThat(run.err()).hasLineCount(1).contains("scalar kernel");
    assertThat(run.field("kernel")).isEqualTo("\"scalar\"");
  }
}
