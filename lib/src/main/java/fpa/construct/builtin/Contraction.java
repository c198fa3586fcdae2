package fpa.construct.builtin;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import fpa.field.Field;
import fpa.field.PrimePower;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * AGL(1,q) or PGL(2,q) with the point 0 cut out of every cycle (Bereg, Levy and Sudborough). Two
 * rows lose three of their differences only if their quotient has a 3-cycle through 0, and so order
 * 3. Unless 3 divides q − 1, such an element fixes fewer points than others, and the distance is q
 * − 3.
 *
 * <p>Otherwise the affine map with f(i) = 0 and f(0) = b ≠ 0 conflicts with just those for (ti,
 * b/t), where t² − t + 1 = 0. These form cycles of 6, or of 3 for even q, in which i picks every
 * other map.
 */
final class Contraction extends FrequencyArray {
  static final Construction CONTRACT =
      Construction.array("contract")
          .form(Parameters.ARRAY)
          .summary(
              "agl or pgl on one point fewer, at distance q - 3. If 3 divides q - 1, a half or a"
                  + " third of agl.")
          .example("contract(agl(q=13))")
          .offers(Contraction::offers)
          .builds(given -> of(given.get(Parameters.ARRAY)));

  private final LineMaps group;

  private Contraction(LineMaps group, BigInteger rows) {
    super(Composition.equal(group.composition().n() - 1, 1), rows, group.q() - 3);
    this.group = group;
  }

  private static Contraction of(FrequencyArray array) {
    if (!(array instanceof LineMaps group)
        || group.distance() != group.q() - 1
        || group.q() < 5
        || (group.q() % 3 == 1 && group.composition().n() > group.q())) {
      throw new InputException(
          "the input must be agl(q=Q) with q >= 5, or pgl(q=Q) where also 3 does not divide q - 1");
    }
    long q = group.q();
    return new Contraction(
        group,
        q % 3 == 1
            ? BigInteger.valueOf((q - 1) * (1 + (q - 1) / (q % 2 == 0 ? 3 : 2)))
            : group.size());
  }

  @Override
  public RowReader reader() {
    int q = group.q();
    Field field = Field.of(q);
    RowReader maps = group.reader();
    int[] whole = new int[group.composition().n()];
    int arc = (q - 1) / (q % 2 == 0 ? 3 : 6);
    return (index, row) -> {
      if (q % 3 == 1) {
        int a = 1 + (int) (index % (q - 1));
        int kept = (int) (index / (q - 1)) - 1;
        int root = kept < 0 ? 0 : field.power(field.generator(), kept + kept / arc * arc);
        Arrays.setAll(whole, x -> field.multiply(a, field.subtract(x, root)));
      } else {
        maps.read(index, whole);
      }
      Arrays.setAll(row, x -> (whole[x + 1] == 0 ? whole[0] : whole[x + 1]) - 1);
    };
  }

  private static List<String> offers(int n) {
    List<String> recipes = new ArrayList<>();
    if (n >= 5 && PrimePower.of(n + 1).isPresent()) {
      recipes.add("contract(agl(q=" + (n + 1) + "))");
    }
    if (n >= 5 && n % 3 != 1 && PrimePower.of(n).isPresent()) {
      recipes.add("contract(pgl(q=" + n + "))");
    }
    return recipes;
  }
}
