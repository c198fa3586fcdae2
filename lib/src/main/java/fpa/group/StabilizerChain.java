package fpa.group;

import static java.util.Objects.requireNonNull;

import fpa.array.RowReader;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Numbers the elements of a permutation group, by the method of Schreier and Sims on the base 0, 1,
 * 2, ….
 */
@Internal
public final class StabilizerChain {
  private final int degree;

  /** For each k, an element that fixes 0…k − 1 and takes k to each point that one can. */
  private final List<SortedMap<Integer, int[]>> transversals = new ArrayList<>();

  private final List<List<int[]>> strong = new ArrayList<>();

  private final double limit;
  private double reached = 1;

  public StabilizerChain(List<int[]> generators) {
    this(generators, Double.POSITIVE_INFINITY);
  }

  /** The chain, unless the group has more elements than the limit. */
  public static Optional<StabilizerChain> upTo(List<int[]> generators, long limit) {
    return Optional.of(new StabilizerChain(generators, (double) limit))
        .filter(chain -> chain.reached <= chain.limit);
  }

  private StabilizerChain(List<int[]> generators, double limit) {
    this.limit = limit;
    degree = generators.get(0).length;
    for (int k = 0; k < degree; k++) {
      transversals.add(new TreeMap<>(Map.of(k, Permutations.identity(degree))));
      strong.add(new ArrayList<>());
    }
    generators.forEach(generator -> addGenerator(0, generator));
  }

  private void addGenerator(int level, int[] element) {
    if (reached <= limit && !contains(level, element)) {
      strong.get(level).add(element);
      List.copyOf(transversals.get(level).values())
          .forEach(leader -> addCoset(level, Permutations.product(leader, element)));
    }
  }

  private void addCoset(int level, int[] element) {
    if (reached > limit) {
      return;
    }
    int[] leader = transversals.get(level).putIfAbsent(element[level], element);
    if (leader == null) {
      reached *= 1 + 1.0 / (transversals.get(level).size() - 1);
      List.copyOf(strong.get(level))
          .forEach(generator -> addCoset(level, Permutations.product(element, generator)));
    } else {
      addGenerator(level + 1, Permutations.product(element, Permutations.inverse(leader)));
    }
  }

  private boolean contains(int level, int[] element) {
    for (int k = level; k < degree; k++) {
      int[] leader = transversals.get(k).get(element[k]);
      if (leader == null) {
        return false;
      }
      element = Permutations.product(element, Permutations.inverse(leader));
    }
    return true;
  }

  public BigInteger order() {
    return transversals.stream()
        .map(each -> BigInteger.valueOf(each.size()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Reads the elements in lexicographic order of their images. The order must fit in a long. */
  public RowReader reader() {
    long order = order().longValueExact();
    return (index, row) -> {
      int[] element = Permutations.identity(degree);
      long each = order;
      for (int k = 0; each > 1; k++) {
        SortedMap<Integer, int[]> leaders = transversals.get(k);
        int[] outer = element;
        int[] points =
            leaders.keySet().stream()
                .sorted(Comparator.comparingInt(point -> outer[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        each /= points.length;
        element =
            Permutations.product(
                requireNonNull(leaders.get(points[(int) (index / each % points.length)])), outer);
      }
      System.arraycopy(element, 0, row, 0, degree);
    };
  }
}
