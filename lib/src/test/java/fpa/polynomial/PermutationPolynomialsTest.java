package fpa.polynomial;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.core.Counting;
import fpa.core.Kernel;
import fpa.field.Field;
import fpa.field.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationPolynomialsTest {
  private static List<String> list(PermutationPolynomials search) {
    List<String> listed = new ArrayList<>();
    search.forEachNormalized(RUNNER, f -> listed.add(Arrays.toString(f)));
    return listed;
  }

  private static List<String> sorted(PermutationPolynomials search) {
    return list(search).stream().sorted().toList();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "counts.csv")
  void matchesTheReferenceCounts(int q, int degree, BigInteger count) {
    assertThat(PermutationPolynomials.of(Field.of(q), degree).count(RUNNER)).isEqualTo(count);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 11})
  void allDegreesTogetherGiveEveryPermutation(int q) {
    assertThat(
            IntStream.range(1, q)
                .mapToObj(degree -> PermutationPolynomials.of(Field.of(q), degree).count(RUNNER))
                .reduce(BigInteger.ZERO, BigInteger::add))
        .isEqualTo(Counting.factorial(q));
  }

  @ParameterizedTest
  @CsvSource({
    "7,5", "8,6", "9,6", "9,7", "11,7", "13,6", "16,6", "25,5", "27,5", "32,4", "67,5", "81,3"
  })
  void everyReductionAndStrategyListsWhatThePlainTwinLists(int q, int degree) {
    Field field = Field.of(q);
    PermutationPolynomials plain = PermutationPolynomials.plain(field, degree);
    List<String> expected = sorted(plain);
    BigInteger count =
        BigInteger.valueOf(expected.size() * PermutationPolynomials.perNormalized(field, degree));
    List<Set<Reduction>> choices =
        new ArrayList<>(List.of(Set.of(), EnumSet.allOf(Reduction.class)));
    Arrays.stream(Reduction.values()).forEach(reduction -> choices.add(Set.of(reduction)));
    for (Set<Reduction> reductions : choices) {
      Space space = Space.of(field, degree, reductions);
      for (int lowest = 1; lowest <= Math.min(6, space.top() + 1); lowest += lowest == 1 ? 2 : 1) {
        Kernel kernel = (lowest + reductions.size()) % 2 == 0 ? Kernel.VECTOR : Kernel.SCALAR;
        PermutationPolynomials fast =
            new PermutationPolynomials(space, new Strategy(lowest), kernel);
        assertThat(sorted(fast)).as("%s down to %d", reductions, lowest).isEqualTo(expected);
        assertThat(fast.count(RUNNER)).isEqualTo(count);
      }
    }
  }

  /** The first power sum fixes each of the last coefficients in turn, or none, or p divides k. */
  @ParameterizedTest
  @CsvSource({
    "7,5", "11,7", "11,9", "13,7", "13,8", "17,7", "17,9", "19,7", "19,8", "23,8", "29,8", "31,7",
    "31,8", "37,7", "43,8", "131,7", "8,6", "9,7", "16,6", "16,7", "25,7", "25,5", "27,7", "32,7"
  })
  void everyPlanOfPowerSumsListsWhatTheSieveListsInItsOrder(int q, int degree) {
    Space space = Space.of(Field.of(q), degree, EnumSet.allOf(Reduction.class));
    Strategy strategy = Strategy.cheapest(space);
    List<String> expected = list(new PermutationPolynomials(space, strategy, Kernel.AUTO));
    List<SumSearch> plans = SumSearch.all(space);
    assertThat(plans).isNotEmpty();
    for (SumSearch plan : plans) {
      for (Kernel kernel : List.of(Kernel.VECTOR, Kernel.SCALAR)) {
        if (plan.equals(plans.get(plans.size() - 1)) || plan.seconds() < 0.01) {
          assertThat(
                  list(
                      new PermutationPolynomials(space, strategy, kernel, () -> Optional.of(plan))))
              .as("%s up to x^%d", kernel, plan.plan().solved())
              .isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void bothKernelsListInOneOrder() {
    assertThat(MaskUnion.of(true)).isNotInstanceOf(ScalarMaskUnion.class);
    assertThat(list(PermutationPolynomials.of(Field.of(13), 8, Kernel.VECTOR)))
        .hasSize(1380)
        .isEqualTo(list(PermutationPolynomials.of(Field.of(13), 8, Kernel.SCALAR)));
  }

  @Test
  void listsNormalizedPermutationsOnTheUsersModulus() {
    Field field = Field.of(9, "x^2+1");
    List<Polynomial> listed = new ArrayList<>();
    PermutationPolynomials.of(field, 7)
        .forEachNormalized(RUNNER, f -> listed.add(Polynomial.of(field, f)));
    assertThat(listed)
        .hasSize(320_760 / 648)
        .doesNotHaveDuplicates()
        .allMatch(
            f ->
                f.isPermutation()
                    && f.coefficient(7) == 1
                    && f.coefficient(6) == 0
                    && f.coefficient(0) == 0);
  }

  /** Dickson: for large q prime to 5, the quintics are x^5 and, if q = ±2 mod 5, q − 1 more. */
  @ParameterizedTest
  @CsvSource({
    "128,5,128",
    "257,5,257",
    "343,5,343",
    "509,5,1",
    "521,5,0",
    "65519,3,1",
    "65521,3,0"
  })
  void largeFieldsAgreeWithDickson(int q, int degree, int normalized) {

    assertThat(PermutationPolynomials.of(Field.of(q), degree).count(RUNNER))
        .isEqualTo(BigInteger.valueOf((long) normalized * q * q * (q - 1)));
  }

  @Test
  void refusesPastItsLimits() {
    assertThatThrownBy(() -> PermutationPolynomials.of(Field.of(7), 7))
        .hasMessageContaining("q - 1 = 6");
    assertThatThrownBy(() -> PermutationPolynomials.of(Field.of(65_536), 60_000))
        .hasMessageContaining("10^18");
    assertThatThrownBy(() -> PermutationPolynomials.of(Field.of(16), 14).requireListable())
        .hasMessageContaining("limit of 1e+10");
  }
}
