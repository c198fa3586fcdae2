package fpa.group;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generators of the classical permutation groups. */
@Internal
public final class NamedGroups {
  private static final String M11 = "(1,2,3,4,5,6,7,8,9,10,11);(3,7,11,8)(4,10,5,6)";
  private static final String M23 =
      "(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23);"
          + "(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)";

  /** The usual generators, as GAP's MathieuGroup has them. */
  private static final Map<Integer, String> MATHIEU =
      Map.of(
          11, M11,
          12, M11 + ";(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)",
          22,
              "(1,2,3,4,5,6,7,8,9,10,11)(12,13,14,15,16,17,18,19,20,21,22);"
                  + "(1,4,5,9,3)(2,8,10,7,6)(12,15,16,20,14)(13,19,21,18,17);"
                  + "(1,21)(2,10,8,6)(3,13,4,17)(5,19,9,18)(11,22)(12,14,16,20)",
          23, M23,
          24, M23 + ";(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)");

  private NamedGroups() {}

  public static Optional<List<int[]>> mathieu(int degree) {
    return Optional.ofNullable(MATHIEU.get(degree))
        .map(
            text ->
                Arrays.stream(text.split(";"))
                    .map(cycles -> Generators.permutation(cycles, degree, "point"))
                    .toList());
  }

  public static List<int[]> cyclic(int degree) {
    return List.of(Permutations.of(degree, x -> (x + 1) % degree));
  }

  public static List<int[]> symmetric(int degree) {
    return List.of(
        cyclic(degree).get(0), Permutations.of(degree, x -> x < 2 && degree > 1 ? 1 - x : x));
  }

  /** x → ax + b on the integers modulo the degree. */
  public static List<int[]> holomorph(int degree) {
    List<int[]> generators = new ArrayList<>(cyclic(degree));
    IntStream.range(2, degree)
        .filter(a -> Counting.gcd(a, degree) == 1)
        .forEach(a -> generators.add(Permutations.of(degree, x -> a * x % degree)));
    return generators;
  }

  /** AGL(1,q). */
  public static List<int[]> line(Field field) {
    return List.of(
        Permutations.of(field.order(), x -> field.add(x, 1)),
        Permutations.of(field.order(), x -> field.multiply(x, field.generator())));
  }

  /** AΓL(k,q), on vectors read in base q. */
  public static List<int[]> affine(Field field, int dimension) {
    int q = field.order();
    List<int[]> generators = new ArrayList<>(semilinear(field, dimension));
    generators.add(Permutations.of(generators.get(0).length, v -> v - v % q + field.add(v % q, 1)));
    return generators;
  }

  /** PΓL(k,q), on the vectors whose last nonzero coordinate is 1. */
  public static List<int[]> projective(Field field, int dimension) {
    int q = field.order();
    IntUnaryOperator scaled =
        vector -> {
          int last = vector;
          while (last >= q) {
            last /= q;
          }
          int factor = field.inverse(last);
          return mapCoordinates(vector, q, x -> field.multiply(x, factor));
        };
    List<int[]> linear = semilinear(field, dimension);
    int[] points =
        IntStream.range(1, linear.get(0).length).filter(v -> scaled.applyAsInt(v) == v).toArray();
    return linear.stream()
        .map(
            map ->
                Permutations.of(
                    points.length,
                    i -> Arrays.binarySearch(points, scaled.applyAsInt(map[points[i]]))))
        .toList();
  }

  /** ΓL(k,q), on the vectors other than 0. */
  public static List<int[]> linear(Field field, int dimension) {
    return semilinear(field, dimension).stream()
        .map(map -> Permutations.restrict(map, 1, map.length))
        .toList();
  }

  /** S_k, on the pairs of its points. */
  public static List<int[]> onPairs(int k) {
    return symmetric(k).stream().map(NamedGroups::onPairs).toList();
  }

  private static int[] onPairs(int[] map) {
    return mapPairs(map.length, (a, b) -> pair(map[a], map[b]));
  }

  private static int pair(int a, int b) {
    return a < b ? b * (b - 1) / 2 + a : a * (a - 1) / 2 + b;
  }

  private static int[] mapPairs(int k, IntBinaryOperator image) {
    return IntStream.range(0, k)
        .flatMap(b -> IntStream.range(0, b).map(a -> image.applyAsInt(a, b)))
        .toArray();
  }

  /**
   * Sp(6,2) on the 28 bitangents of a quartic, which are the pairs of eight points. Beside S_8 it
   * has Cayley's map, which takes a pair of even or of odd points to the other such pair.
   */
  public static List<int[]> bitangents() {
    return Stream.concat(onPairs(8).stream(), Stream.of(cayley())).toList();
  }

  private static int[] cayley() {
    return mapPairs(
        8,
        (a, b) -> {
          int[] rest =
              IntStream.range(0, 8).filter(c -> c % 2 == a % 2 && c != a && c != b).toArray();
          return a % 2 == b % 2 ? pair(rest[0], rest[1]) : pair(a, b);
        });
  }

  /** The Weyl group of E6 on the 27 lines of a cubic surface: what fixes the last bitangent. */
  public static List<int[]> cubicLines() {
    return Stream.concat(
            sum(symmetric(6), symmetric(2)).stream().map(NamedGroups::onPairs), Stream.of(cayley()))
        .map(map -> Permutations.restrict(map, 0, 27))
        .toList();
  }

  /** ΓL(k,q): a scaling, the Frobenius map, a cycle of the coordinates and a transvection. */
  private static List<int[]> semilinear(Field field, int dimension) {
    int q = field.order();
    int size = Math.toIntExact(Counting.saturatedPower(q, dimension));
    return Stream.<IntUnaryOperator>of(
            v -> v - v % q + field.multiply(v % q, field.generator()),
            v -> mapCoordinates(v, q, x -> field.frobenius(x, 1)),
            v -> v / q + v % q * (size / q),
            v -> v - v % q + field.add(v % q, v / q % q))
        .map(map -> Permutations.of(size, map))
        .toList();
  }

  private static int mapCoordinates(int vector, int q, IntUnaryOperator map) {
    return vector == 0 ? 0 : map.applyAsInt(vector % q) + q * mapCoordinates(vector / q, q, map);
  }

  /** A × B on pairs of points. */
  public static List<int[]> grid(List<int[]> inner, List<int[]> outer) {
    return onBlocks(inner, outer, outer.get(0).length);
  }

  /** A wr B: copies of A on blocks that a transitive B permutes. */
  public static List<int[]> wreath(List<int[]> inner, List<int[]> outer) {
    return onBlocks(inner, outer, 1);
  }

  private static List<int[]> onBlocks(List<int[]> inner, List<int[]> outer, int blocksMoved) {
    int size = inner.get(0).length;
    int degree = size * outer.get(0).length;
    return Stream.concat(
            inner.stream()
                .map(
                    a ->
                        Permutations.of(
                            degree, x -> x / size < blocksMoved ? x - x % size + a[x % size] : x)),
            outer.stream().map(b -> Permutations.of(degree, x -> b[x / size] * size + x % size)))
        .toList();
  }

  /** A × B on the points of A followed by those of B. */
  public static List<int[]> sum(List<int[]> first, List<int[]> second) {
    return Stream.concat(
            first.stream()
                .map(a -> Permutations.sum(a, Permutations.identity(second.get(0).length))),
            second.stream()
                .map(b -> Permutations.sum(Permutations.identity(first.get(0).length), b)))
        .toList();
  }
}
