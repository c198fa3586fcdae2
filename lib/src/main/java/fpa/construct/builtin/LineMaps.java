package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.Q;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.core.Lazy;
import fpa.field.Field;
import fpa.field.PrimePower;
import fpa.group.NamedGroups;
import fpa.group.Permutations;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The maps x → ax + b of a field, or the fractional linear maps of its projective line, whose last
 * point is ∞. Each may follow a power of the Frobenius map. Rows run by that power, then the pole
 * (none first), then a, then b, in a·x + b or a/(x − pole) + b.
 */
final class LineMaps extends FrequencyArray implements SymbolGroup {
  static final Construction AGL =
      Construction.array("agl")
          .form(Q)
          .summary("AGL(1,q), at distance q - 1.")
          .example("agl(q=8)")
          .offers(n -> offer("agl", n, 1))
          .builds(given -> LineMaps.of(given.get(Q), false, false));

  static final Construction PGL =
      Construction.array("pgl")
          .form(Q)
          .summary("PGL(2,q) on q + 1 points, at distance q - 1.")
          .example("pgl(q=7)")
          .offers(n -> offer("pgl", n - 1, 1))
          .builds(given -> LineMaps.of(given.get(Q), true, false));

  static final Construction AGAMMAL =
      Construction.array("agammal")
          .form(Q)
          .summary("AGL(1,q) with the field's automorphisms.")
          .example("agammal(q=16)")
          .offers(n -> offer("agammal", n, 2))
          .builds(given -> LineMaps.of(given.get(Q), false, true));

  static final Construction PGAMMAL =
      Construction.array("pgammal")
          .form(Q)
          .summary("PGL(2,q) with the field's automorphisms.")
          .example("pgammal(q=8)")
          .offers(n -> offer("pgammal", n - 1, 2))
          .builds(given -> LineMaps.of(given.get(Q), true, true));

  private final int q;

  private LineMaps(int q, int n, int automorphisms, int agreements) {
    super(
        Composition.equal(n, 1),
        BigInteger.valueOf((long) automorphisms * (n == q ? 1 : n) * q * (q - 1)),
        n - agreements);
    this.q = q;
  }

  static LineMaps of(int q, boolean projective, boolean semilinear) {
    PrimePower order = PrimePower.ofFieldOrder(q);
    int automorphisms = semilinear ? order.exponent() : 1;
    // A map that is not linear fixes at most a line over the largest proper subfield.
    int fixed =
        automorphisms == 1
            ? 1
            : (int)
                Counting.saturatedPower(
                    order.prime(), automorphisms / Counting.leastPrimeFactor(automorphisms));
    int infinity = projective ? 1 : 0;
    return new LineMaps(q, q + infinity, automorphisms, fixed + infinity);
  }

  int q() {
    return q;
  }

  /** The place is 0 on the affine line, and ∞ on the projective one. */
  @Override
  public long rowWith(int symbol, long j) {
    if (composition().n() == q) {
      return j * q + symbol;
    }
    long affine = q * (q - 1L);
    return j / affine * affine * (q + 1)
        + (symbol == q ? j % affine : affine + j % affine * q + symbol);
  }

  /** The subgroup is one of translations, or lies in the first cycle x → a/x + b of all points. */
  @Override
  public Lazy<int[]> orbits(int lambda) {
    int n = composition().n();
    return new Lazy<>(
        () -> {
          if (n == q) {
            return Permutations.of(n, x -> x / lambda);
          }
          int[] cycle =
              LongStream.iterate(q * (q - 1L), index -> index + 1)
                  .mapToObj(this::row)
                  .filter(map -> Permutations.cycleLengths(map)[0] == n)
                  .findFirst()
                  .orElseThrow();
          int[] labels = new int[n];
          for (int step = 0, x = 0; step < n; step++, x = cycle[x]) {
            labels[x] = step % (n / lambda);
          }
          return labels;
        });
  }

  @Override
  public int leadingSubgroup() {
    return 1;
  }

  @Override
  public List<int[]> symmetries() {
    int[] infinity = Permutations.identity(composition().n() - q);
    List<int[]> affine =
        NamedGroups.line(Field.of(q)).stream().map(map -> Permutations.sum(map, infinity)).toList();
    return NamedGroups.sum(affine, affine);
  }

  @Override
  public RowReader reader() {
    Field field = Field.of(q);
    int poles = composition().n() == q ? 1 : q + 1;
    return (index, row) -> {
      int b = (int) (index % q);
      int a = 1 + (int) (index / q % (q - 1));
      int pole = (int) (index / q / (q - 1) % poles) - 1;
      int power = (int) (index / q / (q - 1) / poles);
      for (int x = 0; x < q; x++) {
        int y = field.frobenius(x, power);
        row[x] =
            y == pole
                ? q
                : field.add(
                    field.multiply(a, pole < 0 ? y : field.inverse(field.subtract(y, pole))), b);
      }
      if (poles > 1) {
        row[q] = pole < 0 ? q : b;
      }
    };
  }

  /** The group over GF(q), if that field has at least this degree. */
  private static List<String> offer(String name, int q, int leastDegree) {
    return PrimePower.of(q).map(PrimePower::exponent).orElse(0) >= leastDegree
        ? List.of(name + "(q=" + q + ")")
        : List.of();
  }
}
