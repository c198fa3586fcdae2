package fpa.construct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.construct.builtin.Constructions;
import fpa.core.InputException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The moves between compositions, and the designs. */
class CompositionRecipesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "shifts(counts=[2,3,2,3]);2,3,2,3;3;10",
        "shifts(counts=[1,7,2]);1,7,2;3;6",
        "all(n=5,weight=2);3,2;10;2",
        "shorten(quadruples(n=16),n=15,weight=3);12,3;35;4",
        "lengthen(triples(n=7),counts=[4,4,2]);4,4,2;7;4",
        "split(hadamard(n=12),counts=[3,2,1,2,2,2]);3,2,1,2,2,2;44;6",
        "split(triples(n=9),counts=[4,2,3]);4,2,3;12;4",
        "merge(pgl(q=5),counts=[3,3]);3,3;20;2",
        "merge(agl(q=7),counts=[4,2,1]);4,2,1;42;2",
        "complement(triples(n=9));3,6;12;4",
        "relabel(shifts(counts=[3,2,1]),counts=[1,3,2]);1,3,2;2;6",
        "puncture(steiner(n=24),n=23,weight=7);16,7;759;6",
        "juxtapose(triples(n=7),complement(triples(n=7)));7,7;7;8",
        "product(triples(n=7),hadamard(n=8));4,3,4,4;98;4",
        "interleave(all(n=4,lambda=2),all(n=3,lambda=1),outer=triples(n=7));2,2,1,1,1;42;4",
        "balanced(golay(q=2),weight=8);16,8;759;8",
        "balanced(golay(q=3),counts=[6,3,3]);6,3,3;220;6",
        "coset(bch(q=2,n=16,d=4),weight=4);12,4;140;4",
        "coset(bch(q=2,n=16,d=4),weight=6,shift=[0]);10,6;448;4",
        "concatenate(all(n=4,weight=1),q=4,length=5,k=2);15,5;16;8",
        "indicator([[0,0],[1,1],[2,2]]);4,2;3;4",
        "preparata(n=64);58,6;41664;6",
        "steiner(n=11);6,5;66;4",
        "steiner(n=22);16,6;77;8",
        "steiner(n=23);16,7;253;8",
        "steiner([[0,1,3],[1,2,4],[2,3,5],[3,4,6],[4,5,0],[5,6,1],[6,0,2]],t=2);4,3;7;4",
        "affinelines(q=4,k=3);60,4;336;6",
        "projectivelines(q=4,k=2);16,5;21;8",
        "circles(q=5,k=2);20,6;130;8",
        "unital(q=4);60,5;208;8",
        "cyclotomic(q=37,k=4);33,4;111;6",
        "cyclotomic(q=41,k=5);36,5;82;8"
      })
  void givesItsKnownSize(String recipe, String counts, long size, int distance) {
    FrequencyArray array = Built.confirmed(recipe);
    assertThat(List.of(array.composition(), array.size(), array.distance()))
        .containsExactly(Composition.parse(counts), BigInteger.valueOf(size), distance);
  }

  @Test
  void everyDesignIsConfirmedAndThoseOfTriplesAndQuadruplesAreOptimal() {
    assertThat(
            IntStream.rangeClosed(1, 65)
                .boxed()
                .flatMap(n -> Constructions.designs(n).stream())
                .filter(
                    recipe -> Recipe.parse(recipe).promise(Oracle.RUNNER).size().bitLength() < 16))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            recipe -> {
              FrequencyArray array = Built.confirmed(recipe);
              if (recipe.matches("(triples|quadruples).*") && array.composition().n() % 6 != 5) {
                assertThat(array.size())
                    .as(recipe)
                    .isEqualTo(johnson(array.composition().n(), array.composition().count(1)));
              }
            });
  }

  private static long johnson(int n, int w) {
    return w == 2 ? n / 2 : n * (johnson(n - 1, w - 1) - (w == 4 && n % 6 == 0 ? 1 : 0)) / w;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "split(triples(n=7),counts=[3,3,1]);do not add up",
        "shorten(triples(n=7),counts=[2,4]);no more of any symbol",
        "lengthen(triples(n=7),counts=[3,9]);do not hold",
        "relabel(triples(n=7),counts=[5,2]);in another order",
        "complement(all(n=3,lambda=1));two symbols",
        "extend(triples(n=7));equal counts are needed",
        "all(counts=[3,0]);a count must be between 1",
        "all(n=4,weight=5);the weight must be",
        "merge(agl(q=7),counts=[4,2]);sum to 6",
        "quadruples(n=14);no construction",
        "preparata(n=32);16 or 64",
        "triples(n=60000);number of blocks"
      })
  void refuses(String recipe, String reason) {
    assertThatThrownBy(() -> Built.array(recipe))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "relabel(split(checksum(counts=[5,4],d=4),counts=[3,2,2,2]),counts=[2,2,3,2])",
        "complement(lengthen(checksum(n=10,weight=4,d=4),n=12,weight=5))"
      })
  void aLocatorFindsTheNearRows(String recipe) {
    FrequencyArray array = Built.array(recipe);
    int[] word = array.row(3);
    word[0] = word[word.length - 1];
    assertThat(
            array
                .locator()
                .orElseThrow()
                .within(Arrays.stream(word).mapToLong(symbol -> 1L << symbol).toArray(), 5))
        .allMatch(each -> Arrays.equals(each.row(), array.row(each.index())))
        .extracting(RowLocator.Located::index)
        .containsExactlyInAnyOrderElementsOf(
            LongStream.range(0, array.size().longValue())
                .filter(i -> Oracle.distance(array.row(i), word) <= 5)
                .boxed()
                .toList());
  }

  @ParameterizedTest
  @CsvSource({"7,9,6", "6,14,7", "5,16,5", "3,15,13"})
  void partitionsOfAnyLengthsGiveDistanceFour(int left, int right, int weight) {
    assertThat(
            Built.confirmed(
                    "partitioned(left=" + left + ",right=" + right + ",weight=" + weight + ")")
                .distance())
        .isEqualTo(4);
  }
}
