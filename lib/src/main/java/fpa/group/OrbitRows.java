package fpa.group;

import fpa.array.RowIndex;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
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
    group = SplitGroup.of(new WordPacking(find.composition()), layer.generators());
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

  /** The packed rows of a block, in their order. */
  private long[] listed(int block) {
    long[] listed = WordSet.of(group.innerImages(first(block)), group.words().width()).toArray();
    group.words().sort(listed);
    return listed;
  }

  private int[] first(int block) {
    int[] first = new int[group.words().composition().n()];
    group.outerImage(blocks.get(block).outer(), blocks.get(block).word(), first);
    return first;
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
          listed = listed(current);
        }
        words.unpack(listed, (int) (index - starts[current]) * words.width(), row);
      }
    };
  }

  /**
   * A block has a row near a word exactly if an inner image of the word is near the block's first.
   */
  RowLocator locator() {
    WordPacking words = group.words();
    int n = words.composition().n();
    RowIndex firsts =
        new RowIndex(
            n,
            blocks.size(),
            () -> {
              byte[] all = new byte[Math.multiplyExact(blocks.size(), n)];
              for (int block = 0; block < blocks.size(); block++) {
                int[] first = first(block);
                for (int place = 0; place < n; place++) {
                  all[block * n + place] = (byte) first[place];
                }
              }
              return all;
            });
    return (masks, radius) -> {
      RowIndex.Searcher searcher = firsts.searcher(radius, RowLocator.erasures(masks));
      NavigableSet<Integer> near = new TreeSet<>();
      long[] image = new long[n];
      for (int inner = 0; inner < group.innerCount(); inner++) {
        group.innerImage(inner, masks, image);
        searcher.search(image, near::add);
      }
      List<RowLocator.Located> found = new ArrayList<>();
      int[] row = new int[n];
      for (int block : near) {
        long[] listed = listed(block);
        for (int at = 0; at < listed.length; at += words.width()) {
          words.unpack(listed, at, row);
          if (RowLocator.misses(masks, row) <= radius) {
            found.add(new RowLocator.Located(starts[block] + at / words.width(), row.clone()));
          }
        }
      }
      return found;
    };
  }
}
