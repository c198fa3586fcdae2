package fpa.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.RowReader;
import fpa.core.InputException;
import fpa.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest {
  /** The orders are those of the ATLAS and of the usual formulas. */
  @Test
  void theNamedGroupsHaveTheirOrders() {
    assertThat(Stream.of(11, 12, 22, 23, 24).map(n -> order(NamedGroups.mathieu(n).orElseThrow())))
        .containsExactly(7920L, 95_040L, 443_520L, 10_200_960L, 244_823_040L);
    assertThat(
            Stream.of(
                    NamedGroups.affine(Field.of(2), 4),
                    NamedGroups.affine(Field.of(16), 1),
                    NamedGroups.projective(Field.of(9), 2),
                    NamedGroups.projective(Field.of(3), 3),
                    NamedGroups.linear(Field.of(5), 2),
                    NamedGroups.onPairs(7),
                    NamedGroups.bitangents(),
                    NamedGroups.cubicLines(),
                    NamedGroups.holomorph(12),
                    NamedGroups.line(Field.of(8)),
                    NamedGroups.wreath(NamedGroups.symmetric(3), NamedGroups.cyclic(4)),
                    NamedGroups.grid(NamedGroups.symmetric(3), NamedGroups.symmetric(4)))
                .map(GroupsTest::order))
        .containsExactly(
            322_560L, 960L, 1440L, 5616L, 480L, 5040L, 1_451_520L, 51_840L, 48L, 56L, 5184L, 144L);
  }

  private static long order(List<int[]> generators) {
    return new StabilizerChain(generators).order().longValueExact();
  }

  @Property(seed = "20", tries = 40)
  void theChainNumbersTheListedElementsInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<int[]> generators =
        List.of(
            Permutations.power(Permutations.random(6, random), 2),
            Permutations.power(Permutations.random(6, random), 3));
    Group group = Group.of(6, generators, 720).orElseThrow();
    List<int[]> sorted =
        IntStream.range(0, group.order()).mapToObj(group::element).sorted(Arrays::compare).toList();
    assertThat(order(generators)).isEqualTo(sorted.size());
    RowReader reader = new StabilizerChain(generators).reader();
    int[] row = new int[6];
    for (int i = 0; i < sorted.size(); i++) {
      reader.read(i, row);
      assertThat(row).isEqualTo(sorted.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource({"64,32", "32,8", "21,3", "16,1", "16,2", "15,5", "10,1", "2,1"})
  void packedWordsActAndMeasureAsRowsDo(int n, int lambda) {
    Random random = new Random(n);
    WordPacking words = new WordPacking(Composition.equal(n, lambda));
    int m = n / lambda;
    for (int i = 0; i < 200; i++) {
      int[][] rows = Oracle.randomRows(random, 2, n, m);
      int[] places = Permutations.random(n, random);
      int[] symbols = Permutations.random(m, random);
      int[] image = new int[n];
      IntStream.range(0, n).forEach(place -> image[places[place]] = symbols[rows[0][place]]);
      assertThat(
              new Action(words, List.of(Permutations.sum(places, symbols)))
                  .apply(0, words.pack(rows[0])))
          .isEqualTo(words.pack(image));
      assertThat(words.distance(words.pack(rows[0]), words.pack(rows[1])))
          .isEqualTo(Oracle.distance(rows[0], rows[1]));
    }
  }

  @Test
  void wordsAreListedInLexicographicOrder() {
    WordPacking words = new WordPacking(Composition.equal(8, 2));
    assertThat(
            LongStream.iterate(
                    words.pack(words.composition().firstWord()), word -> word != 0, words::next)
                .boxed())
        .containsExactlyElementsOf(Oracle.allWords(8, 2).stream().map(words::pack).toList());
  }

  @Test
  void cyclesAndImagesNameTheSameSymmetry() {
    int[] expected = {1, 2, 0, 3, 5, 4};
    assertThat(
            Stream.of(
                "(1,2,3)|(1 2)", "1 2 0 3 | 1 0", "[1,2,0,3]|(1,2)", Generators.print(expected, 4)))
        .allSatisfy(text -> assertThat(Generators.parse(text, 4, 2)).isEqualTo(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(1,2,1);twice",
        "(0,1);count from 1",
        "0 1 2;3 images for 4",
        "1 2 3 4;count from 0",
        "(1,2;bracket",
        "(1,2)|(1,3);no symbol",
        "a|b|c;PLACES"
      })
  void whatIsNoPermutationIsRefused(String text, String cause) {
    assertThatThrownBy(() -> Generators.parse(text, 4, 2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no permutation")
        .hasMessageContaining(cause);
  }

  /**
   * The second shape fits a long, so the walk on points can be set against the walk on tables too.
   */
  @ParameterizedTest
  @CsvSource({"64,1", "20,5", "24,2", "45,5", "33,11"})
  void aWalkGivesTheOrbitOfTheDefinition(int n, int lambda) {
    Random random = new Random(n);
    int m = n / lambda;
    WordPacking words = new WordPacking(Composition.equal(n, lambda));
    int[] symmetry = Permutations.sum(NamedGroups.cyclic(n).get(0), NamedGroups.cyclic(m).get(0));
    Group group = Group.of(n + m, List.of(symmetry), n).orElseThrow();
    List<int[]> rows = new ArrayList<>(List.of(Oracle.randomRows(random, 20, n, m)));
    rows.add(Permutations.of(n, place -> place % m));
    for (int[] row : rows) {
      List<int[]> images =
          IntStream.range(0, n)
              .mapToObj(k -> Permutations.of(n, place -> (row[(place + n - k) % n] + k) % m))
              .toList();
      long[] expected = WordSet.of(words.packAll(images), words.width()).toArray();
      words.sort(expected);
      int distance =
          images.stream()
              .mapToInt(image -> Oracle.distance(row, image))
              .filter(d -> d > 0)
              .min()
              .orElse(n);
      for (OrbitWalk walk : List.of(OrbitWalk.of(words, group), new PointWalk(words, group))) {
        long[] word = words.packAll(List.of(row));
        long[] orbit = walk.orbit(word, 0);
        words.sort(orbit);
        assertThat(orbit).isEqualTo(expected);
        assertThat(walk.size(word, 0, distance + 1, false))
            .isEqualTo(expected.length == word.length ? 1 : 0);
        assertThat(walk.size(word, 0, distance, false)).isEqualTo(expected.length / word.length);
        assertThat(walk.least()).isEqualTo(Arrays.copyOf(expected, word.length));
      }
    }
  }
}
