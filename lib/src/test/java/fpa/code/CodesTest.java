package fpa.code;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.array.Composition;
import fpa.array.RowReader;
import fpa.code.sums.SingerSet;
import fpa.field.Field;
import fpa.field.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class CodesTest {
  static final int[] ORDERS = {2, 3, 4, 5, 7, 8, 9};

  static List<int[]> words(Echelon code) {
    List<int[]> words = new ArrayList<>(List.of(new int[code.length()]));
    Field field = code.field();
    for (int[] row : code.rows()) {
      for (int[] word : List.copyOf(words)) {
        for (int c = 1; c < field.order(); c++) {
          int factor = c;
          words.add(
              IntStream.range(0, word.length)
                  .map(i -> field.add(word[i], field.multiply(factor, row[i])))
                  .toArray());
        }
      }
    }
    return words;
  }

  public static int leastWeight(LinearCode code) {
    return leastWeight(code.basis);
  }

  static int leastWeight(Echelon code) {
    return words(code).stream()
        .skip(1)
        .mapToInt(word -> (int) Arrays.stream(word).filter(x -> x != 0).count())
        .min()
        .orElseThrow();
  }

  static Echelon randomCode(Random random, Field field, int n) {
    int k = 1 + random.nextInt(Math.min(n, (int) (9 / Math.log(field.order()))));
    int[][] rows =
        IntStream.range(0, k)
            .mapToObj(i -> random.ints(n, 0, field.order()).toArray())
            .toArray(int[][]::new);
    rows[0][random.nextInt(n)] = 1;
    return Echelon.of(field, rows);
  }

  @Test
  void aStoredCodeStaysUntilItIsBeaten() {
    StoredCode first = StoredCode.all().get(0);
    StoredCode equal = new StoredCode(first.q(), first.n(), first.d(), first.checks(), "equal");
    StoredCode better =
        new StoredCode(first.q(), first.n(), first.d() + 1, first.checks(), "better");
    assertThat(StoredCode.storedWith(List.of(equal), 256)).isEqualTo(StoredCode.all());
    assertThat(StoredCode.storedWith(List.of(better), 256)).contains(better).doesNotContain(first);
  }

  /** A recipe's rows rest on the check, so they may not depend on the processor. */
  @Property(seed = "4", tries = 6)
  void theCheckFromHalvesIsFullAndTheSameOnAnyLanes(@ForAll long seed) {
    Random random = new Random(seed);
    Field field = Field.of(3 + random.nextInt(3));
    Echelon code = Echelon.of(field, Oracle.randomRows(random, 24, 56, field.order()));
    int[] check = FullCheck.byHalves(code, true).orElseThrow();
    assertThat(check).doesNotContain(0).isEqualTo(FullCheck.byHalves(code, false).orElseThrow());
    for (int[] row : code.rows()) {
      assertThat(
              IntStream.range(0, 56)
                  .map(i -> field.multiply(row[i], check[i]))
                  .reduce(0, field::add))
          .isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"4,3", "6,6", "10,8", "14,6", "9,10", "28,6"})
  void noTwoChoicesFromASingerSetHaveOneSum(int n, int d) {
    SingerSet set = SingerSet.of(n, d);
    int[] residues = set.residues();
    assertThat(residues).hasSize(set.q() + 1).hasSizeGreaterThanOrEqualTo(n);
    List<List<Integer>> choices = List.of(List.of());
    for (int i = 0; i < set.h(); i++) {
      choices =
          choices.stream()
              .flatMap(
                  some ->
                      Arrays.stream(residues)
                          .filter(next -> some.stream().allMatch(other -> other <= next))
                          .mapToObj(next -> Stream.concat(some.stream(), Stream.of(next)).toList()))
              .toList();
    }
    assertThat(
            choices.stream()
                .map(some -> some.stream().reduce(0, Integer::sum) % set.modulus().intValueExact()))
        .doesNotHaveDuplicates();
  }

  @Property(seed = "2", tries = 200)
  void constructionXKeepsItsPromise(@ForAll long seed) {
    Random random = new Random(seed);
    Field field = Field.of(ORDERS[random.nextInt(3)]);
    Echelon whole = randomCode(random, field, 8 + random.nextInt(8));
    int[] last = words(whole).get(1 + random.nextInt(words(whole).size() - 1));
    LinearCode code = LinearCode.measured(field, whole.rows(), 1);
    LinearCode longer =
        code.lengthened(
            LinearCode.measured(field, new int[][] {last}, 1),
            CodeFamilies.reedSolomon(field, whole.rank(), whole.rank()).extended());
    assertThat(longer.dimension()).isEqualTo(code.dimension());
    assertThat(leastWeight(longer.basis)).isGreaterThanOrEqualTo(longer.distance());
  }

  /** The numbers of irreducible factors are those of the cyclotomic cosets. */
  @ParameterizedTest
  @CsvSource({"2,23,1,3", "2,12,1,8", "3,13,1,5", "3,10,2,3", "4,21,2,7", "9,10,3,5", "5,10,2,5"})
  void theFactorsMultiplyToTheWhole(int q, int n, int a, int count) {
    Field field = Field.of(q);
    List<Polynomial> factors = TwistedFactors.of(field, n, a);
    Polynomial product = factors.stream().reduce(Polynomial::times).orElseThrow();
    assertThat(factors).hasSize(count);
    assertThat(product.coefficients())
        .containsExactly(
            IntStream.rangeClosed(0, n)
                .map(i -> field.multiply(product.coefficient(n), i == 0 ? field.negate(a) : i / n))
                .toArray());
  }

  @Property(seed = "3", tries = 100)
  void cosetsAreCountedAsByListingAllWords(@ForAll long seed) {
    Random random = new Random(seed);
    Composition composition =
        List.of(
                Composition.equal(6, 2),
                Composition.equal(8, 4),
                Composition.equal(5, 1),
                Composition.equal(8, 2))
            .get(random.nextInt(4));
    Field field =
        Field.of(
            Arrays.stream(ORDERS)
                .filter(q -> q >= composition.symbols())
                .skip(random.nextInt(2))
                .findFirst()
                .orElseThrow());
    LinearCode drawn =
        LinearCode.measured(field, randomCode(random, field, composition.n() - 1).rows(), 1);
    LinearCode code =
        random.nextBoolean()
            ? drawn.extended()
            : LinearCode.measured(field, randomCode(random, field, composition.n()).rows(), 1);
    int[][] checks = code.basis.dual();
    Map<List<Integer>, List<int[]>> cosets =
        Oracle.allWords(composition.n(), composition.lambda()).stream()
            .collect(
                Collectors.groupingBy(
                    word ->
                        Arrays.stream(checks)
                            .map(
                                check ->
                                    IntStream.range(0, word.length)
                                        .map(i -> field.multiply(check[i], word[i]))
                                        .reduce(0, field::add))
                            .toList()));
    List<int[]> largest = Collections.max(cosets.values(), Comparator.comparingInt(List::size));
    CosetWords listed = new CosetWords(code, composition);
    int[] numbers = listed.list(largest.get(0));
    RowReader reader = listed.reader(largest.get(0), numbers);
    assertThat(
            IntStream.range(0, numbers.length)
                .mapToObj(
                    index -> {
                      int[] row = new int[composition.n()];
                      reader.read(index, row);
                      return row;
                    }))
        .containsExactlyInAnyOrderElementsOf(largest);
    if (Math.pow(field.order(), code.checks()) < 5000) {
      assertThat(CosetWords.largest(code, composition).size()).isEqualTo(largest.size());
    }
  }

  /** The codes are built from the curve's points, and measured. */
  @ParameterizedTest
  @CsvSource({"2,2,3,6", "3,3,2,8", "3,3,4,7", "4,2,5,6", "4,4,5,5"})
  void theCodesOnACurveHaveTheirDistances(int r, int a, int b, int last) {
    Field field = Field.of(r * r);
    List<int[]> points = new ArrayList<>();
    for (int x = 0; x < r * r; x++) {
      for (int y = 0; y < r * r; y++) {
        // Over GF(16), y⁴ + y is A(y² + y) for A = y² + y.
        if (field.add(field.power(y, a), y) == field.power(x, b)) {
          points.add(new int[] {x, y});
        }
      }
    }
    int n = a * (1 + (r - 1) * b);
    assertThat(points).hasSize(n);
    HermitianQuotient curve = new HermitianQuotient(r, a, b);
    assertThat(HermitianQuotient.serving(n, 2)).contains(curve);
    int[] sums = curve.sums(n);
    for (int d = 3; d <= last; d++) {
      List<int[]> checks = new ArrayList<>();
      for (int j = 0; j < a; j++) {
        for (int i = 0; a * i + b * j < sums.length; i++) {
          int[] powers = {i, j};
          if (sums[a * i + b * j] < d) {
            checks.add(
                points.stream()
                    .mapToInt(
                        point ->
                            field.multiply(
                                field.power(point[0], powers[0]), field.power(point[1], powers[1])))
                    .toArray());
          }
        }
      }
      LinearCode code =
          LinearCode.measured(field, Echelon.of(field, checks.toArray(int[][]::new)).dual(), 1);
      assertThat(code.distance()).isGreaterThanOrEqualTo(d);
      assertThat(code.checks()).isEqualTo(curve.checks(n)[d]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 7, 8, 9})
  void theLongestReedSolomonCodesCanSumToZero(int q) {
    for (int d = 4; d <= q; d++) {
      assertThat(
              CodeFamilies.reedSolomon(Field.of(q), q + 1, q + 2 - d)
                  .scaledToSumZero()
                  .map(LinearCode::checks))
          .contains(d - 2);
    }
  }
}
