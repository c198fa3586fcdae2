package fpa.search.hole;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.group.Action;
import fpa.group.FixedWords;
import fpa.group.NamedGroups;
import fpa.group.Permutations;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import fpa.group.WordSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The holes of a blank, against a test of every word. */
class FillingsTest {
  private static List<Long> found(WordPacking words, Blank blank, int[] symmetry, long[] nearRows) {
    List<Long> found = new ArrayList<>();
    new Fillings(blank, symmetry, nearRows, row -> !found.add(words.pack(row)), ticks -> true)
        .run();
    return found;
  }

  private static List<int[]> everyFilling(WordPacking words, Blank blank, int[] symmetry) {
    int n = words.composition().n();
    List<int[]> fillings = new ArrayList<>();
    for (long packed = words.pack(words.composition().firstWord());
        packed != 0;
        packed = words.next(packed)) {
      long word = packed;
      if (Arrays.stream(blank.closed()).allMatch(at -> words.symbol(word, at) == blank.row()[at])) {
        int[] row = Permutations.of(n, place -> words.symbol(word, place));
        if (IntStream.range(0, n).allMatch(at -> row[symmetry[at]] + n == symmetry[n + row[at]])) {
          fillings.add(row);
        }
      }
    }
    return fillings;
  }

  @Test
  void theyAreTheFillingsThatNoRowIsCloseTo() {
    SplittableRandom random = new SplittableRandom(1);
    List<Composition> compositions =
        List.of(
            Composition.equal(8, 1),
            Composition.equal(8, 2),
            Composition.equal(9, 3),
            Composition.equal(12, 6));
    int[] partlyBarred = new int[4];
    for (int trial = 0; trial < 400; trial++) {
      Composition composition = compositions.get(trial % compositions.size());
      WordPacking words = new WordPacking(composition);
      List<int[]> generators =
          NamedGroups.sum(
              NamedGroups.holomorph(composition.n()), NamedGroups.cyclic(composition.symbols()));
      int[] element = new StabilizerChain(generators).random(random);
      int order = Permutations.order(element);
      int cycle = 1 + random.nextInt(3);
      int[] symmetry = Permutations.power(element, order / cycle);
      long[] packed = new long[1];
      if (order % cycle != 0 || !new FixedWords(words, List.of(symmetry)).draw(random, packed)) {
        continue;
      }
      Blank blank = Blank.of(words.unpackAll(packed).get(0), symmetry, 6, random);
      // A close row then agrees on a closed place too, so the scan misses none.
      int d = Math.max(2, composition.n() - blank.open().length - random.nextInt(2));
      int[] chosen =
          Permutations.product(
              Permutations.random(composition.n(), random), words.composition().firstWord());
      WordSet orbit = new WordSet(1);
      new Action(words, generators)
          .addOrbit(words.packAll(List.of(chosen)), 0, orbit, Integer.MAX_VALUE);
      List<int[]> rows = words.unpackAll(orbit.toArray());
      List<int[]> all = everyFilling(words, blank, symmetry);
      assertThat(found(words, blank, symmetry, new long[0]))
          .containsExactlyInAnyOrderElementsOf(all.stream().map(words::pack).toList());
      assertThat(blank.fillings(symmetry)).endsWith(all.size());
      List<Long> holes =
          all.stream()
              .filter(word -> rows.stream().allMatch(row -> Oracle.distance(word, row) >= d))
              .map(words::pack)
              .toList();
      SplitGroup group = SplitGroup.of(words, generators);
      NearRowScan scan = new NearRowScan(group);
      scan.add(chosen);
      NearRows nearRows =
          scan.scan(blank, group.outerClasses(List.of(symmetry)), d, 1, ticks -> true);
      assertThat(
              nearRows.isHopeless() ? List.of() : found(words, blank, symmetry, nearRows.toArray()))
          .containsExactlyInAnyOrderElementsOf(holes);
      partlyBarred[cycle] += !holes.isEmpty() && holes.size() < all.size() ? 1 : 0;
    }
    assertThat(Arrays.stream(partlyBarred).skip(1).min().orElseThrow()).isGreaterThan(2);
  }
}
