package fpa.group;

import fpa.array.RowReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Numbers the words of orbits that are too large to list. They come orbit by orbit, each in blocks
 * that are orbits of a {@link SplitGroup}'s inner group, and each block in lexicographic order.
 */
final class OrbitRows {
  private record Block(int[] word, int outer) {}

  private final SplitGroup group;
  private final List<Block> blocks = new ArrayList<>();

  /** The number of each block's first row, and last the number of rows. */
  private final long[] starts;

  OrbitRows(Find find) {
    Find.Layer layer = find.layers().get(0);
    group = SplitGroup.of(new WordPacking(find.shape()), layer.generators());
    int[] order = group.outersInOrder();
    LongStream.Builder sizes = LongStream.builder().add(0);
    long rows = 0;
    for (int[] word : group.words().unpackAll(layer.representatives())) {
      SplitGroup.Stabilizer fixing = group.stabilizer(word);
      rows += fixing.orbitSize();
      find.requireNoMore(rows);
      SplitGroup.Classes classes = group.classes(fixing.generators(), order);
      for (int i = 0; i < classes.firsts().length; i++) {
        blocks.add(new Block(word, classes.firsts()[i]));
        sizes.add(fixing.orbitSize() * classes.sizes()[i] / order.length);
      }
    }
    find.requireNoFewer(rows);
    starts = sizes.build().toArray();
    Arrays.parallelPrefix(starts, Long::sum);
  }

  /** A reader that lists one block at a time. */
  RowReader reader() {
    WordPacking words = group.words();
    return new RowReader() {
      private int current = -1;
      private long[] listed = new long[0];

      @Override
      public void read(long index, int[] row) {
        if (current < 0 || index < starts[current] || index >= starts[current + 1]) {
          int found = Arrays.binarySearch(starts, index);
          current = found >= 0 ? found : -found - 2;
          int[] first = new int[words.shape().n()];
          group.outerImage(blocks.get(current).outer(), blocks.get(current).word(), first);
          listed = WordSet.of(group.innerImages(first), words.width()).toArray();
          words.sort(listed);
        }
        words.unpack(listed, (int) (index - starts[current]) * words.width(), row);
      }
    };
  }
}
