package fpa.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.core.InputException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class FieldTest {
  @Provide
  Arbitrary<Field> fields() {
    return Arbitraries.of(
        Field.of(2),
        Field.of(3),
        Field.of(4),
        Field.of(27),
        Field.of(49),
        Field.of(64),
        Field.of(729),
        Field.of(59_049),
        Field.of(65_521),
        Field.of(65_536),
        Field.of(9, "x^2+1"),
        Field.of(256, "x^8+x^4+x^3+x+1"),
        Field.of(7, "x"));
  }

  @Property(seed = "1")
  void obeysTheAxioms(@ForAll("fields") Field f, @ForAll long seed) {
    Random random = new Random(seed);
    int a = random.nextInt(f.order());
    int b = random.nextInt(f.order());
    int c = random.nextInt(f.order());
    assertThat(f.add(a, b)).isEqualTo(f.add(b, a));
    assertThat(f.multiply(a, b)).isEqualTo(f.multiply(b, a));
    assertThat(f.add(f.add(a, b), c)).isEqualTo(f.add(a, f.add(b, c)));
    assertThat(f.multiply(f.multiply(a, b), c)).isEqualTo(f.multiply(a, f.multiply(b, c)));
    assertThat(f.multiply(a, f.add(b, c))).isEqualTo(f.add(f.multiply(a, b), f.multiply(a, c)));
    assertThat(f.add(a, 0)).isEqualTo(a);
    assertThat(f.multiply(a, 1)).isEqualTo(a);
    assertThat(f.add(a, f.negate(a))).isZero();
    assertThat(a == 0 || f.multiply(a, f.inverse(a)) == 1).isTrue();
    assertThat(f.frobenius(f.add(a, b), 1)).isEqualTo(f.add(f.frobenius(a, 1), f.frobenius(b, 1)));
    assertThat(f.trace(a, f.characteristic())).isLessThan(f.characteristic());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "conway.csv")
  void moduliAreThePublishedConwayPolynomials(int q, String coefficients) {
    PrimePower order = PrimePower.ofFieldOrder(q);
    assertThat(ConwayPolynomial.of(order.prime(), order.exponent()))
        .containsExactly(
            Arrays.stream(coefficients.split(" ")).mapToInt(Integer::parseInt).toArray());
  }

  @Test
  void numbersElementsByTheirCoefficients() {
    // FIPS 197, section 4.2: {57}·{83} = {c1}.
    assertThat(Field.of(256, "x^8+x^4+x^3+x+1").multiply(0x57, 0x83)).isEqualTo(0xc1);
    assertThat(Field.of(9, "x^2+1").multiply(3, 3)).isEqualTo(2);
    assertThat(Field.of(9).generator()).isEqualTo(3);
  }

  @Test
  void acceptsAsManyModuliAsGaussCounts() {
    long irreducible =
        IntStream.range(0, 81)
            .filter(
                low -> {
                  try {
                    return Field.of(
                                81,
                                Polynomial.of(
                                        Field.of(3), low % 3, low / 3 % 3, low / 9 % 3, low / 27, 1)
                                    .toString())
                            .order()
                        == 81;
                  } catch (InputException reducible) {
                    return false;
                  }
                })
            .count();
    assertThat(irreducible).isEqualTo((81 - 9) / 4);
  }

  @Test
  void theTraceCoversASubfieldEvenly() {
    Field f = Field.of(64);
    for (int order : new int[] {2, 4, 8, 64}) {
      Map<Integer, Long> counts =
          IntStream.range(0, 64)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      a -> f.trace(a, order), TreeMap::new, Collectors.counting()));
      assertThat(f.subfield(order))
          .hasSize(order)
          .containsExactly(counts.keySet().toArray(Integer[]::new));
      assertThat(counts.values()).containsOnly(64L / order);
    }
    assertThatThrownBy(() -> f.subfield(16)).hasMessage("GF(64) has no subfield of order 16");
  }

  @Property(seed = "2", tries = 300)
  void theRankOfALinearizedMapCountsItsValues(@ForAll long seed) {
    Random random = new Random(seed);
    int[] orders =
        new int[][] {{16, 2}, {16, 4}, {64, 2}, {64, 4}, {27, 3}, {81, 9}, {81, 3}}
            [random.nextInt(7)];
    Field f = Field.of(orders[0]);
    LinearizedMap map =
        LinearizedMap.of(
            f,
            orders[1],
            random
                .ints(f.degreeOver(orders[1]), 0, random.nextBoolean() ? 3 : f.order())
                .toArray());
    assertThat(IntStream.range(0, f.order()).map(map::apply).distinct().count())
        .isEqualTo(map.imageSize());
  }

  @Property(seed = "3", tries = 200)
  void polynomialsEvaluateAsARingAndReadBack(@ForAll("fields") Field f, @ForAll long seed) {
    Random random = new Random(seed);
    Polynomial g = Polynomial.of(f, random.ints(random.nextInt(6), 0, f.order()).toArray());
    Polynomial h = Polynomial.of(f, random.ints(random.nextInt(6), 0, f.order()).toArray());
    int x = random.nextInt(f.order());
    assertThat(g.times(h).plus(g).evaluate(x))
        .isEqualTo(f.multiply(g.evaluate(x), f.add(h.evaluate(x), 1)));
    assertThat(Polynomial.parse(f, g.toString())).isEqualTo(g);
  }

  @Test
  void refusesWhatIsNoField() {
    assertThatThrownBy(() -> Field.of(6)).hasMessageContaining("not a prime power");
    assertThatThrownBy(() -> Field.of(65_537)).hasMessageContaining("65536");
    assertThatThrownBy(() -> Field.of(16, "x^4+x^2+1"))
        .hasMessageEndingWith("has the factor x^2+x+1");
    assertThatThrownBy(() -> Field.of(9, "x^3+1")).hasMessageContaining("monic of degree 2");
    assertThatThrownBy(() -> Field.of(9, "x^2+y")).hasMessageContaining("character 4");
  }
}
