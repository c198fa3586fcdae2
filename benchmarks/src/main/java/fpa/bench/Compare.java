package fpa.bench;

import static java.util.Objects.requireNonNull;

import fpa.core.Counting;
import fpa.core.Kernel;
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
    sections.put("kernel", Verification::kernel);
    sections.put("sparse", Verification::sparse);
    sections.put("twins", Verification::twins);
    sections.put("peers", Verification::peers);
    sections.put("fewer", Verification::fewerPairs);
    sections.put("reading", Verification::reading);
    sections.put("start", Compare::start);
    sections.put("search", Searching::yardstick);
    sections.put("fresh", Searching::fresh);
    sections.put("reach", Searching::reach);
    sections.put("symmetries", Equivalence::symmetries);
    sections.put("classify", Equivalence::classify);
    sections.put("spark", Compare::spark);
    sections.put("polys", Compare::polys);
    sections.put("sums", Compare::sums);
    sections.put("build", Compare::build);
    sections.put("replay", Scaling::replay);
    sections.put("serving", Scaling::serving);
    sections.put("slots", Compare::slots);
    sections.put("decode", Compare::decode);
    sections.put("messages", Messages::roundTrips);
    sections.put("spill", Scaling::spill);
    sections.put("bounds", Compare::bounds);
    sections.put("compositions", Compositions::times);

    sections.put("standing", Standing::standing);
    sections.put("gaps", Standing::gaps);
    sections.put("above", Standing::above);
    sections.put("triangles", Compare::triangles);
    Files.createDirectories(Programs.WORK);
    for (String name : args.length == 0 ? sections.keySet() : List.of(args)) {
      requireNonNull(sections.get(name), "the comparisons are " + sections.keySet()).run();
    }
  }

  /** The difference of two runs leaves out reading and measuring the array. */
  private static void decode() throws Exception {
    header("n", "m", "rows", "decoding on one core, 10^9 pairs/s", "verify", "ratio");
    for (int[] shape : new int[][] {{32, 4, 200_000}, {64, 8, 100_000}}) {
      Path file = Inputs.random(shape[2], shape[0], shape[1]);
      String command = "simulate array(\"" + file + "\") --impulse 0.05 --words ";
      double few = Programs.fpa("2g -XX:ActiveProcessorCount=1", command + 50_000).seconds();
      double many = Programs.fpa("2g -XX:ActiveProcessorCount=1", command + 350_000).seconds();
      double decoding = 300_000.0 * shape[2] / (many - few) / 1e9;
      String distance = Programs.fpa("2g", "verify --json " + file).find("\"distance\":(\\d+)");
      double verifying = Verification.gigapairs(file, shape[2], distance, Kernel.VECTOR);
      row(shape[0], shape[1], shape[2], decoding, verifying, decoding / verifying);
    }
  }

  private static void start() throws Exception {
    header("whole command", "s, median of 11");
    Path file = Inputs.random(15, 6, 3);
    for (String command :
        List.of(
            "bound --n 12 --lambda 3 --d 6", "verify " + file, "bound --n 32 --lambda 4 --d 12")) {
      double[] seconds = new double[11];
      for (int i = 0; i < seconds.length; i++) {
        seconds[i] = Programs.fpa("2g", command).seconds();
      }
      Arrays.sort(seconds);
      row(command.replace(file.toString(), "of 15 rows"), seconds[5]);
    }
  }

  private static void triangles() throws Exception {
    header("n", "λ", "cores", "whole command, s");
    for (int[] run :
        new int[][] {
          {64, 1, 1}, {64, 2, 1}, {32, 4, 1}, {64, 4, 1}, {64, 4, 2}, {96, 4, 2}, {128, 4, 2}
        }) {
      String command = "volume --triangles --n " + run[0] + " --lambda " + run[1];
      row(
          run[0],
          run[1],
          run[2],
          (run[2] == 1 ? Programs.fpaOnCore(0, command) : Programs.fpa("2g", command)).seconds());
    }
  }

  private static void spark() throws Exception {
    header("a million rows on two cores", "in the process, s", "local[2], s", "ratio");
    Path file = Inputs.random(1_000_000, 32, 4);
    double here = Timed.seconds(SparkBenchmark.class, Map.of("file", file, "spark", false));
    double onSpark = Timed.seconds(SparkBenchmark.class, Map.of("file", file, "spark", true));
    row("a warm JVM", here, onSpark, onSpark / here);
    here = work("verify --method pairs --verbose " + file);
    onSpark = work("verify --method pairs --verbose " + file + " --master local[2]");
    row("a new JVM, from when Spark has started", here, onSpark, onSpark / here);
  }

  /** The tasks last as long as those of a large verify, and of a folder of parts. */
  private static void slots() throws Exception {
    header("task, s", "tasks", "run, s", "busy until the last task starts, %", "busy in all, %");
    for (String[] each : new String[][] {{"18", "15000"}, {"0.5", "200000"}}) {
      Process run =
          new ProcessBuilder(
                  ProcessHandle.current().info().command().orElseThrow(),
                  "@jobs/jvm.options",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Slots.class.getName(),
                  each[0],
                  each[1])
              .inheritIO()
              .start();
      if (run.waitFor() != 0) {
        throw new IllegalStateException("the run failed");
      }
    }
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
    header(
        "q",
        "degree",
        "pp_count.c, s",
        "fpa, s",
        "ratio",
        "whole command on two cores, s",
        "ratio");
    for (int[] each : new int[][] {{47, 9}, {61, 8}, {32, 9}, {49, 8}, {27, 9}, {81, 7}}) {
      Programs.Finished yardstick = Programs.ppCount(each[0], each[1]);
      double theirs = Double.parseDouble(yardstick.word(1));
      double ours =
          Timed.seconds(
              PolysBenchmark.class,
              Map.of("q", each[0], "degree", each[1], "expected", yardstick.word(0)));
      double whole = Programs.fpa("2g", "polys --q " + each[0] + " --degree " + each[1]).seconds();
      row(each[0], each[1], theirs, ours, theirs / ours, whole, theirs / whole);
    }
  }

  private static void sums() throws Exception {
    header("q", "degree", "hermite_count.cpp, s", "fpa on one core, whole command, s", "ratio");
    for (int[] each : new int[][] {{59, 10}, {79, 10}, {89, 10}, {53, 11}}) {
      Programs.Finished theirs = Programs.hermiteCount(each[0], each[1]);
      Programs.Finished ours =
          Programs.fpaOnCore(0, "polys --csv --q " + each[0] + " --degree " + each[1]);
      if (!ours.find(",(\\d+)\n").equals(theirs.word(0))) {
        throw new IllegalStateException(ours.output() + " differs from " + theirs.output());
      }
      row(each[0], each[1], theirs.seconds(), ours.seconds(), theirs.seconds() / ours.seconds());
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
    for (int n : new int[] {32, 256}) {
      row(
          "table --max-n " + n,
          Programs.fpa("2g", "table --max-n " + n + " --overwrite --out " + Programs.WORK)
              .seconds());
    }
    row(
        "table --max-n 512 --forms csv, in 1 GiB",
        Programs.fpa("1g", "table --max-n 512 --forms csv --overwrite --out " + Programs.WORK)
            .seconds());
    row("bound --n 2048", Programs.fpa("2g", "bound --n 2048 --lambda 2 --d 1000").seconds());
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
