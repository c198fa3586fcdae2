package fpa.group;

import fpa.array.Composition;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Lazy;
import fpa.core.RefutedException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An array given as a union of orbits. Its distance and number of rows are claims, until the rows
 * are listed and verified.
 *
 * @param layers each with a group of its own, so that a few rows outside the orbits of a large
 *     group cost little to store
 */
@Internal
public record Find(Composition composition, int d, long rows, List<Layer> layers)
    implements Serializable {
  /** The most rows that are ever listed, which keeps them to 100 MiB for each long of a word. */
  public static final int MAX_LISTED_ROWS = 1 << 22;

  /** A find of more rows than that has one layer, of at most so many orbits. */
  public static final int MAX_LARGE_ORBITS = 1024;

  /** What so many orbits of the largest group can hold. */
  public static final long MAX_ROWS = MAX_LARGE_ORBITS * SplitGroup.MAX_ORDER;

  /** Generators, and a packed word from each orbit. */
  public record Layer(List<int[]> generators, long[] representatives) implements Serializable {}

  /**
   * Stores words by whole orbits of the first group, what is left by those of the next, and at last
   * one by one.
   */
  public static Find of(Composition composition, int d, long[] words, List<List<int[]>> groups) {
    WordPacking packing = new WordPacking(composition);
    int width = packing.width();
    List<Layer> layers = new ArrayList<>();
    long[] left = words.clone();
    for (List<int[]> generators :
        Stream.concat(groups.stream(), Stream.of(List.<int[]>of())).toList()) {
      packing.sort(left);
      Action action = new Action(packing, generators);
      WordSet wanted = WordSet.of(left, width);
      WordSet representatives = new WordSet(width);
      WordSet others = new WordSet(width);
      WordSet seen = new WordSet(width);
      for (int at = 0; at < left.length; at += width) {
        int from = seen.size();
        if (!seen.contains(left, at)) {
          action.addOrbit(left, at, seen, Integer.MAX_VALUE);
          int[] held =
              IntStream.range(from, seen.size())
                  .filter(index -> wanted.contains(seen.storage(), index * width))
                  .toArray();
          if (held.length == seen.size() - from) {
            representatives.add(left, at);
          } else {
            Arrays.stream(held).forEach(index -> others.add(seen.storage(), index * width));
          }
        }
      }
      layers.add(new Layer(generators, representatives.toArray()));
      left = others.toArray();
    }
    layers.removeIf(layer -> layer.representatives().length == 0);
    return new Find(composition, d, words.length / width, List.copyOf(layers));
  }

  public Find claiming(int distance) {
    composition.requireDistance(distance);
    return new Find(composition, distance, rows, layers);
  }

  public boolean isLarge() {
    return rows > MAX_LISTED_ROWS;
  }

  /**
   * Readers of the rows: in lexicographic order, unless the find is large. Making this is the dear
   * part.
   */
  public Supplier<RowReader> readers() {
    if (isLarge()) {
      return new OrbitRows(this)::reader;
    }
    WordPacking packing = new WordPacking(composition);
    long[] packed = words();
    return () -> (index, row) -> packing.unpack(packed, (int) index * packing.width(), row);
  }

  /** That of a find with one layer, whose rows it numbers as those of a large find. */
  public RowLocator orbitLocator() {
    Lazy<RowLocator> orbits = new Lazy<>(() -> new OrbitRows(this).locator());
    return (masks, radius) -> orbits.get().within(masks, radius);
  }

  /** Refutes the find if its orbits, or some of them, hold so many rows. */
  public void requireNoMore(long held) {
    if (held > rows) {
      throw new RefutedException(
          "the orbits hold more than the " + rows + " rows that are claimed");
    }
  }

  /** Refutes the find if its orbits hold only so many rows. */
  public void requireNoFewer(long held) {
    if (held < rows) {
      throw new RefutedException(
          "the orbits hold " + held + " rows, and not the " + rows + " that are claimed");
    }
  }

  /**
   * The packed rows in lexicographic order, if it is not large. A row that two orbits share is
   * listed twice.
   */
  public long[] words() {
    WordPacking packing = new WordPacking(composition);
    int width = packing.width();
    int claimed = Math.toIntExact(rows);
    long[] all = new long[claimed * width];
    int count = 0;
    for (Layer layer : layers) {
      Action action = new Action(packing, layer.generators());
      for (int at = 0; at < layer.representatives().length; at += width) {
        WordSet orbit = new WordSet(width);
        action.addOrbit(layer.representatives(), at, orbit, claimed - count);
        requireNoMore((long) count + orbit.size());
        System.arraycopy(orbit.storage(), 0, all, count * width, orbit.size() * width);
        count += orbit.size();
      }
    }
    requireNoFewer(count);
    packing.sort(all);
    return all;
  }

  /** Symmetries of the whole array: those of its one layer, and none if it has several. */
  public List<int[]> symmetries() {
    return layers.size() == 1 ? layers.get(0).generators() : List.of();
  }

  public int orbits() {
    return layers.stream().mapToInt(layer -> layer.representatives().length).sum()
        / WordPacking.widthOf(composition);
  }

  /** Refuses rows that cannot be made into a find, since they would have to be listed. */
  public static void requireListable(String name, Composition composition, BigInteger rows) {
    if (!WordPacking.fit(composition)) {
      throw new InputException(
          name
              + " has rows of "
              + composition.n()
              + " places, and a find holds at most "
              + WordPacking.MAX_LENGTH);
    }
    if (Counting.saturated(rows) > MAX_LISTED_ROWS) {
      throw new InputException(
          name
              + " has "
              + rows
              + " rows, and a find is made from at most "
              + MAX_LISTED_ROWS
              + " unless a search gave their orbits");
    }
  }
}
