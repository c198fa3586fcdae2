package fpa.code;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.bound.program.Scheme;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Z4CodeTest {
  /**
   * The span of 1, of the coordinates of some powers in a Galois ring, and of twice those of one
   * more, is listed. MacWilliams's identities for the Lee weight then measure its dual.
   */
  @ParameterizedTest
  @CsvSource({
    "3,1,0,Kerdock,Preparata",
    "3,1,3,Delsarte-Goethals,Goethals",
    "5,1,0,Kerdock,Preparata",
    "5,1,3,Delsarte-Goethals,Goethals",
    "5,3,5,,Calderbank-McGuire"
  })
  void theParametersAreThoseOfAListing(int m, int last, int doubled, String name, String dual) {
    int n = 2 << m;
    List<int[]> rows = new ArrayList<>();
    rows.add(IntStream.range(0, n / 2).map(place -> 1).toArray());
    for (int exponent = 1; exponent <= last; exponent += 2) {
      rows.addAll(coordinates(m, exponent));
    }
    List<int[]> twice = new ArrayList<>(rows);
    twice.addAll(doubled == 0 ? List.of() : coordinates(m, doubled));
    twice.forEach(row -> rows.add(Arrays.stream(row).map(x -> 2 * x % 4).toArray()));
    long[] weights = new long[n + 1];
    count(bits(rows, 0), bits(rows, 1), 0, 0, 0, weights);

    assertThat(weights[0]).isEqualTo(1);
    assertThat(IntStream.rangeClosed(0, n).filter(w -> weights[w] > 0)).allMatch(w -> w % 2 == 0);
    List<Integer> inDual =
        IntStream.rangeClosed(1, n).filter(w -> transformed(weights, w) > 0).boxed().toList();
    assertThat(inDual).allMatch(w -> w % 2 == 0);
    assertThat(Z4Code.holding(n)).contains(new Z4Code(dual, n, inDual.get(0), rows.size() - 1));
    if (name != null) {
      int d = IntStream.rangeClosed(1, n).filter(w -> weights[w] > 0).min().orElseThrow();
      assertThat(Z4Code.holding(n)).contains(new Z4Code(name, n, d, n - 1 - rows.size()));
    }
  }

  @ParameterizedTest
  @CsvSource({"4,16", "16,16", "17,64", "64,64", "65,256", "257,1024"})
  void aCodeIsNeverShorterThanTheRows(int places, int n) {
    assertThat(Z4Code.holding(places)).isNotEmpty().allMatch(code -> code.n() == n);
  }

  /** Those of x^exponent, for x = 0 and the powers of a root of unity of order 2^m − 1. */
  private static List<int[]> coordinates(int m, int exponent) {
    int[] modulus = m == 3 ? new int[] {3, 1, 2} : new int[] {3, 2, 3, 0, 0};
    int order = (1 << m) - 1;
    int[][] powers = new int[order][m];
    powers[0][0] = 1;
    for (int t = 1; t < order; t++) {
      for (int i = 0; i < m; i++) {
        powers[t][i] =
            ((i == 0 ? 0 : powers[t - 1][i - 1]) - modulus[i] * powers[t - 1][m - 1]) & 3;
      }
    }
    return IntStream.range(0, m)
        .mapToObj(
            i ->
                IntStream.rangeClosed(0, order)
                    .map(t -> t == order ? 0 : powers[t * exponent % order][i])
                    .toArray())
        .toList();
  }

  private static int[] bits(List<int[]> rows, int bit) {
    return rows.stream()
        .mapToInt(row -> IntStream.range(0, row.length).map(i -> (row[i] >> bit & 1) << i).sum())
        .toArray();
  }

  private static void count(int[] lows, int[] highs, int row, int low, int high, long[] weights) {
    if (row == lows.length) {
      weights[Integer.bitCount(high) + Integer.bitCount(high ^ low)]++;
      return;
    }
    count(lows, highs, row + 1, low, high, weights);
    count(lows, highs, row + 1, low ^ lows[row], high ^ highs[row] ^ (low & lows[row]), weights);
  }

  private static int transformed(long[] weights, int w) {
    int n = weights.length - 1;
    return IntStream.rangeClosed(0, n)
        .mapToObj(x -> Scheme.krawtchouk(n, 2, w, x).multiply(BigInteger.valueOf(weights[x])))
        .reduce(BigInteger.ZERO, BigInteger::add)
        .signum();
  }
}
