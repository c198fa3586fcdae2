package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Builds recipes in tests. */
public final class Built {
  private Built() {}

  public static FrequencyArray array(String recipe) {
    return Recipe.parse(recipe).build(RUNNER);
  }

  /** The rows as strings of digits in base 36. */
  static List<String> rows(String recipe) {
    FrequencyArray array = array(recipe);
    return LongStream.range(0, array.size().longValueExact())
        .mapToObj(
            i ->
                Arrays.stream(array.row(i))
                    .mapToObj(s -> Integer.toString(s, 36))
                    .collect(Collectors.joining()))
        .toList();
  }

  /** Has the verifier confirm all that an array promises, and returns it. */
  public static FrequencyArray confirmed(String recipe) {
    FrequencyArray array = array(recipe);
    Verdict verdict = new Verifier(RUNNER).claiming(array.distance()).verify(array);
    assertThat(verdict.problem()).as(recipe).isEmpty();
    assertThat(verdict.counts()).as(recipe).contains(array.composition());
    assertThat(Arrays.stream(array.row(0)).max())
        .as(recipe)
        .hasValue(array.composition().symbols() - 1);
    assertThat(array.size()).as(recipe).isEqualTo(verdict.rows());
    return array;
  }

  static void assertGives(String recipe, int n, int lambda, long size, int distance) {
    FrequencyArray array = confirmed(recipe);
    assertThat(List.of(array.composition(), array.size(), array.distance()))
        .as(recipe)
        .containsExactly(Composition.equal(n, lambda), BigInteger.valueOf(size), distance);
  }
}
