package fpa.channel;

import fpa.array.Composition;
import fpa.construct.builtin.AllWords;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Among all words of a composition, the nearest comes from a largest matching of places to symbols
 * that are on.
 */
record AllWordsBook(AllWords array) implements Codebook {
  private static final int FREE = -1;

  @Override
  public Composition composition() {
    return array.composition();
  }

  @Override
  public BigInteger size() {
    return array.size();
  }

  @Override
  public BiConsumer<BigInteger, int[]> reader() {
    return array.wideReader();
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public List<Nearest> nearest(List<BitSet> received) {
    return received.stream().map(this::nearest).toList();
  }

  private Nearest nearest(BitSet word) {
    int m = composition().symbols();
    int[][] on =
        IntStream.range(0, composition().n())
            .mapToObj(place -> word.get(place * m, (place + 1) * m).stream().toArray())
            .toArray(int[][]::new);
    int[] row = new int[on.length];
    int[] room = composition().counts();
    Arrays.fill(row, FREE);

    int misses = 0;
    for (int place = 0; place < on.length; place++) {
      misses += match(place, on, row, room, new boolean[m]) ? 0 : 1;
    }
    int[] spare = IntStream.range(0, m).filter(symbol -> room[symbol] > 0).toArray();
    if (spare.length > 1 || hasRival(on, row, room)) {
      return new Nearest(null, misses);
    }
    Arrays.setAll(row, place -> row[place] == FREE ? spare[0] : row[place]);
    return new Nearest(array.indexOf(row), misses);
  }

  /** Finds the place a symbol, if need be by moving a holder of that symbol on to another. */
  private static boolean match(int place, int[][] on, int[] row, int[] room, boolean[] tried) {
    for (int symbol : on[place]) {
      if (room[symbol] > 0) {
        room[symbol]--;
        row[place] = symbol;
        return true;
      }
    }
    for (int symbol : on[place]) {
      if (!tried[symbol]) {
        tried[symbol] = true;
        for (int holder = 0; holder < row.length; holder++) {
          if (row[holder] == symbol && match(holder, on, row, room, tried)) {
            row[place] = symbol;
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * Another matching is as large if a free place can take a symbol from its holder, if a holder can
   * move to a symbol with room, or if holders can pass their symbols round in a cycle.
   */
  private static boolean hasRival(int[][] on, int[] row, int[] room) {
    int[] wanted = new int[room.length];
    for (int place = 0; place < row.length; place++) {
      for (int symbol : on[place]) {
        if (symbol != row[place]) {
          if (row[place] == FREE || room[symbol] > 0) {
            return true;
          }
          wanted[symbol]++;
        }
      }
    }
    // A symbol that no other holder wants lies on no cycle.
    Deque<Integer> safe =
        new ArrayDeque<>(
            IntStream.range(0, room.length).filter(symbol -> wanted[symbol] == 0).boxed().toList());
    while (!safe.isEmpty()) {
      int held = safe.remove();
      for (int place = 0; place < row.length; place++) {
        for (int i = 0; row[place] == held && i < on[place].length; i++) {
          if (on[place][i] != held && --wanted[on[place][i]] == 0) {
            safe.add(on[place][i]);
          }
        }
      }
    }
    return Arrays.stream(wanted).anyMatch(count -> count > 0);
  }

  @Override
  public double seconds() {
    return 3e-7 * composition().n() + 3e-9 * composition().n() * composition().n();
  }

  @Override
  public long digest() {
    return composition().hashCode();
  }
}
