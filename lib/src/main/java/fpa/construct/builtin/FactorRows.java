package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.BALANCED;
import static fpa.construct.builtin.Parameters.GENERATOR;
import static fpa.construct.builtin.Parameters.K;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.ORTHOGONAL;
import static fpa.construct.builtin.Parameters.Q;
import static fpa.construct.builtin.Parameters.SQUARES;
import static fpa.construct.builtin.Parameters.SYMBOLS;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.UserMatrix;
import fpa.code.CodeFamilies;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.design.AffineDesigns;
import fpa.design.GeneratorMatrices;
import fpa.design.Mols;
import fpa.design.OrthogonalArray;
import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The factors of an orthogonal array, which agree in exactly λ places (Theorems 3.6 and 3.10,
 * Propositions 3.9 and 4.3).
 */
final class FactorRows extends FrequencyArray {
  private static final Parameter<OrthogonalArray> DESIGN =
      new Parameter<>(
          "",
          "DESIGN",
          passed -> passed.input(OrthogonalArray.class, "a design", AffineDesigns::checked));

  static final Construction AFFINE =
      Construction.array("affine")
          .form(DESIGN)
          .theorem("3.6(i)")
          .summary(
              "A row for each parallel class of an affine resolvable design. A file has a block of"
                  + " points on each row.")
          .example("affine(geometry(q=3,k=2))")
          .builds(given -> new FactorRows(given.get(DESIGN)));

  static final Construction NET =
      Construction.array("net")
          .form(N)
          .form(SQUARES)
          .theorem("3.6(ii)")
          .summary("r + 2 rows of length n^2 from r orthogonal Latin squares of order n.")
          .example("net(n=3)")
          .builds(
              given ->
                  new FactorRows(
                      OrthogonalArray.of(
                          given.has(SQUARES) ? given.get(SQUARES) : new Mols(given.get(N)))));

  static final Construction OA =
      Construction.array("oa")
          .form(ORTHOGONAL)
          .theorem("3.9")
          .summary(
              "The factors of an orthogonal array of strength 2. A file has a run on each row.")
          .example("oa(addelman(q=3,k=2))")
          .builds(given -> new FactorRows(given.get(ORTHOGONAL)));

  static final Construction MDS =
      Construction.array("mds")
          .form(Q, K)
          .form(Q, GENERATOR)
          .theorem("3.10")
          .summary(
              "The codewords of an MDS code as columns; k gives the extended Reed-Solomon code of"
                  + " length q + 1.")
          .example("mds(q=3,k=2)")
          .builds(
              given ->
                  new FactorRows(
                      given.has(GENERATOR)
                          ? OrthogonalArray.ofCodewords(
                              Parameters.field(given),
                              GeneratorMatrices.mds(Parameters.field(given), given.get(GENERATOR)))
                          : CodeFamilies.reedSolomonWords(Parameters.field(given), given.get(K))));

  static final Construction REDUCE =
      Construction.array("reduce")
          .form(ARRAY, SYMBOLS)
          .theorem("4.3")
          .summary("Symbols modulo S, where any two rows show all pairs of symbols equally often.")
          .example("reduce(net(n=4),symbols=2)")
          .builds(given -> new FactorRows(given.get(BALANCED).reduced(given.get(SYMBOLS))));

  private final OrthogonalArray factors;

  FactorRows(OrthogonalArray factors) {
    super(
        Composition.equal(factors.runs(), factors.runs() / factors.levels()),
        BigInteger.valueOf(factors.factors()),
        factors.runs() - factors.runs() / factors.levels());
    if (factors.levels() == 1 && factors.factors() > 1) {
      throw new InputException("an orthogonal array needs two symbols or more");
    }
    this.factors = factors;
  }

  /** The array as an orthogonal array, after checking its rows unless it was built as one. */
  static OrthogonalArray orthogonal(FrequencyArray array, Supplier<FrequencyArray> withRows) {
    if (array instanceof FactorRows known) {
      return known.factors;
    }
    // At most n − 1 rows are orthogonal, so a longer array fails within its first n + 1.
    int n = array.composition().n();
    int rows = (int) Math.min(Counting.saturated(array.size()), n + 1L);
    if ((long) rows * n > UserMatrix.MAX_ENTRIES) {
      throw new InputException(
          "the array is past the limit of " + UserMatrix.MAX_ENTRIES + " entries to check");
    }
    FrequencyArray built = withRows.get();
    return OrthogonalArray.checked(
        new UserMatrix(
            "the array", IntStream.range(0, rows).mapToObj(built::row).toArray(int[][]::new)),
        "balanced on pairs of symbols",
        "rows");
  }

  @Override
  public RowReader reader() {
    return (index, row) -> System.arraycopy(factors.factor((int) index), 0, row, 0, row.length);
  }
}
