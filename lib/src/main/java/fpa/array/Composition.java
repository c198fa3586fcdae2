package fpa.array;

import fpa.core.Counting;
import fpa.core.Internal;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A composition: how often each symbol occurs in a word, in decreasing order and with no zeros. */
@Internal
public record Composition(List<Integer> each) implements Serializable {
  /** Positive counts in any order. */
  public static Composition of(int... counts) {
    return new Composition(
        Arrays.stream(counts).boxed().sorted(Comparator.reverseOrder()).toList());
  }

  public BigInteger words() {
    return Counting.multinomial(each.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The least word in lexicographic order. */
  public int[] firstWord() {
    return IntStream.range(0, each.size())
        .flatMap(symbol -> IntStream.range(0, each.get(symbol)).map(copy -> symbol))
        .toArray();
  }

  public static Composition of(Shape shape) {
    return new Composition(Collections.nCopies(shape.symbols(), shape.lambda()));
  }

  /** So many places, shared among at most m symbols as evenly as can be. */
  public static Composition even(int places, int m) {
    return new Composition(
        IntStream.range(0, Math.min(places, m))
            .mapToObj(symbol -> (places + m - 1 - symbol) / m)
            .toList());
  }

  public int length() {
    int length = 0;
    for (int count : each) {
      length += count;
    }
    return length;
  }

  /** One copy fewer of a symbol that occurs so often. */
  public Composition without(int count) {
    List<Integer> fewer = new ArrayList<>(each);
    fewer.set(each.lastIndexOf(count), count - 1);
    fewer.remove(Integer.valueOf(0));
    return new Composition(fewer);
  }

  /** The greatest distance: two words share at least 2c − n places of the commonest symbol. */
  public int diameter() {
    return each.size() < 2 ? 0 : Math.min(length(), 2 * (length() - each.get(0)));
  }

  @Override
  public String toString() {
    return each.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  /**
   * The distance that words at least d apart must reach. On two symbols every change is a swap, so
   * it is even.
   */
  public static int reachedDistance(int symbols, int d) {
    return symbols == 2 ? d + d % 2 : d;
  }
}
