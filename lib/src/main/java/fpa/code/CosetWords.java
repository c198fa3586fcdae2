package fpa.code;

import fpa.array.Composition;
import fpa.array.RowReader;
import fpa.code.sums.LargestClass;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The words of one composition in cosets of a linear code, whose symbols are the first m elements
 * of its field. They differ as the code's words do.
 */
@Internal
public final class CosetWords {
  /** The most choices of the information symbols to go through, which take a few seconds. */
  private static final double MAX_CHOICES = 1 << 28;

  private static final int MAX_ROWS = 1 << 24;

  private final Echelon code;
  private final Composition composition;
  private final PackedVectors vectors;
  private final long[][][] multiples;
  private final long[][] constants;
  private final int[] others;

  public CosetWords(LinearCode code, Composition composition) {
    requireSymbols(code, composition);
    if (choices(code.dimension(), composition) > MAX_CHOICES) {
      throw new InputException(
          "the "
              + composition.symbols()
              + "^"
              + code.dimension()
              + " choices of information symbols are past the limit of 2^28");
    }
    this.code = code.basis;
    this.composition = composition;
    others = code.basis.others();
    vectors = new PackedVectors(code.field(), others.length);
    multiples = vectors.multiples(code.basis.redundancy(), composition.symbols());
    constants =
        vectors
            .multiples(
                new int[][] {Arrays.stream(others).map(place -> 1).toArray()},
                composition.symbols())[0];
  }

  private static void requireSymbols(LinearCode code, Composition composition) {
    if (composition.symbols() > code.field().order()) {
      throw new InputException(
          code.field() + " has fewer elements than the " + composition.symbols() + " symbols");
    }
  }

  /** At most how many ways there are to fill k places. */
  public static double choices(int k, Composition composition) {
    return Math.pow(composition.symbols(), k);
  }

  /** The largest coset, by counting the words of all. The code must have few checks. */
  public static LargestClass largest(LinearCode code, Composition composition) {
    requireSymbols(code, composition);
    Field field = code.field();
    int[] counts = composition.counts();
    BigInteger classes = BigInteger.valueOf(field.order()).pow(code.checks());
    LargestClass.requireFit(counts, classes);
    // If the checks sum to the row of ones, the others decide the last.
    int[][] checks = Arrays.copyOf(code.basis.dual(), code.checks());
    int[][] terms = new int[composition.n()][composition.symbols()];
    for (int[] check : checks) {
      for (int place = 0; place < composition.n(); place++) {
        for (int symbol = 0; symbol < composition.symbols(); symbol++) {
          terms[place][symbol] =
              terms[place][symbol] * field.order() + field.multiply(symbol, check[place]);
        }
      }
    }
    return new LargestClass(counts, classes.intValueExact(), field.characteristic(), terms);
  }

  /**
   * The entries outside the information set, of the word in the shift's coset that is zero on it.
   */
  private int[] offset(int[] shift) {
    int[] word = code.reduced(shift);
    return Arrays.stream(others).map(place -> word[place]).toArray();
  }

  /** The information symbols of each such word in a coset, as increasing numbers in base m. */
  public int[] list(int[] shift) {
    long[][] sums = new long[code.rank() + 1][vectors.words];
    sums[0] = vectors.pack(offset(shift), 1);
    IntStream.Builder found = IntStream.builder();
    int[] left = composition.counts();
    int[] rows = {0};
    fill(
        0,
        0,
        sums,
        left,
        number -> {
          InputException.inRange("the number of rows in the coset", ++rows[0], 1, MAX_ROWS);
          found.add(number);
        });
    return found.build().toArray();
  }

  /** Whether {@link #listAll} takes so many cosets of dimension k, with so many rows in all. */
  public static boolean fit(int cosets, int k, Composition composition, long rows) {
    return cosets * choices(k, composition) <= MAX_CHOICES && rows <= MAX_ROWS;
  }

  /** The lists of several cosets, which together keep to the limits of one. */
  public int[][] listAll(int[][] shifts) {
    if (!fit(shifts.length, code.rank(), composition, 0)) {
      throw new InputException(
          shifts.length
              + " cosets of "
              + composition.symbols()
              + "^"
              + code.rank()
              + " choices of information symbols are past the limit of 2^28");
    }
    int[][] lists = new int[shifts.length][];
    long rows = 0;
    for (int i = 0; i < shifts.length; i++) {
      lists[i] = list(shifts[i]);
      rows += lists[i].length;
      InputException.inRange("the number of rows in the cosets", rows, 0, MAX_ROWS);
    }
    return lists;
  }

  private void fill(int depth, int number, long[][] sums, int[] left, IntConsumer found) {
    if (depth == multiples.length) {
      for (int symbol = 0; symbol < left.length; symbol++) {
        if (others.length - vectors.distance(sums[depth], constants[symbol]) != left[symbol]) {
          return;
        }
      }
      found.accept(number);
      return;
    }
    for (int symbol = 0; symbol < left.length; symbol++) {
      if (left[symbol] > 0) {
        left[symbol]--;
        vectors.add(sums[depth], multiples[depth][symbol], sums[depth + 1]);
        fill(depth + 1, number * left.length + symbol, sums, left, found);
        left[symbol]++;
      }
    }
  }

  /** Reads the words that {@link #list} gave. */
  public RowReader reader(int[] shift, int[] listed) {
    int[] offset = offset(shift);
    return (index, row) -> {
      Arrays.fill(row, 0);
      for (int i = 0; i < others.length; i++) {
        row[others[i]] = offset[i];
      }
      for (int i = code.rank() - 1, digits = listed[(int) index];
          i >= 0;
          i--, digits /= composition.symbols()) {
        Echelon.addMultiple(code.field(), row, digits % composition.symbols(), code.rows()[i]);
      }
    };
  }
}
