package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.Polynomial;
import fpa.field.PrimePower;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A transversal packing of type g_1…g_k: a code with g_i letters in place i, and its distance. */
@Internal
public record Packing(BigInteger size, int distance, Codewords words, Guess guess)
    implements Serializable {
  /** The index that some letters have if they are a word. */
  public interface Guess extends Serializable {
    long of(long[] letters);
  }

  /** The index of a word, or −1 if it is none. */
  public long indexOf(long[] letters) {
    long index = guess.of(letters);
    if (index < 0 || index >= Counting.saturated(size)) {
      return -1;
    }
    long[] word = new long[letters.length];
    words.get(index, word);
    return Arrays.equals(word, letters) ? index : -1;
  }

  /** Writes the word with an index. */
  public interface Codewords extends Serializable {
    void get(long index, long[] letters);
  }

  /** The largest built-in packing of this type with at least this distance. */
  public static Packing of(List<BigInteger> type, int distance) {
    int k = type.size();
    InputException.inRange("the distance of a packing of length " + k, distance, 1, k);
    if (distance <= 2) {
      return free(type, distance == 2 ? type.indexOf(Collections.max(type)) : -1);
    }
    BigInteger least = Collections.min(type);
    int q = (int) Math.min(Counting.saturated(least), Field.MAX_ORDER);
    while (q > 1 && PrimePower.of(q).isEmpty()) {
      q--;
    }
    int dimension = k - distance + 1;
    BigInteger size = BigInteger.valueOf(q).pow(dimension);
    if (k <= q + 1 && size.compareTo(least) > 0) {
      int order = q;
      return new Packing(
          size,
          distance,
          reedSolomon(q, dimension),
          letters -> interpolated(order, dimension, letters));
    }
    return repetition(type);
  }

  /** The words that have the same letter in every place. */
  public static Packing repetition(List<BigInteger> type) {
    return new Packing(
        Collections.min(type),
        type.size(),
        (index, letters) -> Arrays.fill(letters, index),
        letters -> letters[0]);
  }

  /**
   * All words; or, with a check place that has the most letters, those where it is the sum of the
   * rest.
   */
  private static Packing free(List<BigInteger> type, int check) {
    long[] radix = type.stream().mapToLong(Counting::saturated).toArray();
    BigInteger size =
        IntStream.range(0, radix.length)
            .filter(i -> i != check)
            .mapToObj(type::get)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    return new Packing(
        size,
        check < 0 ? 1 : 2,
        (index, letters) -> {
          long sum = 0;
          for (int i = radix.length - 1; i >= 0; i--) {
            if (i != check) {
              letters[i] = index % radix[i];
              index /= radix[i];
              sum += letters[i];
            }
          }
          if (check >= 0) {
            letters[check] = sum % radix[check];
          }
        },
        letters -> {
          BigInteger index = BigInteger.ZERO;
          for (int i = 0; i < letters.length; i++) {
            index =
                i == check
                    ? index
                    : index.multiply(type.get(i)).add(BigInteger.valueOf(letters[i]));
          }
          return Counting.saturated(index);
        });
  }

  private static Codewords reedSolomon(int q, int dimension) {
    return (index, letters) -> {
      Field field = Field.of(q);
      int[] message = new int[dimension];
      for (int i = 0; i < dimension; i++, index /= q) {
        message[i] = (int) (index % q);
      }
      for (int x = 0; x < letters.length; x++) {
        letters[x] = x == q ? message[dimension - 1] : Polynomial.evaluate(field, message, x);
      }
    };
  }

  /** The message whose polynomial takes the first letters, by Newton's method. */
  private static long interpolated(int q, int dimension, long[] letters) {
    if (Arrays.stream(letters).anyMatch(letter -> letter >= q)) {
      return -1;
    }
    Field field = Field.of(q);
    Polynomial message = Polynomial.of(field, 0);
    Polynomial vanishing = Polynomial.of(field, 1);
    for (int x = 0; x < dimension; x++) {
      int lack =
          field.subtract((int) letters[x], Polynomial.evaluate(field, message.coefficients(), x));
      int factor =
          field.multiply(
              lack, field.inverse(Polynomial.evaluate(field, vanishing.coefficients(), x)));
      message = message.plus(vanishing.times(Polynomial.of(field, factor)));
      vanishing = vanishing.times(Polynomial.of(field, field.negate(x), 1));
    }
    BigInteger index = BigInteger.ZERO;
    for (int i = dimension - 1; i >= 0; i--) {
      index = index.multiply(BigInteger.valueOf(q)).add(BigInteger.valueOf(message.coefficient(i)));
    }
    return Counting.saturated(index);
  }

  /** Checks a user's words, with letters from 0, and measures their distance. */
  public static Packing checked(UserMatrix table, int claimed) {
    table.requireCheckable(table.height(), table.width());
    int[][] rows = table.rows();
    int least = table.width();
    for (int j = 0; j < rows.length; j++) {
      for (int i = 0; i < j; i++) {
        int distance = 0;
        for (int place = 0; place < table.width(); place++) {
          distance += rows[i][place] == rows[j][place] ? 0 : 1;
        }
        if (distance < claimed) {
          throw table.isNot(
              "a packing of distance " + claimed,
              "rows " + (i + 1) + " and " + (j + 1) + " differ in " + distance + " places");
        }
        least = Math.min(least, distance);
      }
    }
    return new Packing(
        BigInteger.valueOf(rows.length),
        least,
        (index, letters) -> Arrays.setAll(letters, place -> rows[(int) index][place]),
        letters ->
            IntStream.range(0, rows.length)
                .filter(
                    i -> Arrays.equals(Arrays.stream(rows[i]).asLongStream().toArray(), letters))
                .findFirst()
                .orElse(-1));
  }

  /** Refuses a table whose words are not of this type. */
  public static void requireType(UserMatrix table, List<BigInteger> type) {
    if (table.width() != type.size()) {
      throw new InputException(
          "the packing has " + table.width() + " places, for " + type.size() + " arrays");
    }
    for (int[] row : table.rows()) {
      for (int place = 0; place < row.length; place++) {
        InputException.inRange(
            "a letter in place " + (place + 1) + " of the packing",
            row[place],
            0,
            (int) Math.min(Counting.saturated(type.get(place)) - 1, Integer.MAX_VALUE));
      }
    }
  }
}
