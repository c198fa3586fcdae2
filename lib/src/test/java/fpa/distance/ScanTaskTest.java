package fpa.distance;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.RowBlock;
import fpa.core.Tile;
import fpa.distance.kernel.Closest;
import fpa.distance.kernel.Comparison;
import fpa.distance.pack.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ScanTaskTest {
  private static Piece piece(int index, int[][] rows, int from, int to) {
    RowBlock block = new RowBlock(12, 3);
    Arrays.stream(rows, from, to).forEach(block::add);
    return new Piece(index, block);
  }

  @Property(seed = "3", tries = 100)
  void tilesJoinToTheResultOfTheirPair(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] rows = Oracle.randomRows(random, 2 + random.nextInt(200), 12, 3);
    int cut = 1 + random.nextInt(rows.length - 1);
    Piece first = piece(0, rows, 0, cut);
    Piece second = random.nextBoolean() ? first : piece(1, rows, cut, rows.length);
    int side = 2 + random.nextInt(6);
    List<long[]> joined = new ArrayList<>();
    Predicate<long[]> merge = Tile.joining(side, Comparison::join, joined::add);
    for (int tile = 0; tile < side * side; tile++) {
      assertThat(merge.test(task(cut).apply(first, second, Tile.at(side, tile)))).isTrue();
    }
    assertThat(joined).containsExactly(task(cut).apply(first, second, Tile.at(1, 0)));
  }

  private static ScanTask task(int cut) {
    return new ScanTask(UUID.randomUUID(), new long[] {0, cut}, new Closest(), false, 0, true, 1);
  }
}
