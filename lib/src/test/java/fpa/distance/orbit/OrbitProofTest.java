package fpa.distance.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.RowReader;
import fpa.construct.builtin.BlockShifts;
import fpa.core.RefutedException;
import fpa.distance.bucket.Cover;
import fpa.field.Field;
import fpa.field.PrimePower;
import fpa.format.document.FindFile;
import fpa.group.Action;
import fpa.group.Find;
import fpa.group.NamedGroups;
import fpa.group.Permutations;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import fpa.group.WordSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** What is known of orbits without listing them, against their lists. */
class OrbitProofTest {
  private record Sample(WordPacking words, List<int[]> generators, List<int[]> rows) {
    Find find(int d, long count) {
      return new Find(
          words.composition(), d, count, List.of(new Find.Layer(generators, words.packAll(rows))));
    }

    List<int[]> orbit(int[] row) {
      WordSet orbit = new WordSet(words.width());
      new Action(words, generators)
          .addOrbit(words.packAll(List.of(row)), 0, orbit, Integer.MAX_VALUE);
      return words.unpackAll(orbit.toArray());
    }
  }

  /** A subgroup of a product, and words near the blocks, which many symmetries fix. */
  private static Sample sample(SplittableRandom random) {
    Composition composition =
        List.of(
                Composition.equal(8, 2),
                Composition.equal(8, 1),
                Composition.equal(9, 3),
                Composition.equal(16, 8),
                Composition.equal(27, 3),
                Composition.equal(17, 1))
            .get(random.nextInt(6));
    PrimePower power = PrimePower.of(composition.n()).orElseThrow();
    StabilizerChain parent =
        new StabilizerChain(
            NamedGroups.sum(
                NamedGroups.affine(Field.of(power.prime()), power.exponent()),
                NamedGroups.holomorph(composition.symbols())));
    List<int[]> generators = new ArrayList<>();
    for (int tries = random.nextInt(6); tries > 0; tries--) {
      generators.add(Permutations.power(parent.random(random), 1 + random.nextInt(6)));
      if (StabilizerChain.upTo(generators, 100_000).isEmpty()) {
        generators.remove(generators.size() - 1);
      }
    }
    WordPacking words = new WordPacking(composition);
    List<int[]> rows = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int[] order =
          random.nextInt(3) == 0
              ? Permutations.identity(composition.n())
              : Permutations.random(composition.n(), random);
      rows.add(
          Permutations.product(
              order, BlockShifts.of(words.composition(), 1).row(random.nextInt(2))));
    }
    return new Sample(words, generators, rows);
  }

  @Test
  void sizesAndDistancesAreThoseOfTheListedOrbits() {
    SplittableRandom random = new SplittableRandom(1);
    int shortOrbits = 0;
    int repeats = 0;
    for (int trial = 0; trial < 150; trial++) {
      Sample sample = sample(random);
      List<List<int[]>> orbits = sample.rows.stream().map(sample::orbit).toList();
      int least = sample.words.composition().n();
      for (int i = 0; i < orbits.size(); i++) {
        for (int j = 0; j < orbits.size(); j++) {
          for (int[] image : orbits.get(j).subList(i == j ? 1 : 0, orbits.get(j).size())) {
            least = Math.min(least, Oracle.distance(sample.rows.get(i), image));
          }
        }
      }
      long rows = orbits.stream().mapToLong(List::size).sum();
      shortOrbits +=
          rows < orbits.size() * SplitGroup.of(sample.words, sample.generators).order() ? 1 : 0;
      if (least == 0) {
        repeats++;
        assertRefuted(sample.find(1, rows), "two rows that differ in fewer than d = 1");
        continue;
      }
      assertThat(new OrbitProof(sample.find(1, rows)).distance()).isEqualTo(least);
      assertRefuted(sample.find(1, rows + 1), "and not the");
      assertRefuted(sample.find(1, rows - 1), "more than");
      if (least < sample.words.composition().n()) {
        assertRefuted(sample.find(least + 1, rows), "fewer than d");
      }
    }
    assertThat(shortOrbits).isGreaterThan(20);
    assertThat(repeats).isPositive();
  }

  private static void assertRefuted(Find find, String why) {
    assertThatThrownBy(() -> new OrbitProof(find).distance())
        .isInstanceOf(RefutedException.class)
        .hasMessageContaining(why);
  }

  /** A cover of any sizes, and any split of the group. */
  private static IndexPlan plan(
      Sample sample, StabilizerChain chain, int d, SplittableRandom random) {
    Composition composition = sample.words.composition();
    Cover cover;
    do {
      cover = new Cover(d - 1, 1 + random.nextInt(4), 1 + random.nextInt(3));
    } while (cover.units() > composition.n());
    int points = random.nextInt(composition.n() + composition.symbols());
    SplitGroup split = new SplitGroup(sample.words, chain, points);
    return new IndexPlan(
        composition, cover, points, split.innerCount(), split.outerCount(), sample.rows.size());
  }

  @Test
  void theIndexMeetsJustTheCloseRowsOfTheListedOrbits() {
    SplittableRandom random = new SplittableRandom(4);
    int[] verdicts = new int[2];
    for (int trial = 0; trial < 120; trial++) {
      Sample sample = sample(random);
      Composition composition = sample.words.composition();
      StabilizerChain chain = SplitGroup.chain(composition, sample.generators);
      if (chain.order().intValue() > 3000) {
        continue;
      }
      int d = 1 + random.nextInt(composition.n());
      IndexPlan plan = plan(sample, chain, d, random);
      int[] word =
          Permutations.product(
              Permutations.random(composition.n(), random), sample.words.composition().firstWord());
      Set<String> close = new TreeSet<>();
      long rows = 0;
      for (int orbit = 0; orbit < sample.rows.size(); orbit++) {
        for (int[] row : sample.orbit(sample.rows.get(orbit))) {
          rows++;
          if (Oracle.distance(word, row) < d) {
            close.add(orbit + " at " + Oracle.distance(word, row));
          }
        }
      }
      Set<String> met = new TreeSet<>();
      new OrbitIndex(plan, chain, sample.rows)
          .search(
              word,
              (orbit, distance) -> {
                met.add(orbit + " at " + distance);
                return false;
              });
      assertThat(met).isEqualTo(close);
      OrbitProof proof = new OrbitProof(sample.find(1, rows));
      boolean refuted = proof.byPairs(d).isPresent();
      assertThat(proof.byIndex(plan).isPresent()).isEqualTo(refuted);
      verdicts[refuted ? 1 : 0]++;
    }
    assertThat(Arrays.stream(verdicts).min().orElseThrow()).isGreaterThan(15);
  }

  @Test
  void theScalarTwinAgrees() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 40; trial++) {
      Sample sample = sample(random);
      SplitGroup group = SplitGroup.of(sample.words, sample.generators);
      int[] row = sample.rows.get(0);
      int least =
          sample.orbit(row).stream()
              .skip(1)
              .mapToInt(image -> Oracle.distance(row, image))
              .min()
              .orElse(row.length);
      OrbitScan scan = new OrbitScan(group, false);
      OrbitScan.Word word = scan.word(row, group.outerClasses(List.of()));
      assertThat(scan.isClose(word, word, least)).isFalse();
      if (least < row.length) {
        assertThat(scan.isClose(word, word, least + 1)).isTrue();
      }
    }
  }

  /** M12 on the places and the maps x → ax + b on the symbols move a random word freely. */
  private static Find large(List<int[]> generators) {
    WordPacking words = new WordPacking(Composition.equal(12, 1));
    int[] row = Permutations.random(12, new SplittableRandom(3));
    Sample sample = new Sample(words, generators, List.of(row));
    return sample.find(1, SplitGroup.of(words, generators).stabilizer(row).orbitSize());
  }

  @Test
  void aLargeFindHasEachRowOnceInAnOrderThatOnlyItsGroupDecides() {
    List<int[]> generators =
        NamedGroups.sum(NamedGroups.mathieu(12).orElseThrow(), NamedGroups.holomorph(12));
    Find find = FindFile.parse("x", FindFile.print(large(generators)));
    assertThat(FindFile.print(find)).startsWith("fpa find 3\nn=12 lambda=1 d=1 rows=4561920\n");
    List<int[]> reversed = new ArrayList<>(generators);
    Collections.reverse(reversed);
    RowReader reader = find.readers().get();
    RowReader other = large(reversed).readers().get();
    WordPacking words = new WordPacking(find.composition());
    long[] listed = new long[(int) find.rows()];
    int[] row = new int[12];
    for (int index = 0; index < listed.length; index++) {
      reader.read(index, row);
      listed[index] = words.pack(row);
    }
    for (int index = 0; index < listed.length; index += 40_009) {
      other.read(index, row);
      assertThat(words.pack(row)).isEqualTo(listed[index]);
    }
    int order = Arrays.hashCode(listed);
    words.sort(listed);
    assertThat(Arrays.equals(listed, find.words())).isTrue();
    // Recipes name these rows by number, so this may never change.
    assertThat(order).isEqualTo(2104608289);
  }
}
