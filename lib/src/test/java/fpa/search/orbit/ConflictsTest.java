package fpa.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.group.Generators;
import fpa.group.Group;
import fpa.group.OrbitWalk;
import fpa.group.WordPacking;
import fpa.search.task.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ConflictsTest {
  @Property(seed = "26", tries = 30)
  void slicedConflictsAreThePlainOnes(
      @ForAll @IntRange(min = 1, max = 1500) int count,
      @ForAll @IntRange(min = 2, max = 15) int d) {
    WordPacking words = new WordPacking(Composition.equal(15, 3));
    OrbitWalk walk =
        OrbitWalk.of(
            words,
            Group.of(20, List.of(Generators.parse("(1,2,3,4,5)(6,7,8)|(1,2)", 15, 5)), 30)
                .orElseThrow());
    OrbitPool pool = new OrbitPool(1);
    Arrays.stream(Oracle.randomRows(new Random(count), count, 15, 5))
        .forEach(row -> pool.add(words.packAll(List.of(row)), 0, 1));
    Conflicts conflicts = new Conflicts(words, d, pool, walk, new Effort(1));
    long[] members = walk.orbit(pool.representatives(), 0);
    assertThat(conflicts.slicedRow(members)).isEqualTo(conflicts.plainRow(members));
  }
}
