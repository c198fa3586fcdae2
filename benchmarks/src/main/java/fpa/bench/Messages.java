package fpa.bench;

import static fpa.bench.Compare.header;
import static fpa.bench.Compare.row;

import fpa.array.Composition;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.core.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Sends a message through random recipes of the table, with an error in each row where d allows.
 */
final class Messages {
  private static final int LONGEST = 32;
  private static final int RECIPES = 100;
  private static final int BYTES = 1000;
  private static final int SECONDS = 60;

  private Messages() {}

  static void roundTrips() throws Exception {
    Bounds bounds = Bounds.upTo(LONGEST, Runner.inProcess(1));
    Map<String, Bound> cells = new TreeMap<>();
    for (int n = 2; n <= LONGEST; n++) {
      for (int lambda = 1; lambda < n; lambda++) {
        for (int d = 2; d <= n && n % lambda == 0; d++) {
          Bound cell = bounds.get(Composition.equal(n, lambda), d);
          cells.put(cell.constructed().recipe().toString(), cell);
        }
      }
    }
    List<Map.Entry<String, Bound>> chosen = new ArrayList<>(cells.entrySet());
    Random random = new Random(1);
    Collections.shuffle(chosen, random);
    header("recipe, of " + cells.size(), "d", "encode, s", "decode, s");
    for (Map.Entry<String, Bound> each : chosen.subList(0, RECIPES)) {
      roundTrip(each.getKey(), each.getValue(), random);
    }
  }

  private static void roundTrip(String recipe, Bound cell, Random random)
      throws IOException, InterruptedException {
    byte[] bytes = new byte[BYTES];
    random.nextBytes(bytes);
    Path message = Files.write(Programs.WORK.resolve("message"), bytes);
    Path rows = Programs.WORK.resolve("rows");
    Path back = Programs.WORK.resolve("back");
    try {
      double encoding = fpa("encode", recipe, message, rows);
      Files.write(
          rows,
          Files.readAllLines(rows).stream()
              .map(
                  line ->
                      cell.d() < 3 ? line : withError(line, cell.composition().symbols(), random))
              .toList());
      double decoding = fpa("decode", recipe, rows, back);
      row(
          recipe,
          cell.d(),
          encoding,
          Files.mismatch(message, back) < 0 ? decoding : "another message");
    } catch (IllegalStateException failed) {
      row(recipe, cell.d(), "", "failed, or past " + SECONDS + " s");
    }
  }

  private static String withError(String line, int symbols, Random random) {
    String[] row = line.split(" ", -1);
    int place = random.nextInt(row.length);
    row[place] =
        String.valueOf((Integer.parseInt(row[place]) + 1 + random.nextInt(symbols - 1)) % symbols);
    return String.join(" ", row);
  }

  private static double fpa(String command, String recipe, Path in, Path out)
      throws IOException, InterruptedException {
    return Programs.run(
            new ProcessBuilder(
                "timeout",
                "" + SECONDS,
                "./fpa",
                command,
                recipe,
                "--overwrite",
                "--in",
                in.toString(),
                "--out",
                out.toString()))
        .seconds();
  }
}
