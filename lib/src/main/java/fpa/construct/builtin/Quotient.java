package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.LAMBDA;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowBlock;
import fpa.array.RowReader;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Lazy;
import fpa.field.PrimePower;
import fpa.group.Permutations;
import fpa.group.StabilizerChain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows of a {@link SymbolGroup}, with each symbol replaced by its orbit under a subgroup H of
 * order λ that fixes none. The λ rows hg give one word. Two words agree where g = hg′ for some h,
 * so in at most λ times as many places as two rows do.
 */
final class Quotient extends FrequencyArray {
  private static final Parameter<int[]> BY = Parameter.numbers("by", "[ROW,...]");

  /** The most cosets of a leading subgroup to go through. */
  private static final int MAX_MEASURED = 1 << 24;

  static final Construction QUOTIENT =
      Construction.array("quotient")
          .form(ARRAY, LAMBDA)
          .form(ARRAY, BY)
          .summary(
              "A group or rational(...), with the orbits of a semiregular subgroup as symbols: the"
                  + " built-in one of order L, or the one that some rows, counted from 0, generate."
                  + " The distance of the second is measured.")
          .example("quotient(pgl(q=11),lambda=2)")
          .offers(Quotient::offers)
          .builds(Quotient::of);

  private final FrequencyArray rows;
  private final Lazy<int[]> orbits;

  private Quotient(FrequencyArray rows, int lambda, Lazy<int[]> orbits, int distance) {
    super(
        Composition.equal(rows.composition().n(), lambda),
        rows.size().divide(BigInteger.valueOf(lambda)),
        distance);
    this.rows = rows;
    this.orbits = orbits;
  }

  private static Quotient of(Arguments given) {
    FrequencyArray array = given.get(ARRAY);
    if (!(array instanceof SymbolGroup group) || (given.has(BY) && group.leadingSubgroup() == 0)) {
      throw new InputException(
          "the input must be agl, pgl, agammal, pgammal or mathieu; with lambda, also rational or"
              + " doubling");
    }
    int n = array.composition().n();
    if (given.has(BY)) {
      int[] labels =
          semiregularOrbits(Arrays.stream(given.get(BY)).mapToObj(array::row).toList(), n);
      int m = Arrays.stream(labels).max().orElseThrow() + 1;
      return new Quotient(
          array,
          n / m,
          new Lazy<>(() -> labels),
          measure(array, group.leadingSubgroup(), labels, m));
    }
    int lambda = Composition.equal(n, given.get(LAMBDA)).lambda();
    long distance = n - (long) lambda * (n - array.distance());
    if (distance < 1) {
      throw new InputException(
          "rows agree in up to "
              + (n - array.distance())
              + " places, so at lambda = "
              + lambda
              + " they could become equal");
    }
    return new Quotient(array, lambda, group.orbits(lambda), (int) distance);
  }

  private static int[] semiregularOrbits(List<int[]> generators, int n) {
    int[] labels = new int[n];
    Arrays.fill(labels, -1);
    long order =
        generators.isEmpty()
            ? 1
            : StabilizerChain.upTo(generators, n)
                .map(chain -> chain.order().longValue())
                .orElse(0L);
    for (int start = 0, label = 0; start < n; start++) {
      if (labels[start] < 0) {
        List<Integer> orbit = new ArrayList<>(List.of(start));
        labels[start] = label;
        for (int i = 0; i < orbit.size(); i++) {
          for (int[] generator : generators) {
            int image = generator[orbit.get(i)];
            if (labels[image] < 0) {
              labels[image] = label;
              orbit.add(image);
            }
          }
        }
        if (orbit.size() != order) {
          throw new InputException(
              "the rows generate a subgroup in which some element other than the identity fixes a"
                  + " point");
        }
        label++;
      }
    }
    return labels;
  }

  /**
   * All words look alike, so it is enough to compare one with the rest. With g = ts and s in the
   * leading subgroup, that is to compare the words of all t with those of all s⁻¹.
   */
  private static int measure(FrequencyArray group, int subgroup, int[] labels, int m) {
    int n = labels.length;
    int cosets =
        InputException.inRange(
            "the number of elements to measure",
            Counting.saturated(group.size()) / subgroup,
            1,
            MAX_MEASURED);
    RowReader reader = group.reader();
    int[] element = new int[n];
    RowBlock inner = new RowBlock(n, m);
    for (int index = 0; index < subgroup; index++) {
      reader.read(index, element);
      inner.add(Permutations.product(element, labels));
    }
    long[] counts = new long[n + 1];
    for (long coset = 0; coset < cosets; coset++) {
      reader.read(coset * subgroup, element);
      RowBlock outer = new RowBlock(n, m);
      outer.add(Permutations.product(element, labels));
      for (int index = 0; index < subgroup; index++) {
        counts[inner.distance(index, outer, 0)]++;
      }
    }
    if (counts[0] != n / m) {
      throw new InputException(
          counts[0]
              + " elements keep every orbit, and not just the subgroup's "
              + n / m
              + ", so rows would repeat");
    }
    return IntStream.rangeClosed(1, n).filter(d -> counts[d] > 0).findFirst().orElse(n);
  }

  /** Of the rows hg, exactly one has the first symbol of an orbit at the fixed place. */
  @Override
  public RowReader reader() {
    int[] labels = orbits.get();
    int m = composition().symbols();
    int[] firsts = new int[m];
    for (int symbol = labels.length - 1; symbol >= 0; symbol--) {
      firsts[labels[symbol]] = symbol;
    }
    RowReader reader = rows.reader();
    return (index, row) -> {
      reader.read(((SymbolGroup) rows).rowWith(firsts[(int) (index % m)], index / m), row);
      Arrays.setAll(row, place -> labels[row[place]]);
    };
  }

  private static List<String> offers(int n) {
    Map<String, Integer> agreements = new LinkedHashMap<>();
    for (boolean projective : new boolean[] {false, true}) {
      int q = projective ? n - 1 : n;
      PrimePower.of(q)
          .ifPresent(
              order -> {
                agreements.put((projective ? "pgl" : "agl") + "(q=" + q + ")", projective ? 2 : 1);
                if (order.exponent() > 1) {
                  agreements.put(
                      (projective ? "pgammal" : "agammal") + "(q=" + q + ")",
                      n - LineMaps.of(q, projective, true).distance());
                }
              });
    }
    agreements.putAll(RationalRows.agreements(n - 1));
    List<String> recipes = new ArrayList<>();
    agreements.forEach(
        (array, most) ->
            Arrays.stream(Counting.divisors(n))
                .filter(lambda -> lambda > 1 && lambda * most < n - 2)
                .forEach(lambda -> recipes.add("quotient(" + array + ",lambda=" + lambda + ")")));
    return recipes;
  }
}
