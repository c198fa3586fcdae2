package fpa.bound.program;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The characters of S_n, by the rule of Murnaghan and Nakayama. Partitions are numbered in
 * lexicographic order, from n down.
 */
final class Characters {
  /** The linear program has a row and a column for each partition: 135 here. */
  static final int MAX_DEGREE = 14;

  private Characters() {}

  /**
   * Tarnanen's scheme: the class of two permutations is the cycle type of their quotient, counted
   * from the identity's.
   */
  static Scheme scheme(int n) {
    List<List<Integer>> partitions = partitions(n, n);
    List<List<Integer>> types = new ArrayList<>(partitions);
    Collections.reverse(types);
    int[] beads = partitions.stream().mapToInt(Characters::beads).toArray();
    // What is left of one partition is left of many others too.
    List<Map<Integer, Long>> known =
        Stream.<Map<Integer, Long>>generate(ConcurrentHashMap::new).limit(types.size()).toList();
    return new Scheme(
        types.stream().mapToInt(type -> n - Collections.frequency(type, 1)).toArray(),
        partitions.size() - 1,
        k ->
            IntStream.range(0, types.size())
                .mapToObj(i -> BigInteger.valueOf(value(beads[k], types.get(i), 0, known.get(i))))
                .toArray(BigInteger[]::new));
  }

  private static List<List<Integer>> partitions(int n, int largest) {
    List<List<Integer>> all = new ArrayList<>(n == 0 ? List.of(List.of()) : List.of());
    for (int part = Math.min(n, largest); part > 0; part--) {
      for (List<Integer> rest : partitions(n - part, part)) {
        all.add(Stream.concat(Stream.of(part), rest.stream()).toList());
      }
    }
    return all;
  }

  /** The hook lengths of the first column, as bits. */
  private static int beads(List<Integer> partition) {
    return IntStream.range(0, partition.size())
        .map(i -> 1 << (partition.get(i) + partition.size() - 1 - i))
        .sum();
  }

  /** Removing a rim hook moves a bead down, with a sign for each bead that it passes. */
  private static long value(int beads, List<Integer> type, int from, Map<Integer, Long> known) {
    Long stored = from == type.size() ? Long.valueOf(1) : known.get(beads);
    if (stored != null) {
      return stored;
    }
    int length = type.get(from);
    long sum = 0;
    for (int movable = (beads >> length) & ~beads; movable != 0; movable &= movable - 1) {
      int to = Integer.lowestOneBit(movable);
      long rest = value(beads ^ to ^ (to << length), type, from + 1, known);
      sum += Integer.bitCount(beads & ((to << length) - to)) % 2 == 0 ? rest : -rest;
    }
    known.put(beads, sum);
    return sum;
  }
}
