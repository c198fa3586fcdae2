package fpa.polynomial;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.field.Euclid;
import fpa.field.Field;
import fpa.field.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalFunctionsTest {
  private static long count(int q, int degree) {
    return new RationalFunctions(Field.of(q), degree, false).count(RUNNER).longValueExact();
  }

  /** Ferraguti and Micheli give degree 3, and Hou degree 4. */
  @ParameterizedTest
  @CsvSource({"13,3,170352", "17,3,749088", "19,3,1169640", "11,4,580800", "13,4,1589952"})
  void countsAreThePublishedOnes(int q, int degree, long published) {
    assertThat(count(q, degree)).isEqualTo(published);
  }

  /** Every coprime pair with a monic denominator is evaluated on the whole line. */
  @ParameterizedTest
  @CsvSource({"2,1", "2,2", "3,2", "3,3", "4,2", "4,3", "5,3"})
  void countsAreThoseOfBruteForce(int q, int degree) {
    Field field = Field.of(q);
    List<int[]> all =
        IntStream.range(1, (int) Math.pow(q, degree + 1))
            .mapToObj(
                number ->
                    IntStream.rangeClosed(0, degree)
                        .map(i -> number / (int) Math.pow(q, i) % q)
                        .toArray())
            .toList();
    long found = 0;
    for (int[] u : all) {
      for (int[] v : all) {
        if (u[degree] + v[degree] > 0 && Euclid.gcd(field, u, v).length == 1) {
          long values =
              IntStream.rangeClosed(0, q)
                  .map(
                      x -> {
                        int below = x == q ? v[degree] : Polynomial.evaluate(field, v, x);
                        return below == 0
                            ? q
                            : field.multiply(
                                x == q ? u[degree] : Polynomial.evaluate(field, u, x),
                                field.inverse(below));
                      })
                  .distinct()
                  .count();
          found += values == q + 1 ? 1 : 0;
        }
      }
    }
    assertThat(count(q, degree)).isEqualTo(found / (q - 1));
  }

  @ParameterizedTest
  @CsvSource({"7,5", "8,4", "9,4", "16,3"})
  void theListIsThatOfThePlainSearch(int q, int degree) {
    List<List<String>> lists = List.of(new ArrayList<>(), new ArrayList<>());
    for (int plain = 0; plain < 2; plain++) {
      List<String> list = lists.get(plain);
      new RationalFunctions(Field.of(q), degree, plain == 1)
          .forEachNormalized(RUNNER, f -> list.add(Arrays.toString(f)));
      Collections.sort(list);
    }
    assertThat(lists.get(0)).doesNotHaveDuplicates().isEqualTo(lists.get(1));
  }

  @Test
  void theQuickStoredCountsRegenerate() {
    int checked = 0;
    for (int q = 2; q <= 64; q++) {
      for (int degree = 2;
          KnownCounts.rational(q, degree).isPresent() && Math.pow(q, 2 * degree - 4) < 1e6;
          degree++) {
        assertThat(KnownCounts.rational(q, degree)).contains(BigInteger.valueOf(count(q, degree)));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(50);
  }
}
