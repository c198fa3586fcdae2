package fpa.design;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.UserMatrix;
import fpa.code.CodeFamilies;
import fpa.field.Field;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each built-in ingredient passes the checker that a user's would. */
class IngredientsTest {
  private static UserMatrix table(int height, int width, IntBinaryOperator entry) {
    return new UserMatrix(
        "it",
        IntStream.range(0, height)
            .mapToObj(i -> IntStream.range(0, width).map(j -> entry.applyAsInt(i, j)).toArray())
            .toArray(int[][]::new));
  }

  private static void assertOrthogonal(OrthogonalArray array, int runs, int factors, int levels) {
    OrthogonalArray checked =
        OrthogonalArray.checked(
            new UserMatrix(
                "it",
                IntStream.range(0, array.factors()).mapToObj(array::factor).toArray(int[][]::new)),
            "orthogonal",
            "rows");
    assertThat(List.of(checked.runs(), checked.factors(), checked.levels()))
        .containsExactly(runs, factors, levels)
        .containsExactly(array.runs(), array.factors(), array.levels());
  }

  private static void assertSquares(Squares squares, int count) {
    int n = squares.order();
    List<IntBinaryOperator> each =
        IntStream.range(0, squares.count()).mapToObj(squares::square).toList();
    Squares checked =
        Squares.checked(table(count * n, n, (i, j) -> each.get(i / n).applyAsInt(i % n, j)));
    assertThat(List.of(checked.count(), checked.symbols()))
        .containsExactly(squares.count(), squares.symbols());
    int[] fast = new int[n * n / squares.symbols()];
    int[] plain = fast.clone();
    squares.columnsOf(count - 1, 1, fast);
    checked.columnsOf(count - 1, 1, plain);
    assertThat(fast).isEqualTo(plain);
  }

  @Test
  void hadamardMatricesUpTo184AndBeyond() {
    for (int n = 4; n <= 400; n += 4) {
      Optional<Hadamard> found = Hadamard.find(n);
      assertThat(found.isPresent() || n > 184).as("order %d", n).isTrue();
      found.ifPresent(
          matrix -> {
            UserMatrix signs =
                table(matrix.order(), matrix.order(), (i, j) -> matrix.isNegative(i, j) ? -1 : 1);
            assertThat(Hadamard.checked(signs).order()).isEqualTo(matrix.order());
            assertThat(signs.rows()[0]).containsOnly(1);
            assertThat(signs.transposed().rows()[0]).containsOnly(1);
          });
    }
    // 28 times 68.
    assertThat(Hadamard.find(1904)).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"2,1", "6,1", "8,7", "9,8", "12,2", "20,3", "63,6"})
  void latinSquares(int n, int count) {
    assertSquares(new Mols(n), count);
    assertOrthogonal(OrthogonalArray.of(new Mols(n)), n * n, count + 2, n);
  }

  @ParameterizedTest
  @CsvSource({"2,2,9", "2,3,49", "3,2,32", "4,2,75"})
  void completeSetsOfFrequencySquares(int q, int i, int count) {
    Squares direct = LinearMofs.of(Field.of(q), i);
    assertSquares(direct, count);
    assertSquares(
        Squares.substituted(new Mols(direct.order()), OrthogonalArray.raoHamming(Field.of(q), i)),
        count);
  }

  @ParameterizedTest
  @CsvSource({"2,2", "2,4", "3,2", "3,3", "3,4", "4,2", "4,3", "5,2", "5,3", "7,2", "8,2", "9,2"})
  void orthogonalArrays(int q, int k) {
    int power = (int) Math.pow(q, k);
    assertOrthogonal(OrthogonalArray.raoHamming(Field.of(q), k), power, (power - 1) / (q - 1), q);
    assertOrthogonal(
        DifferenceMatrix.addelmanKempthorne(Field.of(q), k),
        2 * power,
        2 * (power - 1) / (q - 1) - 1,
        q);
    assertOrthogonal(
        DifferenceMatrix.of(Field.of(q), power / q).developed(), power, power / q + 1, q);
  }

  @ParameterizedTest
  @CsvSource({"2,3", "4,3", "5,4", "8,3", "9,2"})
  void reedSolomonCodesAreMds(int q, int k) {
    OrthogonalArray words = CodeFamilies.reedSolomonWords(Field.of(q), k);
    assertOrthogonal(words, (int) Math.pow(q, k), q + 1, q);
    int[][] columns =
        new UserMatrix(
                "it", IntStream.rangeClosed(0, q).mapToObj(words::factor).toArray(int[][]::new))
            .transposed()
            .rows();
    assertThat(Oracle.closest(columns).distance()).isEqualTo(q + 2 - k);
  }

  @Test
  void anAffineGeometryIsAnAffineResolvableDesign() {
    OrthogonalArray classes = OrthogonalArray.raoHamming(Field.of(3), 3);
    int[][] blocks =
        IntStream.range(0, 39)
            .mapToObj(
                b ->
                    IntStream.range(0, 27)
                        .filter(point -> classes.factor(b % 13)[point] == b / 13)
                        .toArray())
            .toArray(int[][]::new);
    assertOrthogonal(AffineDesigns.checked(new UserMatrix("it", blocks)), 27, 13, 3);
  }

  @Property(seed = "11", tries = 200)
  void packingsHaveTheirTypeAndDistance(
      @ForAll @IntRange(min = 1, max = 5) int k, @ForAll long seed) {
    Random random = new Random(seed);
    List<BigInteger> type =
        random.longs(k, 1 + random.nextInt(4), 6).mapToObj(BigInteger::valueOf).toList();
    int distance = 1 + random.nextInt(k);
    Packing packing = Packing.of(type, distance);
    long[] letters = new long[k];
    UserMatrix words =
        table(
            packing.size().intValue(),
            k,
            (i, j) -> {
              packing.words().get(i, letters);
              return (int) letters[j];
            });
    Packing.requireType(words, type);
    assertThat(Packing.checked(words, distance).distance())
        .isGreaterThanOrEqualTo(packing.distance());
  }
}
