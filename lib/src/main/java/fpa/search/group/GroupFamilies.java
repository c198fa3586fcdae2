package fpa.search.group;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.PrimePower;
import fpa.group.NamedGroups;
import fpa.group.Permutations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Random members of the families of groups that good codes tend to have. */
@Internal
public final class GroupFamilies {
  private static final Map<Integer, List<List<int[]>>> CLASSICAL = new ConcurrentHashMap<>();

  private enum Family {
    DIRECT_SUM,
    WREATH_PRODUCT,
    GRID_PRODUCT,
    CLASSICAL
  }

  /** Good codes often have a transitive group, or one with a point or two added. */
  private static final WeightedChoice<Family> FAMILIES =
      new WeightedChoice<Family>()
          .with(3, Family.DIRECT_SUM)
          .with(1, Family.WREATH_PRODUCT)
          .with(2, Family.GRID_PRODUCT)
          .with(4, Family.CLASSICAL);

  private GroupFamilies() {}

  /** Generators of a large group on so many points. */
  static List<int[]> parent(int degree, SplittableRandom random) {
    int[] divisors = Counting.divisors(degree);
    Family family = FAMILIES.draw(random);
    if (family == Family.DIRECT_SUM && degree > 3) {
      int rest = random.nextInt(4) > 0 ? 1 + random.nextInt(2) : 1 + random.nextInt(degree / 2);
      return NamedGroups.sum(parent(degree - rest, random), parent(rest, random));
    }
    if (family != Family.CLASSICAL && divisors.length > 2) {
      int size = divisors[1 + random.nextInt(divisors.length - 2)];
      List<int[]> inner = parent(size, random);
      List<int[]> outer = parent(degree / size, random);
      return family == Family.WREATH_PRODUCT
          ? NamedGroups.wreath(inner, outer)
          : NamedGroups.grid(inner, outer);
    }
    List<List<int[]>> classical = CLASSICAL.computeIfAbsent(degree, GroupFamilies::classical);
    return classical.get(random.nextInt(classical.size()));
  }

  private static List<List<int[]>> classical(int degree) {
    List<List<int[]>> groups = new ArrayList<>();
    groups.add(degree < 5 ? NamedGroups.symmetric(degree) : NamedGroups.holomorph(degree));
    if (degree >= 5 && degree <= 10) {
      groups.add(NamedGroups.symmetric(degree));
    }
    IntStream.rangeClosed(5, 11)
        .filter(k -> k * (k - 1) / 2 == degree)
        .forEach(k -> groups.add(NamedGroups.onPairs(k)));
    if (degree == 27 || degree == 28) {
      groups.add(degree == 27 ? NamedGroups.cubicLines() : NamedGroups.bitangents());
    }
    NamedGroups.mathieu(degree).ifPresent(groups::add);
    for (int q = 2; q <= degree; q++) {
      for (int k = 1, power = q;
          PrimePower.of(q).isPresent() && (power - 1) / (q - 1) <= degree;
          k++, power *= q) {
        if (power == degree) {
          groups.add(NamedGroups.affine(Field.of(q), k));
        }
        if (k > 1 && q > 2 && power - 1 == degree) {
          groups.add(NamedGroups.linear(Field.of(q), k));
        }
        if (k > 1 && (power - 1) / (q - 1) == degree) {
          groups.add(NamedGroups.projective(Field.of(q), k));
        }
      }
    }
    return groups;
  }

  /** Random elements of a group, by product replacement. */
  static Supplier<int[]> elements(int degree, List<int[]> generators, SplittableRandom random) {
    if (generators.isEmpty()) {
      return () -> Permutations.identity(degree);
    }
    int[][] slots =
        IntStream.range(0, generators.size() + 4)
            .mapToObj(i -> generators.get(i % generators.size()))
            .toArray(int[][]::new);
    Supplier<int[]> next =
        () -> {
          int i = random.nextInt(slots.length);
          int j = (i + 1 + random.nextInt(slots.length - 1)) % slots.length;
          slots[i] = Permutations.product(slots[i], slots[j]);
          return slots[i];
        };
    for (int i = 0; i < 10 * slots.length; i++) {
      int[] unused = next.get();
    }
    return next;
  }

  /** A permutation whose order divides the given one, with mostly full cycles. */
  public static int[] quasiCyclic(int degree, int order, SplittableRandom random) {
    int[] lengths = Counting.divisors(order);
    int[] permutation = new int[0];
    while (permutation.length < degree) {
      int left = degree - permutation.length;
      int length =
          order <= left && (left >= 2 * order + 2 || random.nextInt(5) > 0)
              ? order
              : lengths[random.nextInt(lengths.length)];
      if (length <= left) {
        permutation = Permutations.sum(permutation, NamedGroups.cyclic(length).get(0));
      }
    }
    return permutation;
  }
}
