package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.BALANCED;
import static fpa.construct.builtin.Parameters.MATRIX;
import static fpa.construct.builtin.Parameters.N;

import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.design.Hadamard;
import fpa.design.OrthogonalArray;
import fpa.field.PrimePower;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Each factor of an orthogonal array with its symbols shifted in all m ways. Renaming symbols keeps
 * two factors orthogonal, so the distance stays n − λ. From a Hadamard matrix these are the rows of
 * H and −H after the first (Theorem 5.2).
 */
final class Rotations extends FrequencyArray {
  static final Construction HADAMARD =
      Construction.array("hadamard")
          .form(N)
          .form(MATRIX)
          .theorem("5.2")
          .summary("The 2n - 2 balanced rows of H and -H, which is optimal.")
          .example("hadamard(n=12)")
          .offers(
              n ->
                  n % 4 == 0 && Hadamard.find(n).isPresent()
                      ? List.of("hadamard(n=" + n + ")")
                      : List.of())
          .builds(given -> new Rotations(OrthogonalArray.of(Parameters.hadamard(given))));

  static final Construction ROTATE =
      Construction.array("rotate")
          .form(ARRAY)
          .summary(
              "Each row of such an array with its symbols shifted in all m ways, at the same"
                  + " distance.")
          .example("rotate(net(n=3))")
          .offers(Rotations::offers)
          .builds(given -> new Rotations(given.get(BALANCED)));

  private final FactorRows factors;

  Rotations(OrthogonalArray array) {
    this(new FactorRows(array));
  }

  private Rotations(FactorRows factors) {
    super(
        factors.composition(),
        factors.size().multiply(BigInteger.valueOf(factors.composition().symbols())),
        factors.distance());
    this.factors = factors;
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), BigInteger.valueOf(composition().symbols()), composition().n());
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(List.of(factors));
    int m = composition().symbols();
    return (index, row) -> {
      int[] factor = reader.row(0, index / m);
      int shift = (int) (index % m);
      for (int place = 0; place < row.length; place++) {
        row[place] = factor[place] + shift - (factor[place] + shift < m ? 0 : m);
      }
    };
  }

  /** The built-in orthogonal arrays with n runs, on each number s of symbols. */
  private static List<String> offers(int n) {
    List<String> recipes = new ArrayList<>();
    for (int s : Counting.divisors(n)) {
      if (s > 1 && (long) s * s == n) {
        recipes.addAll(of("net(n=" + s + ")", s));
      }
      if (PrimePower.of(s).isEmpty()) {
        continue;
      }
      for (int k = 2; Counting.saturatedPower(s, k) <= n; k++) {
        long power = Counting.saturatedPower(s, k);
        if (power == n) {
          recipes.addAll(of("raohamming(q=" + s + ",k=" + k + ")", s));
        }
        if (2 * power == n) {
          recipes.addAll(of("addelman(q=" + s + ",k=" + k + ")", s));
        }
      }
      if (n / s >= s && PrimePower.of(n).isPresent()) {
        recipes.addAll(of("differences(q=" + s + ",size=" + n / s + ")", s));
      }
    }
    return recipes;
  }

  /** The rotations of an orthogonal array, and of each reduction of its levels. */
  static List<String> of(String orthogonal, int levels) {
    List<String> recipes = new ArrayList<>(List.of("rotate(" + orthogonal + ")"));
    for (int r : Counting.divisors(levels)) {
      if (r > 1 && r < levels) {
        recipes.add("rotate(reduce(" + orthogonal + ",symbols=" + r + "))");
      }
    }
    return recipes;
  }
}
