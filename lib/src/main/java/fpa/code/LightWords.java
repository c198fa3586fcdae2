package fpa.code;

import fpa.distance.kernel.LaneCounter;
import fpa.distance.kernel.SymbolTiles;
import fpa.field.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The least weight among the words with so many nonzero entries in an information set. Such a word
 * is the difference of two halves, one from early rows and one from later rows, and its weight
 * outside the set is their distance. The verifier's kernel compares the halves.
 */
final class LightWords {
  private static final int QUERIES = 256;
  private static final double MAX_TABLE_BITS = 1 << 29;

  /** The kernel compares so many entries in the time that it takes to add and weigh one vector. */
  private static final double ENTRIES_PER_VECTOR = 5000;

  private final Field field;
  private final int[][] rows;
  private final int checks;

  LightWords(Echelon set) {
    field = set.field();
    rows = set.redundancy();
    checks = set.length() - set.rank();
  }

  /** In vectors added and weighed. It is the same on every processor. */
  static double cost(int q, int k, int checks, int entries) {
    return Math.min(
        PackedVectors.monicCombinations(q, k, entries), costByHalves(q, k, checks, entries));
  }

  private static double costByHalves(int q, int k, int checks, int entries) {
    int late = lateEntries(q, k, checks, entries);
    if (late == 0 || checks == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double halves =
        PackedVectors.monicCombinations(q, k - late, entries - late)
            + (q - 1) * PackedVectors.monicCombinations(q, k - entries + late, late);
    return SymbolTiles.columns(checks)
        * (halves / 2 + PackedVectors.monicCombinations(q, k, entries) / ENTRIES_PER_VECTOR);
  }

  /** Half of them, or as many as the table has room for. */
  private static int lateEntries(int q, int k, int checks, int entries) {
    int late = entries / 2;
    while (late > 0
        && (q - 1) * PackedVectors.monicCombinations(q, k - entries + late, late) * q * checks
            > MAX_TABLE_BITS) {
      late--;
    }
    return late;
  }

  /**
   * The least weight, if it is below the known one. Any weight below the wanted one ends the
   * search.
   */
  int lightest(int entries, int known, int wanted) {
    int q = field.order();
    return cost(q, rows.length, checks, entries)
            < PackedVectors.monicCombinations(q, rows.length, entries)
        ? byHalves(entries, known, wanted, true)
        : oneByOne(entries, known, wanted);
  }

  int oneByOne(int entries, int known, int wanted) {
    PackedVectors vectors = new PackedVectors(field, checks);
    long[] zero = new long[vectors.words];
    int[] lightest = {known};
    vectors.combinations(
        vectors.multiples(rows, field.order()),
        entries,
        true,
        sum -> {
          lightest[0] = Math.min(lightest[0], entries + vectors.distance(sum, zero));
          return lightest[0] >= wanted;
        });
    return lightest[0];
  }

  /** Takes at least two entries and one check. */
  int byHalves(int entries, int known, int wanted, boolean vector) {
    return new Halves(entries, known, wanted, LaneCounter.of(vector)).run();
  }

  private final class Halves {
    private final int entries;
    private final int wanted;
    private final LaneCounter counter;
    private final SymbolTiles layout;
    private final int[][][] multiples = new int[rows.length][field.order()][checks];
    private final int[] sumOf = new int[field.order() * field.order()];
    private final int[][] sums;
    private final List<long[]> tiles = new ArrayList<>();
    private final int[] offsets = new int[QUERIES * SymbolTiles.columns(checks)];
    private final long[] hits;
    private final long[] high;
    private int stored;
    private int queries;
    private int lightest;

    Halves(int entries, int known, int wanted, LaneCounter counter) {
      this.entries = entries;
      this.wanted = wanted;
      this.counter = counter;
      int q = field.order();
      // No word is heavier, and so the counter's threshold stays positive.
      lightest = Math.min(known, entries + checks);
      layout = new SymbolTiles(counter, checks, q);
      sums = new int[entries + 1][checks];
      hits = new long[counter.words()];
      high = new long[LaneCounter.MAX_PLANES * counter.words()];
      for (int factor = 0; factor < q; factor++) {
        for (int row = 0; row < rows.length; row++) {
          Echelon.addMultiple(field, multiples[row][factor], factor, rows[row]);
        }
        for (int other = 0; other < q; other++) {
          sumOf[factor * q + other] = field.add(factor, other);
        }
      }
    }

    /** The early half ends at a row that moves down, and the table holds all halves after it. */
    int run() {
      int late = lateEntries(field.order(), rows.length, checks, entries);
      int early = entries - late;
      for (int last = rows.length - late - 1; last >= early - 1 && isOpen(); last--) {
        for (int factor = 1; factor < field.order(); factor++) {
          combine(multiples[last + 1][factor], late - 1, last + 2, rows.length, this::store);
        }
        combine(multiples[last][1], early - 1, 0, last, this::ask);
        compare();
      }
      return lightest;
    }

    private boolean isOpen() {
      return lightest >= wanted && lightest > entries;
    }

    /** Adds multiples of so many of some rows in every way, and hands on each sum. */
    private void combine(int[] start, int count, int from, int to, Consumer<int[]> use) {
      if (count == 0) {
        use.accept(start);
        return;
      }
      int q = field.order();
      int[] sum = sums[count];
      for (int row = from; row + count <= to && isOpen(); row++) {
        for (int factor = 1; factor < q; factor++) {
          int[] term = multiples[row][factor];
          for (int place = 0; place < checks; place++) {
            sum[place] = sumOf[start[place] * q + term[place]];
          }
          combine(sum, count - 1, row + 1, to, use);
        }
      }
    }

    private void store(int[] half) {
      int lane = stored++ % layout.lanes();
      if (lane == 0) {
        tiles.add(layout.emptyTile());
      }
      layout.put(half, tiles.get(tiles.size() - 1), lane);
    }

    private void ask(int[] half) {
      layout.ask(half, offsets, queries++);
      if (queries == QUERIES) {
        compare();
      }
    }

    /** An empty lane agrees with nothing. Each hit lowers the weight by one, and is asked again. */
    private void compare() {
      int columns = SymbolTiles.columns(checks);
      for (long[] tile : tiles) {
        for (int query = 0; query < queries && isOpen(); ) {
          int agreements = entries + checks - lightest + 1;
          query =
              counter.skipMisses(
                  tile, offsets, columns, query, queries, agreements, false, -QUERIES);
          query =
              counter.firstHit(
                  tile, offsets, columns, query, queries, agreements, false, high, hits);
          lightest -= query < queries ? 1 : 0;
        }
      }
      queries = 0;
    }
  }
}
