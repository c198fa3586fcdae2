package fpa.array;

import static java.util.Objects.requireNonNull;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.field.ElementNotation;
import fpa.field.Field;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of integers of one length that a user gave, and what to call them. Nothing is checked yet.
 *
 * @param spellings how the file wrote each entry, unless all are integers
 */
@Internal
public record UserMatrix(
    String name, int[][] rows, Map<Integer, String> spellings, @Nullable Doubt doubt)
    implements Serializable {
  /** The most entries, since a matrix is held in memory. */
  public static final int MAX_ENTRIES = 1 << 25;

  private static final double MAX_CHECK_STEPS = 2e10;

  public UserMatrix(String name, int[][] rows) {
    this(name, rows, Map.of(), null);
  }

  public int height() {
    return rows.length;
  }

  public int width() {
    return rows[0].length;
  }

  public UserMatrix transposed() {
    return new UserMatrix(
        name,
        IntStream.range(0, width())
            .mapToObj(j -> Arrays.stream(rows).mapToInt(row -> row[j]).toArray())
            .toArray(int[][]::new),
        spellings,
        doubt);
  }

  /** The distinct entries, increasing. */
  public int[] labels() {
    return Arrays.stream(rows).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
  }

  /** The matrix with its labels replaced by 0, 1, 2, … in increasing order. */
  public UserMatrix relabelled() {
    int[] labels = labels();
    return mapped(label -> Arrays.binarySearch(labels, label));
  }

  private UserMatrix mapped(IntUnaryOperator entry) {
    return new UserMatrix(
        name,
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(entry).toArray())
            .toArray(int[][]::new),
        Map.of(),
        doubt);
  }

  /**
   * The matrix with each entry as its number in a field. Words that do not name elements are
   * refused.
   */
  public UserMatrix over(Field field) {
    if (spellings.isEmpty()) {
      return this;
    }
    // GAP displays the zero of a prime field as a dot.
    UnaryOperator<String> plain = text -> text.equals(".") && field.degree() == 1 ? "0" : text;
    ElementNotation notation =
        ElementNotation.of(spellings.values().stream().map(plain).toList())
            .orElseThrow(
                () ->
                    new InputException(
                        name
                            + " has symbols that are neither numbers nor elements of "
                            + field
                            + " such as Z(4)^2, a+1 or w^2"));
    Map<Integer, Integer> values = new HashMap<>();
    spellings.forEach((label, text) -> values.put(label, notation.value(plain.apply(text), field)));
    return mapped(label -> requireNonNull(values.get(label)));
  }

  /** The matrix with each entry as an integer modulo s. */
  public UserMatrix modulo(int s) {
    if (!spellings.isEmpty() && Counting.leastPrimeFactor(s) != s) {
      throw new InputException(name + " has symbols that are no integers modulo " + s);
    }
    return spellings.isEmpty() ? this : over(Field.of(s));
  }

  /** The rows, to be taken as an array or a code. A doubtful reading is refused. */
  public int[][] words() {
    if (doubt != null) {
      throw doubt.refusal();
    }
    return rows;
  }

  /**
   * Refuses the matrix as something, with the reason. It is refuted only if it was surely read
   * right.
   */
  public InputException isNot(String what, String reason) {
    if (doubt != null && doubt.reach() != Doubt.Reach.AS_ARRAY) {
      return doubt.refusal();
    }
    return new RefutedException(name + " is not " + what + ": " + reason);
  }

  /** Refuses a check of so many pairs, each of so many entries, if it would take over a minute. */
  public void requireCheckable(int items, long entries) {
    if ((double) items * items / 2 * entries > MAX_CHECK_STEPS) {
      throw new InputException("checking " + name + " is past the limit of 2*10^10 steps");
    }
  }
}
