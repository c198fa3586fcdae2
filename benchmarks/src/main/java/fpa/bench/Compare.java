package fpa.bench;

import static java.util.Objects.requireNonNull;

import fpa.core.Counting;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs the named comparisons, or all of them, and prints Markdown tables. */
public final class Compare {
  private interface Section {
    void run() throws Exception;
  }

  private Compare() {}

  public static void main(String[] args) throws Exception {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("kernel", Compare::kernel);
    sections.put("spark", Compare::spark);
    sections.put("polys", Compare::polys);
    sections.put("build", Compare::build);
    Scaling.JOBS.forEach(job -> sections.put("scale-" + job, () -> Scaling.executors(List.of(job))));
    sections.put("spill", Scaling::spill);
    sections.put("bounds", Compare::bounds);
    for (String name : args.length == 0 ? sections.keySet() : List.of(args)) {
      requireNonNull(sections.get(name), "the comparisons are " + sections.keySet()).run();
    }
  }

  private static void kernel() throws Exception {
    header("n", "m", "rows", "all_pairs.c, G pairs/s", "fpa, G pairs/s", "ratio");
    for (int[] shape :
        new int[][] {{32, 4, 1_000_000}, {32, 32, 300_000}, {64, 8, 200_000}, {128, 4, 200_000}}) {
      Path file = Inputs.random(shape[2], shape[0], shape[1]);
      Programs.Finished yardstick = Programs.allPairs(file, shape[0], shape[1]);
      double theirs = Double.parseDouble(yardstick.word(2));
      double ours =
          Timed.seconds(VerifyBenchmark.class, Map.of("file", file, "expected", yardstick.word(1)));
      double gigapairs = shape[2] * (shape[2] - 1.0) / 2e9;
      row(shape[0], shape[1], shape[2], gigapairs / theirs, gigapairs / ours, theirs / ours);
    }
  }

  private static void spark() throws Exception {
    header("a million rows on two cores", "in the process, s", "local[2], s", "ratio");
    Path file = Inputs.random(1_000_000, 32, 4);
    double here = Timed.seconds(SparkBenchmark.class, Map.of("file", file, "spark", false));
    double onSpark = Timed.seconds(SparkBenchmark.class, Map.of("file", file, "spark", true));
    row("a warm JVM", here, onSpark, onSpark / here);
    here = work("verify --verbose " + file);
    onSpark = work("verify --verbose " + file + " --master local[2]");
    row("a new JVM, from when Spark has started", here, onSpark, onSpark / here);
  }

  /** The median of three runs, start-up aside. */
  private static double work(String command) throws Exception {
    double[] seconds = new double[3];
    for (int i = 0; i < 3; i++) {
      seconds[i] =
          Double.parseDouble(Programs.fpa("2g", command).find("the work took ([0-9.]+) s"));
    }
    Arrays.sort(seconds);
    return seconds[1];
  }

  private static void polys() throws Exception {
    header("q", "degree", "pp_count.c, s", "fpa, s", "ratio");
    for (int[] each : new int[][] {{31, 9}, {61, 8}, {32, 9}, {49, 8}}) {
      Programs.Finished yardstick = Programs.ppCount(each[0], each[1]);
      double theirs = Double.parseDouble(yardstick.word(1));
      double ours =
          Timed.seconds(
              PolysBenchmark.class,
              Map.of("q", each[0], "degree", each[1], "expected", yardstick.word(0)));
      row(each[0], each[1], theirs, ours, theirs / ours);
    }
  }

  private static void build() throws Exception {
    header(
        "10 million rows, 512 MiB heap, whole command",
        "in the process, M rows/s",
        "local[2], M rows/s");
    for (String recipe :
        List.of(
            "polynomials(q=31,degree=9)",
            "product(all(n=16,lambda=4),hadamard(n=8),hadamard(n=8))")) {
      String command =
          "build "
              + recipe
              + " --limit 10000000 --overwrite --out "
              + Programs.WORK.resolve("built.txt");
      row(
          recipe,
          10 / Programs.fpa("512m", command).seconds(),
          10 / Programs.fpa("512m", command + " --master local[2]").seconds());
    }
    Files.delete(Programs.WORK.resolve("built.txt"));
  }

  private static void bounds() throws Exception {
    header("command, with a 2 GiB heap", "s");
    row(
        "table --max-n 256",
        Programs.fpa("2g", "table --max-n 256 --overwrite --out " + Programs.WORK).seconds());
    double slowest = 0;
    for (int lambda : Counting.divisors(4096)) {
      slowest =
          Math.max(
              slowest, Programs.fpa("2g", "volume --json --n 4096 --lambda " + lambda).seconds());
    }
    row("volume --n 4096, the slowest λ", slowest);
  }

  static void header(Object... names) {
    System.out.println();
    row(names);
    System.out.println("|" + "---|".repeat(names.length));
  }

  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(
                cell ->
                    cell instanceof Double value
                        ? BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString()
                        : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
