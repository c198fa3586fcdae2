package fpa.bench;

import static java.util.Objects.requireNonNull;

import fpa.field.Field;
import fpa.polynomial.PermutationPolynomials;
import fpa.storage.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The jobs on separate executors, measured by Spark's own event log. */
final class Scaling {
  /** What the tasks of one application did. Time runs from the first task's launch to the end. */
  private record Tasks(
      double seconds, double slowestOverMedian, long peakHeapMiB, long shuffled, long fetched) {}

  private Scaling() {}

  static void executors() throws Exception {
    String out = " --overwrite --out " + Programs.WORK;
    String build = "build polynomials(q=31,degree=9) --format parts" + out + "/parts --limit ";
    Compare.header(
        "job",
        "usual size, 2 executors: s, peak heap MiB",
        "work grows",
        "larger, 2 executors: s, peak heap MiB",
        "larger, 1 executor: s",
        "speed-up",
        "slowest task / median",
        "bytes shuffled, bytes of blocks read");
    List<List<String>> jobs =
        List.of(
            List.of(
                "verify " + Inputs.random(700_000, 32, 4),
                "verify " + Inputs.random(2_213_000, 32, 4),
                "10"),
            List.of("polys --q 61 --degree 9", "polys --q 43 --degree 10", growth()),
            List.of(build + 15_000_000, build + 22_084_710, "1.5"),
            List.of(
                "volume --lambda 1 --result " + Programs.WORK + "/volume --overwrite --n 2000",
                "volume --lambda 1 --result " + Programs.WORK + "/volume --overwrite --n 4200",
                "10"),
            List.of("table --max-n 144" + out, "table --max-n 256" + out, "10"));
    for (List<String> job : jobs) {
      Tasks usual = measure(job.get(0), "[2,1,1024]", "2g");
      Tasks two = measure(job.get(1), "[2,1,1024]", "2g");
      Tasks one = measure(job.get(1), "[1,1,1024]", "2g");
      Compare.row(
          job.get(0).substring(0, job.get(0).indexOf(' ')),
          summary(usual),
          job.get(2),
          summary(two),
          one.seconds(),
          one.seconds() / two.seconds(),
          two.slowestOverMedian(),
          two.shuffled() + ", " + two.fetched());
    }
    Place.of(Programs.WORK + "/parts").delete();
  }

  private static String growth() {
    return "about "
        + Math.round(
            PermutationPolynomials.of(Field.of(43), 10).seconds()
                / PermutationPolynomials.of(Field.of(61), 9).seconds());
  }

  /** 12,288 rows of 65,536 symbols pack into 1.5 GiB, three times the executor's heap. */
  static void spill() throws Exception {
    Path file = Programs.WORK.resolve("long.npy");
    Programs.fpa("1g", "build shifts(n=65536,lambda=1) --limit 12288 --overwrite --out " + file);
    Compare.header(
        "packed rows, MiB", "executor heap, MiB", "driver heap, MiB", "s, peak heap MiB");
    Compare.row(
        1536,
        512,
        512,
        summary(
            measure("verify --d 65536 " + file, "[1,2,512]", "512m -Dspark.executor.memory=512m")));
    Files.delete(file);
  }

  private static String summary(Tasks tasks) {
    return String.format(Locale.ROOT, "%.1f, %d", tasks.seconds(), tasks.peakHeapMiB());
  }

  private static Tasks measure(String command, String cluster, String driver) throws Exception {
    Path logs = Files.createTempDirectory(Programs.WORK, "events");
    Programs.fpa(
        driver
            + " -Dspark.eventLog.enabled=true -Dspark.eventLog.compress=false"
            + " -Dspark.eventLog.rolling.enabled=false"
            + " -Dspark.executor.metrics.pollingInterval=200ms -Dspark.eventLog.dir="
            + logs,
        command + " --master local-cluster" + cluster);
    List<String> events =
        Files.readAllLines(
            requireNonNull(logs.toFile().listFiles(file -> !file.isHidden()))[0].toPath());
    Place.of(logs.toString()).delete();
    List<String> ends =
        events.stream().filter(event -> event.contains("\"SparkListenerTaskEnd\"")).toList();
    long start = ends.stream().mapToLong(end -> field(end, "Launch Time")).min().orElseThrow();
    long finish =
        events.stream()
            .filter(event -> event.contains("\"SparkListenerApplicationEnd\""))
            .mapToLong(event -> field(event, "Timestamp"))
            .max()
            .orElseThrow();
    // The first tasks of an executor also pay for its compiler, so the later half is compared.
    long[] times =
        ends.stream()
            .skip(ends.size() / 2)
            .mapToLong(end -> field(end, "Finish Time") - field(end, "Launch Time"))
            .sorted()
            .toArray();
    return new Tasks(
        (finish - start) / 1e3,
        times[times.length - 1] / (double) times[times.length / 2],
        ends.stream().mapToLong(end -> field(end, "JVMHeapMemory")).max().orElseThrow() >> 20,
        ends.stream().mapToLong(end -> field(end, "Shuffle Bytes Written")).sum(),
        ends.stream().mapToLong(end -> field(end, "Bytes Read")).sum());
  }

  private static long field(String event, String name) {
    return Long.parseLong(new Programs.Finished(event, 0).find("\"" + name + "\":(\\d+)"));
  }
}
