package fpa.distance.bucket;

import fpa.core.Internal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets of places such that two rows within a distance agree on all of one. The places are dealt
 * into units, and the units into blocks. The rows agree on all but {@code distance} units, which is
 * blocks·(size − 1) + 1 of them, so on {@code size} units of one block. The sets are all such
 * choices.
 */
@Internal
public record Cover(int distance, int blocks, int size) {
  public int units() {
    return distance + blocks * (size - 1) + 1;
  }

  /** The number of sets, or of their first so many units. */
  public double count(int leading) {
    double count = 0;
    for (int block = 0; block < blocks; block++) {
      int free = (units() - block + blocks - 1) / blocks - (size - leading);
      double ways = 1;
      for (int i = 0; i < leading; i++) {
        ways = ways * Math.max(0, free - i) / (i + 1);
      }
      count += ways;
    }
    return count;
  }

  /**
   * Whether a place is in one of some units. Places are dealt round the units, since neighbouring
   * ones are often alike.
   */
  public static boolean holds(List<Integer> set, int units, int place) {
    return set.contains(place % units);
  }

  /** The units of each set. */
  public List<List<Integer>> sets() {
    List<List<Integer>> sets = IntStream.range(0, units()).mapToObj(List::of).toList();
    for (int i = 1; i < size; i++) {
      sets =
          sets.stream()
              .flatMap(
                  set ->
                      IntStream.iterate(
                              set.get(set.size() - 1) + blocks,
                              unit -> unit < units(),
                              unit -> unit + blocks)
                          .mapToObj(unit -> Stream.concat(set.stream(), Stream.of(unit)).toList()))
              .toList();
    }
    return sets;
  }
}
