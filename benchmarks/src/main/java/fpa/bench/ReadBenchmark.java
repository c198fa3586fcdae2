package fpa.bench;

import fpa.distance.Verdict;
import fpa.distance.Verifier;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Reads a file, checks its composition and packs its rows, and compares none. */
public class ReadBenchmark extends Timed {
  @Param("")
  public String file = "";

  @Benchmark
  public void read() {
    Verdict verdict = new Verifier(ONE_CORE).verify(Path.of(file));
    require(verdict.composition().isPresent(), "false");
  }
}
