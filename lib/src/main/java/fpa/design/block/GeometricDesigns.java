package fpa.design.block;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.PrimePower;
import fpa.group.NamedGroups;
import fpa.group.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Steiner systems of the finite geometries. */
@Internal
public final class GeometricDesigns {
  private GeometricDesigns() {}

  private static long power(int q, int k) {
    return InputException.inRange(
        "q^k",
        Counting.saturatedPower(
            PrimePower.ofFieldOrder(q).value(), InputException.inRange("k", k, 2, 16)),
        4,
        Field.MAX_ORDER);
  }

  /** The lines of AG(k,q): S(2,q,q^k). */
  public static BlockPacking affineLines(int q, int k) {
    return BlockPacking.steiner(
        2,
        q,
        power(q, k),
        () -> BlockPacking.orbit(Permutations.identity(q), NamedGroups.affine(Field.of(q), k)));
  }

  /** The lines of PG(k,q). Its first q + 1 points are one. */
  public static BlockPacking projectiveLines(int q, int k) {
    return BlockPacking.steiner(
        2,
        q + 1,
        (q * power(q, k) - 1) / (q - 1),
        () ->
            BlockPacking.orbit(
                Permutations.identity(q + 1), NamedGroups.projective(Field.of(q), k + 1)));
  }

  /** The images of the projective line over GF(q) in that over GF(q^k): S(3,q + 1,q^k + 1). */
  public static BlockPacking circles(int q, int k) {
    int order = (int) power(q, k);
    return BlockPacking.steiner(
        3,
        q + 1,
        order + 1L,
        () -> {
          Field field = Field.of(order);
          return BlockPacking.orbit(
              IntStream.concat(IntStream.of(0), Arrays.stream(field.subfield(q)).map(x -> x + 1))
                  .toArray(),
              NamedGroups.projective(field, 2));
        });
  }

  /** The secants of the curve y^q + y = x^(q + 1) over GF(q²): S(2,q + 1,q³ + 1). */
  public static BlockPacking unital(int q) {
    return BlockPacking.steiner(2, q + 1, power(q, 3) + 1, () -> secants(q));
  }

  private static List<int[]> secants(int q) {
    Field field = Field.of(q * q);
    int order = field.order();
    // Each x has q values of y, so its points are consecutive.
    int[] points =
        IntStream.range(0, order * order)
            .filter(
                xy ->
                    field.add(field.power(xy % order, q), xy % order)
                        == field.power(xy / order, q + 1L))
            .toArray();
    List<int[]> blocks = new ArrayList<>();
    for (int a = 0; a < order; a++) {
      int slope = a;
      blocks.add(
          IntStream.concat(IntStream.range(a * q, (a + 1) * q), IntStream.of(points.length))
              .toArray());
      IntStream.range(0, points.length)
          .boxed()
          .collect(
              Collectors.groupingBy(
                  i -> field.subtract(points[i] % order, field.multiply(slope, points[i] / order))))
          .values()
          .stream()
          .filter(line -> line.size() > 1)
          .forEach(line -> blocks.add(line.stream().mapToInt(Integer::intValue).toArray()));
    }
    return blocks;
  }

  /**
   * Wilson's S(2,k,q), for q ≡ 1 modulo k(k − 1): the multiples and translates of the first block
   * whose differences lie in different cosets of the C(k,2)-th powers, if there is one.
   */
  public static Optional<BlockPacking> cyclotomic(int q, int k) {
    InputException.inRange("k", k, 3, 5);
    if (q % (k * (k - 1)) != 1 || PrimePower.of(q).isEmpty()) {
      return Optional.empty();
    }
    InputException.inRange(
        "the number of blocks", BlockPacking.steinerCount(2, k, q), 1, BlockPacking.MAX_BLOCKS);
    Field field = Field.of(q);
    int classes = k * (k - 1) / 2;
    int[] classOf = new int[q];
    for (int exponent = 0, x = 1;
        exponent < q - 1;
        exponent++, x = field.multiply(x, field.generator())) {
      classOf[x] = exponent % classes;
    }
    int[] block = Permutations.identity(k);
    return completes(field, classOf, block, 2, 1)
        ? Optional.of(BlockPacking.steiner(2, k, q, () -> developed(Field.of(q), block)))
        : Optional.empty();
  }

  private static boolean completes(Field field, int[] classOf, int[] block, int size, int used) {
    if (size == block.length) {
      return true;
    }
    for (block[size] = block[size - 1] + 1; block[size] < field.order(); block[size]++) {
      int more = used;
      for (int i = 0; i < size; i++) {
        more |= 1 << classOf[field.subtract(block[size], block[i])];
      }
      if (Integer.bitCount(more) == Integer.bitCount(used) + size
          && completes(field, classOf, block, size + 1, more)) {
        return true;
      }
    }
    return false;
  }

  /** The powers hold −1, so half of them give each difference once. */
  private static List<int[]> developed(Field field, int[] block) {
    int classes = block.length * (block.length - 1) / 2;
    List<int[]> blocks = new ArrayList<>();
    for (int exponent = 0; exponent < (field.order() - 1) / 2; exponent += classes) {
      int factor = field.power(field.generator(), exponent);
      IntStream.range(0, field.order())
          .forEach(
              shift ->
                  blocks.add(
                      Arrays.stream(block)
                          .map(x -> field.add(field.multiply(x, factor), shift))
                          .toArray()));
    }
    return blocks;
  }
}
