package fpa.bench;

import fpa.core.Kernel;
import fpa.distance.Method;
import fpa.distance.Verifier;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** Reads and verifies a file. */
public class VerifyBenchmark extends Timed {
  @Param("")
  public String file = "";

  @Param("")
  public String expected = "";

  @Param("VECTOR")
  public Kernel kernel = Kernel.VECTOR;

  @Benchmark
  public void verify() {
    require(
        new Verifier(ONE_CORE)
            .using(kernel)
            .by(Method.PAIRS)
            .verify(Path.of(file))
            .distance()
            .orElseThrow(),
        expected);
  }
}
