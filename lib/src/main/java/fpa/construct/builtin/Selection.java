package fpa.construct.builtin;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.core.Counting;
import fpa.core.Internal;
import fpa.design.Packing;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Chooses a row from each of some separable arrays: all from their j-th parts, for some j, at the
 * positions that a word of a transversal packing gives. Choices within one j differ in δ of the
 * arrays; choices from two differ in all.
 */
@Internal
public final class Selection implements Serializable {
  /** Consecutive values of j whose parts have the same sizes. */
  private record Stretch(
      BigInteger count, List<BigInteger> sizes, List<BigInteger> firstRows, Packing packing)
      implements Serializable {}

  private final List<Stretch> stretches = new ArrayList<>();
  private final Parts parts;
  private final int distance;

  /**
   * Pairs off parts until one array runs out.
   *
   * @param across the sum of the arrays' distances
   */
  public Selection(List<Parts> inputs, int across, Function<List<BigInteger>, Packing> packings) {
    List<Deque<Parts.Run>> left =
        inputs.stream().<Deque<Parts.Run>>map(input -> new ArrayDeque<>(input.runs())).toList();
    List<BigInteger> firstRows = Collections.nCopies(inputs.size(), BigInteger.ZERO);
    while (left.stream().noneMatch(Deque::isEmpty)) {
      BigInteger count =
          Collections.min(left.stream().map(runs -> runs.element().count()).toList());
      List<BigInteger> sizes = left.stream().map(runs -> runs.element().size()).toList();
      List<BigInteger> starts = firstRows;
      stretches.add(new Stretch(count, sizes, starts, packings.apply(sizes)));
      firstRows =
          IntStream.range(0, sizes.size())
              .mapToObj(i -> starts.get(i).add(count.multiply(sizes.get(i))))
              .toList();
      for (Deque<Parts.Run> runs : left) {
        Parts.Run run = runs.remove();
        if (!run.count().equals(count)) {
          runs.push(new Parts.Run(run.count().subtract(count), run.size()));
        }
      }
    }
    int differing =
        stretches.stream().mapToInt(stretch -> stretch.packing().distance()).min().orElseThrow();
    // Two choices within one j cannot differ in an array whose parts are single rows.
    List<Parts> varying =
        inputs.stream()
            .filter(
                input -> input.runs().stream().anyMatch(run -> !run.size().equals(BigInteger.ONE)))
            .toList();
    int within =
        (varying.size() < differing ? inputs : varying)
            .stream().mapToInt(Parts::distance).sorted().limit(differing).sum();
    parts =
        new Parts(
            stretches.stream()
                .map(stretch -> new Parts.Run(stretch.count(), stretch.packing().size()))
                .toList(),
            within);
    distance = parts.count().equals(BigInteger.ONE) ? within : Math.min(within, across);
  }

  static Selection of(List<FrequencyArray> arrays, Function<List<BigInteger>, Packing> packings) {
    return new Selection(
        arrays.stream().map(FrequencyArray::parts).toList(),
        CombinedArrays.totalDistance(arrays),
        packings);
  }

  public BigInteger size() {
    return parts.runs().stream()
        .map(run -> run.count().multiply(run.size()))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  public int distance() {
    return distance;
  }

  /** One part for each j. */
  Parts parts() {
    return parts;
  }

  /** Gives the indices of the rows of the choice with an index. */
  Packing.Codewords choices() {
    long[] words =
        stretches.stream()
            .mapToLong(stretch -> Counting.saturated(stretch.packing().size()))
            .toArray();
    long[] totals =
        stretches.stream()
            .mapToLong(
                stretch -> Counting.saturated(stretch.count().multiply(stretch.packing().size())))
            .toArray();
    return (index, chosen) -> {
      int s = 0;
      for (; index >= totals[s]; s++) {
        index -= totals[s];
      }
      Stretch stretch = stretches.get(s);
      stretch.packing().words().get(index % words[s], chosen);
      long part = index / words[s];
      for (int i = 0; i < chosen.length; i++) {
        long first =
            Math.addExact(
                stretch.firstRows().get(i).longValueExact(),
                part == 0 ? 0 : Math.multiplyExact(part, stretch.sizes().get(i).longValueExact()));
        chosen[i] = Math.addExact(first, chosen[i]);
      }
    };
  }

  /** The index of the choice of these rows, or −1 if they are none or it is too large to read. */
  long indexOf(long[] chosen) {
    BigInteger before = BigInteger.ZERO;
    for (Stretch stretch : stretches) {
      long[] letters = new long[chosen.length];
      Set<BigInteger> parts = new HashSet<>();
      for (int i = 0; i < chosen.length; i++) {
        BigInteger offset = BigInteger.valueOf(chosen[i]).subtract(stretch.firstRows().get(i));
        BigInteger[] partAndLetter = offset.divideAndRemainder(stretch.sizes().get(i));
        parts.add(offset.signum() < 0 ? stretch.count() : partAndLetter[0]);
        letters[i] = partAndLetter[1].longValue();
      }
      BigInteger part = parts.iterator().next();
      long word =
          parts.size() == 1 && part.compareTo(stretch.count()) < 0
              ? stretch.packing().indexOf(letters)
              : -1;
      if (word >= 0) {
        long index =
            Counting.saturated(
                before.add(part.multiply(stretch.packing().size())).add(BigInteger.valueOf(word)));
        return index < RowLocator.MAX_INDEX ? index : -1;
      }
      before = before.add(stretch.count().multiply(stretch.packing().size()));
    }
    return -1;
  }
}
