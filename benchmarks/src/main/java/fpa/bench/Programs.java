package fpa.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds and runs the yardsticks and ./fpa, from the project's root. */
final class Programs {
  static final Path WORK = Path.of("benchmarks/target/work");

  /** What a program printed, on both streams, and how long it ran. */
  record Finished(String output, double seconds) {
    String word(int index) {
      return output.strip().split("\\s+", -1)[index];
    }

    String find(String regex) {
      Matcher matcher = Pattern.compile(regex).matcher(output);
      if (!matcher.find()) {
        throw new IllegalStateException("no " + regex + " in " + output);
      }
      return matcher.group(1);
    }
  }

  private Programs() {}

  /** Prints "rows distance seconds Gpairs/s". */
  static Finished allPairs(Path file, int n, int m) throws IOException, InterruptedException {
    String program =
        compile(
            "all_pairs.c",
            "-mprefer-vector-width=512",
            "-DN=" + n,
            "-DPLANES=" + (32 - Integer.numberOfLeadingZeros(m - 1)));
    return run(new ProcessBuilder(program).redirectInput(file.toFile()));
  }

  /** Prints "count seconds". */
  static Finished ppCount(int q, int degree) throws IOException, InterruptedException {
    return run(
        new ProcessBuilder(compile("pp_count.c"), String.valueOf(q), String.valueOf(degree)));
  }

  /** Prints "count seconds". */
  static Finished hermiteCount(int q, int degree) throws IOException, InterruptedException {
    String program = compile("hermite_count.cpp", "-mprefer-vector-width=512");
    return run(new ProcessBuilder(program, String.valueOf(q), String.valueOf(degree)));
  }

  /** Runs ./fpa with its compiler and collector on the same core as its work. */
  static Finished fpaOnCore(int core, String command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(("taskset -c " + core + " ./fpa " + command).split(" ")));
  }

  /**
   * Runs ./fpa with a heap limit, which more JVM options may follow; the command is split at
   * spaces.
   */
  static Finished fpa(String heap, String command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(("./fpa " + command).split(" "));
    builder.environment().put("FPA_JAVA_OPTS", "-Xmx" + heap);
    return run(builder);
  }

  private static String compile(String name, String... flags)
      throws IOException, InterruptedException {
    String program = Files.createDirectories(WORK).resolve(name + ".out").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                name.endsWith(".c") ? "gcc" : "g++",
                "-O3",
                "-march=native",
                "benchmarks/yardsticks/" + name,
                "-o",
                program));
    command.addAll(List.of(flags));
    run(new ProcessBuilder(command));
    return program;
  }

  static Finished run(ProcessBuilder builder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(builder.command() + " failed: " + output);
    }
    return new Finished(output, (System.nanoTime() - start) / 1e9);
  }
}
