package fpa.bench;

import static fpa.bench.Compare.header;
import static fpa.bench.Compare.row;

import fpa.array.Composition;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.core.Runner;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** What a short search finds, against a plain one and against the table. */
final class Searching {
  private static final int LONGEST = 32;
  private static final BigInteger MOST_ROWS = BigInteger.valueOf(100_000);
  private static final int CELLS = 30;

  private Searching() {}

  static void yardstick() throws Exception {
    header("n", "λ", "d", "a plain orbit search", "fpa in 30 s", "upper bound");
    for (String line : Files.readAllLines(Path.of("benchmarks/yardsticks/search-sizes.csv"))) {
      if (!line.startsWith("#")) {
        String[] cell = line.split(",", -1);
        Programs.Finished run = search(cell[0], cell[1], cell[2], "30s");
        row(cell[0], cell[1], cell[2], cell[3], rows(run), run.find("\"upper\":\"(\\d+)"));
      }
    }
  }

  /** Random open cells of the table. */
  static void fresh() throws Exception {
    Bounds bounds = Bounds.upTo(LONGEST, Runner.inProcess(1));
    List<Bound> open = new ArrayList<>();
    for (int n = 4; n <= LONGEST; n++) {
      for (int lambda = 1; lambda < n; lambda++) {
        for (int d = 3; d < n && n % lambda == 0; d++) {
          open.add(bounds.get(Composition.equal(n, lambda), d));
        }
      }
    }
    open.removeIf(
        cell -> cell.lower().equals(cell.upper()) || cell.lower().compareTo(MOST_ROWS) >= 0);
    Collections.shuffle(open, new Random(1));
    header("n", "λ", "d", "the table", "a search of 10 s", "ratio");
    for (Bound cell : open.subList(0, CELLS)) {
      Composition composition = cell.composition();
      long found = rows(search(composition.n(), composition.lambda(), cell.d(), "10s"));
      double ratio = (double) found / cell.lower().doubleValue();
      row(composition.n(), composition.lambda(), cell.d(), cell.lower(), found, ratio);
    }
  }

  private static Programs.Finished search(Object n, Object lambda, Object d, String time)
      throws Exception {
    Path out = Programs.WORK.resolve("n" + n + "-lambda" + lambda + "-d" + d + ".find");
    return Programs.fpa(
        "2g",
        "search --json --overwrite --time %s --n %s --lambda %s --d %s --out %s"
            .formatted(time, n, lambda, d, out));
  }

  private static long rows(Programs.Finished run) {
    return Long.parseLong(run.find("\"rows\":(\\d+)"));
  }

  /** From nothing on one core, in fixed cells whose published bounds do not meet. */
  static void reach() throws Exception {
    List<int[]> cells =
        Files.readAllLines(Path.of("benchmarks/yardsticks/open-weights.csv")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> Arrays.stream(line.split(",", -1)).mapToInt(Integer::parseInt).toArray())
            .toList();
    int[] times = {10, 100};
    long[][] found = new long[cells.size()][times.length];
    // Later core numbers may be second threads of the first cores.
    int cores = Math.min(2, Runtime.getRuntime().availableProcessors());
    IntStream.range(0, cores)
        .parallel()
        .forEach(
            core -> {
              for (int i = core; i < cells.size(); i += cores) {
                for (int t = 0; t < times.length; t++) {
                  found[i][t] = rowsFromNothing(cells.get(i), times[t], core);
                }
              }
            });
    header("n", "d", "w", "published", "10 s", "100 s");
    int[] reached = new int[times.length];
    double[] behind = new double[times.length];
    for (int i = 0; i < cells.size(); i++) {
      int[] cell = cells.get(i);
      row(cell[0], cell[1], cell[2], cell[3], found[i][0], found[i][1]);
      for (int t = 0; t < times.length; t++) {
        reached[t] += found[i][t] >= cell[3] ? 1 : 0;
        behind[t] += Math.max(0, Math.log((double) cell[3] / (double) found[i][t]) / Math.log(2));
      }
    }
    header("s", "cells", "reached", "bits behind");
    for (int t = 0; t < times.length; t++) {
      row(times[t], cells.size(), reached[t], behind[t] / cells.size());
    }
  }

  private static long rowsFromNothing(int[] cell, int seconds, int core) {
    Path out =
        Programs.WORK.resolve("n%d-d%d-w%d-%ds.find".formatted(cell[0], cell[1], cell[2], seconds));
    try {
      return rows(
          Programs.fpaOnCore(
              core,
              "search --json --overwrite --time %d --n %d --d %d --weight %d --out %s"
                  .formatted(seconds, cell[0], cell[1], cell[2], out)));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("the search for " + out + " did not finish", e);
    }
  }
}
