package fpa.bench;

import static java.util.Objects.requireNonNull;

import fpa.field.Field;
import fpa.polynomial.PermutationPolynomials;
import fpa.storage.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The jobs on separate executors, measured by Spark's own event log. */
final class Scaling {
  /** What the tasks of one application did. Time runs from the first task's launch to the end. */
  private record Tasks(
      double seconds,
      double slowestOverMedian,
      long peakHeapMiB,
      long shuffled,
      long fetched,
      double driverShare) {}

  private Scaling() {}

  /** A job at its usual size, and at one with about ten times the work. */
  private record Sizes(String usual, String larger, double growth) {}

  static final List<String> JOBS = List.of("verify", "polys", "build", "volume", "table");

  private static Sizes sizes(String job) throws IOException {
    String out = " --overwrite --out " + Programs.WORK;
    String build =
        "build product(all(n=16,lambda=4),hadamard(n=8)) --format parts" + out + "/parts --limit ";
    String volume = "volume --lambda 1 --result " + Programs.WORK + "/volume --overwrite --n ";
    return switch (job) {
      case "verify" ->
          new Sizes(
              "verify --method pairs " + Inputs.random(316_000, 32, 4),
              "verify --method pairs " + Inputs.random(1_000_000, 32, 4),
              10);
      case "polys" ->
          new Sizes(
              "polys --q 53 --degree 11",
              "polys --q 47 --degree 11",
              PermutationPolynomials.of(Field.of(47), 11).seconds()
                  / PermutationPolynomials.of(Field.of(53), 11).seconds());
      case "build" -> new Sizes(build + 6_000_000, build + 60_000_000, 10);
      case "volume" -> new Sizes(volume + 2000, volume + 4200, 10);
      default ->
          new Sizes("table --max-n 144" + out + "/table", "table --max-n 256" + out + "/table", 10);
    };
  }

  static void executors(List<String> jobs) throws Exception {
    Compare.header(
        "job",
        "usual size, 2 executors: s, peak heap MiB",
        "work grows",
        "larger, 2 executors: s, peak heap MiB",
        "larger, 1 executor: s",
        "speed-up",
        "slowest task / median",
        "driver alone, %",
        "bytes shuffled, bytes of blocks read");
    for (String job : jobs) {
      Sizes sizes = sizes(job);
      Tasks usual = measure(sizes.usual(), "[2,1,1024]", "2g");
      Tasks two = measure(sizes.larger(), "[2,1,1024]", "2g");
      Tasks one = measure(sizes.larger(), "[1,1,1024]", "2g");
      Compare.row(
          job,
          summary(usual),
          sizes.growth(),
          summary(two),
          one.seconds(),
          one.seconds() / two.seconds(),
          two.slowestOverMedian(),
          100 * two.driverShare(),
          two.shuffled() + ", " + two.fetched());
    }
    Place.of(Programs.WORK + "/parts").delete();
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
    long exit = System.currentTimeMillis();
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
        ends.stream().mapToLong(end -> field(end, "Bytes Read")).sum(),
        1 - covered(ends) / (double) (exit - start));
  }

  /** The milliseconds in which some task was running. */
  private static long covered(List<String> ends) {
    long covered = 0;
    long until = 0;
    for (String end :
        ends.stream()
            .sorted(Comparator.comparingLong(each -> field(each, "Launch Time")))
            .toList()) {
      covered +=
          Math.max(0, field(end, "Finish Time") - Math.max(until, field(end, "Launch Time")));
      until = Math.max(until, field(end, "Finish Time"));
    }
    return covered;
  }

  private static long field(String event, String name) {
    return Long.parseLong(new Programs.Finished(event, 0).find("\"" + name + "\":(\\d+)"));
  }
}
