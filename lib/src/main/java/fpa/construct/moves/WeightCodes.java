package fpa.construct.moves;

import fpa.code.sums.Checksums;
import fpa.code.sums.LargestClass;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The binary codes of one length and constant weight along which arrays are woven. */
@Internal
public final class WeightCodes {
  private final int n;
  private final BigInteger[] words;
  private final List<Checksums> checksums;
  private final boolean built;
  private final Map<Integer, double[]> bitsByWeight = new HashMap<>();

  /**
   * Graham and Sloane's classes, and Gilbert and Varshamov's codes too unless they must be built.
   */
  WeightCodes(int n, boolean built) {
    this.n = n;
    this.words = Counting.binomials(n, n / 2);
    this.checksums = Checksums.best(n, 2);
    this.built = built;
  }

  /** The recipe of the code that is built. */
  public static String recipe(int n, int weight, int d) {
    return "constantweight(n="
        + n
        + ",weight="
        + weight
        + ","
        + Checksums.best(n, 2).get(d - 3).arguments()
        + ")";
  }

  <W> OuterWords<W> ofWeight(int weight) {
    double[] bits = bitsByWeight.computeIfAbsent(weight, this::estimate);
    return new OuterWords<>(d -> bits[d], d -> size(weight, d), d -> List.of());
  }

  private double[] estimate(int weight) {
    double[] bits = new double[2 * weight + 1];
    Arrays.fill(bits, Double.NEGATIVE_INFINITY);
    double all = words[weight].doubleValue();
    double volume = 1;
    double sphere = 1;
    for (int d = 3; d <= 2 * weight; d++) {
      if (d % 2 == 1) {
        int swaps = d / 2;
        sphere *= (weight - swaps + 1.0) * (n - weight - swaps + 1.0) / swaps / swaps;
        volume += sphere;
      }
      Checksums sums = checksums.get(d - 3);
      if (built && !LargestClass.fits(new int[] {weight, n - weight}, sums.classes())) {
        break;
      }
      double classes = Math.pow(sums.base(), sums.checks());
      bits[d] = Math.log(all / (built ? classes : Math.min(classes, volume)) + 1) / Math.log(2);
    }
    return bits;
  }

  private BigInteger size(int weight, int d) {
    BigInteger classes = checksums.get(d - 3).classes();
    if (!built) {
      BigInteger[] ones = Counting.binomials(weight, (d - 1) / 2);
      BigInteger[] zeros = Counting.binomials(n - weight, (d - 1) / 2);
      classes =
          classes.min(
              IntStream.range(0, ones.length)
                  .mapToObj(i -> ones[i].multiply(zeros[i]))
                  .reduce(BigInteger.ZERO, BigInteger::add));
    }
    return Counting.ceilDiv(words[weight], classes);
  }
}
