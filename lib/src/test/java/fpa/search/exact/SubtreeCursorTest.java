package fpa.search.exact;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.Composition;
import fpa.search.task.Effort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubtreeCursorTest {
  /** A tree whose widths follow from the name of each node. */
  private static int width(long node, int depth) {
    return depth == 7 ? 0 : new SplittableRandom(node).nextInt(depth == 0 ? 5 : 0, 8);
  }

  private static void plain(long node, int depth, List<Long> leaves) {
    if (width(node, depth) == 0) {
      leaves.add(node);
    }
    for (int branch = 0; branch < width(node, depth); branch++) {
      plain(8 * node + branch, depth + 1, leaves);
    }
  }

  private static void steered(SubtreeCursor walk, long node, int depth, List<Long> leaves) {
    int width = width(node, depth);
    walk.spend(1);
    if (width == 0) {
      leaves.add(node);
    }
    for (int branch = walk.first(width); branch != SubtreeCursor.DONE; branch = walk.next(width)) {
      steered(walk, 8 * node + branch, depth + 1, leaves);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 7, 100, 1000})
  void thePartsReachEveryLeafOnce(long effort) {
    List<Long> expected = new ArrayList<>();
    plain(1, 0, expected);
    List<Long> leaves = new ArrayList<>();
    int parts = 0;
    for (Deque<Subtree> open = new ArrayDeque<>(List.of(Subtree.WHOLE)); !open.isEmpty(); parts++) {
      SubtreeCursor walk = new SubtreeCursor(open.remove(), new Effort(effort));
      steered(walk, 1, 0, leaves);
      open.addAll(walk.rest());
    }
    assertThat(parts).isGreaterThan(3);
    assertThat(leaves.stream().sorted()).isEqualTo(expected.stream().sorted().toList());
  }

  /** M(6,5) = 18 is Kløve's. */
  @ParameterizedTest
  @CsvSource({"6,1,5,18,true", "6,1,5,19,false", "6,2,4,15,true", "6,2,4,16,false"})
  void aSearchInSmallPartsGivesTheKnownAnswer(int n, int lambda, int d, int rows, boolean exists) {

    boolean found = false;
    for (Deque<Subtree> open = new ArrayDeque<>(List.of(Subtree.WHOLE));
        !open.isEmpty() && !found; ) {
      SubtreeCursor walk = new SubtreeCursor(open.remove(), new Effort(5_000_000));
      found = new ExactTree(Composition.equal(n, lambda), d, rows, walk).find().isPresent();
      open.addAll(walk.rest());
    }
    assertThat(found).isEqualTo(exists);
  }
}
