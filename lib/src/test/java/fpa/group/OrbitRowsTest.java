package fpa.group;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.Composition;
import fpa.array.RowReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrbitRowsTest {
  /** The group has more elements than there are words, so every orbit is short. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void shortOrbitsAreNumberedWhole(int swaps) {
    WordPacking words = new WordPacking(Composition.equal(12, 3));
    List<int[]> generators =
        NamedGroups.sum(NamedGroups.mathieu(12).orElseThrow(), NamedGroups.cyclic(4));
    long word = words.pack(words.composition().firstWord());
    for (int i = 0; i < swaps; i++) {
      word = words.swap(word, i, 4 + 3 * i);
    }
    WordSet orbit = new WordSet(1);
    new Action(words, generators).addOrbit(new long[] {word}, 0, orbit, Integer.MAX_VALUE);
    RowReader reader =
        new OrbitRows(
                new Find(
                    words.composition(),
                    2,
                    orbit.size(),
                    List.of(new Find.Layer(generators, new long[] {word}))))
            .reader();
    int[] row = new int[12];
    long[] numbered =
        LongStream.range(0, orbit.size())
            .map(
                index -> {
                  reader.read(index, row);
                  return words.pack(row);
                })
            .sorted()
            .toArray();
    assertThat(orbit.size()).isLessThan(4 * 95_040);
    assertThat(Arrays.equals(numbered, Arrays.stream(orbit.toArray()).sorted().toArray())).isTrue();
  }
}
