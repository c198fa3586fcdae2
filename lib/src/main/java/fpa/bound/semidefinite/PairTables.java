package fpa.bound.semidefinite;

import fpa.array.Composition;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The tables of symbol pairs that two words of a composition can have, in classes under
 * transposition and the renaming of equally frequent symbols. The diagonal table is class 0.
 */
final class PairTables {
  final TablePolynomial.Packing packing;
  final long[] tables;
  final int[] classOf;
  final List<Program.Variable> classes = new ArrayList<>();
  private final List<Integer> counts;
  private final int m;

  PairTables(Composition composition) {
    counts = Arrays.stream(composition.counts()).boxed().toList();
    m = counts.size();
    packing = TablePolynomial.Packing.of(composition);
    LongStream.Builder all = LongStream.builder();
    fill(0, 0, counts.get(0), counts.stream().mapToInt(Integer::intValue).toArray(), all);
    tables = all.build().sorted().toArray();
    classOf = new int[tables.length];
    Arrays.fill(classOf, -1);
    addClass(IntStream.range(0, m).mapToLong(i -> counts.get(i) * packing.unit(i, i)).sum());
    for (int i = 0; i < tables.length; i++) {
      if (classOf[i] < 0) {
        addClass(tables[i]);
      }
    }
  }

  private void fill(int entry, long table, int rowLeft, int[] columnsLeft, LongStream.Builder all) {
    int row = entry / m;
    int column = entry % m;
    boolean ends = column == m - 1;
    for (int value = ends ? rowLeft : 0; value <= Math.min(rowLeft, columnsLeft[column]); value++) {
      long next = table + value * packing.unit(row, column);
      columnsLeft[column] -= value;
      if (entry == m * m - 1) {
        all.add(next);
      } else {
        fill(entry + 1, next, ends ? counts.get(row + 1) : rowLeft - value, columnsLeft, all);
      }
      columnsLeft[column] += value;
    }
  }

  private void addClass(long table) {
    BigInteger words = BigInteger.ONE;
    int distance = 0;
    for (int i = 0; i < m; i++) {
      int row = i;
      int[] entries = IntStream.range(0, m).map(j -> packing.exponent(table, row, j)).toArray();
      words = words.multiply(Counting.multinomial(entries));
      distance += counts.get(i) - entries[i];
    }
    classes.add(
        new Program.Variable(
            distance, distance == 0 ? 0 : 1, words.multiply(BigInteger.valueOf(mark(table)))));
  }

  /** Gives the next class to a table and all like it, and counts those that had none. */
  private int mark(long table) {
    int index = Arrays.binarySearch(tables, table);
    if (classOf[index] >= 0) {
      return 0;
    }
    classOf[index] = classes.size();
    // Exchanges of neighbours, each with a transposition, and the transposition alone generate all.
    int marked = 1 + mark(transposed(table, 0, 0));
    for (int i = 1; i < m; i++) {
      marked += counts.get(i).equals(counts.get(i - 1)) ? mark(transposed(table, i - 1, i)) : 0;
    }
    return marked;
  }

  private long transposed(long table, int a, int b) {
    IntUnaryOperator exchange = i -> i == a ? b : i == b ? a : i;
    return IntStream.range(0, m * m)
        .mapToLong(
            e ->
                packing.exponent(table, e / m, e % m)
                    * packing.unit(exchange.applyAsInt(e % m), exchange.applyAsInt(e / m)))
        .sum();
  }
}
