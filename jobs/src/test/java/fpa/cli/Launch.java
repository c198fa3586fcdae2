package fpa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A launcher running as a process of its own. */
record Launch(Process process, Path out, Path err) {
  static final Path CHECKOUT = Path.of("../fpa").toAbsolutePath();

  /**
   * Most of a small job on a cluster would be the optimizing compiler, in each of its processes.
   */
  static final String QUICK_START =
      "-XX:TieredStopAtLevel=1 -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1";

  static Launch start(Path launcher, Path folder, String javaOptions, String... args)
      throws IOException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(launcher.toString()), Arrays.stream(args)).toList())
            .directory(Files.createDirectories(folder.resolve("work dir")).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("FPA_JAVA_OPTS", javaOptions);
    return new Launch(builder.start(), out, err);
  }

  /** Waits for something that must happen while the process runs. */
  void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as("the job ended first: %s", Files.readString(err)).isTrue();
      Thread.sleep(20);
    }
  }

  Run finish() throws Exception {
    int status = process.waitFor();
    return new Run(
        status,
        Files.readString(out),
        Files.readString(err).replace("fpa: building with Maven\n", ""));
  }
}
