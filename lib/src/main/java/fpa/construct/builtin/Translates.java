package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.MATRIX;
import static fpa.construct.builtin.Parameters.MODULUS;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.Q;
import static fpa.construct.builtin.Parameters.SYMBOLS;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.design.DifferenceMatrix;
import fpa.design.StoredMatrix;
import fpa.field.PrimePower;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The rows of a difference matrix after the first, less the first, plus each constant. Two from
 * different rows differ by every element equally often, so they agree in λ places.
 */
final class Translates extends FrequencyArray {
  private static final Parameter<DifferenceMatrix> SCHEME =
      Parameters.ingredient(
          "SCHEME", DifferenceMatrix.class, "a difference matrix, such as scheme(TABLE,q=Q)");

  static final Construction TRANSLATES =
      Construction.array("translates")
          .form(SCHEME)
          .summary(
              "m(k - 1) rows at distance n - lambda, from a difference matrix of k rows. That is"
                  + " optimal for k = n.")
          .example("translates(scheme(q=9,size=18))")
          .offers(Translates::offers)
          .builds(given -> new Translates(given.get(SCHEME)));

  static final List<Construction> SCHEMES =
      List.of(
          Construction.ingredient("scheme")
              .form(Q, OrthogonalIngredients.SIZE)
              .form(MATRIX, Q)
              .form(MATRIX, MODULUS)
              .summary("SCHEME: the difference matrix itself, for the arguments of differences.")
              .example("translates(scheme([[0,0,0],[0,1,2],[0,2,1]],modulus=3))")
              .builds(OrthogonalIngredients::differences),
          Construction.ingredient("storedscheme")
              .form(N, SYMBOLS)
              .summary(
                  "SCHEME: a stored difference matrix with N columns, over a group of order S.")
              .example("translates(storedscheme(n=30,symbols=3))")
              .builds(given -> DifferenceMatrix.stored(given.get(N), given.get(SYMBOLS))),
          Construction.ingredient("project")
              .form(SCHEME, SYMBOLS)
              .summary("SCHEME: its image over a quotient group of order S.")
              .example("translates(project(scheme(q=9,size=18),symbols=3))")
              .builds(given -> given.get(SCHEME).onto(given.get(SYMBOLS))),
          Construction.ingredient("kronecker")
              .form(SCHEME, SCHEME)
              .summary(
                  "SCHEME: the Kronecker sum of two over one group. Rows and columns multiply.")
              .example("translates(kronecker(scheme(q=3,size=6),scheme(q=3,size=6)))")
              .builds(given -> given.get(SCHEME).kroneckerSum(given.get(SCHEME))));

  private final DifferenceMatrix matrix;

  private Translates(DifferenceMatrix matrix) {
    this(matrix, matrix.group().order());
  }

  private Translates(DifferenceMatrix matrix, int m) {
    super(
        Composition.equal(matrix.columns(), matrix.columns() / m),
        BigInteger.valueOf(
            m
                * (InputException.inRange(
                        "the number of the matrix's rows", matrix.rows(), 2, Composition.MAX_LENGTH)
                    - 1L)),
        matrix.columns() - (matrix.rows() == 2 ? 0 : matrix.columns() / m));
    this.matrix = matrix;
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), BigInteger.valueOf(composition().symbols()), composition().n());
  }

  @Override
  public RowReader reader() {
    int m = composition().symbols();
    return (index, row) -> matrix.translate(1 + (int) (index / m), (int) (index % m), row);
  }

  /** A difference matrix by its number of rows, and whether its group is that of a field. */
  private record Scheme(int rows, boolean elementary, String recipe) {}

  private static List<String> offers(int n) {
    List<String> recipes = new ArrayList<>();
    for (int m : Counting.divisors(n)) {
      (m > 2 ? best(n, m) : Optional.<Scheme>empty())
          .ifPresent(scheme -> recipes.add("translates(" + scheme.recipe() + ")"));
    }
    return recipes;
  }

  private static Optional<Scheme> best(int n, int m) {
    List<Scheme> schemes = new ArrayList<>();
    int p = Counting.leastPrimeFactor(m);
    int odd = n % 2 == 0 && p > 2 ? n / 2 : n;
    if (odd % m == 0 && PrimePower.of(odd).isPresent()) {
      schemes.add(new Scheme(n, true, projected("scheme(q=" + odd + ",size=" + n + ")", odd, m)));
    }
    for (StoredMatrix stored : StoredMatrix.DIFFERENCES) {
      int order = stored.group().order();
      if (stored.n() == n && order % m == 0) {
        schemes.add(
            new Scheme(
                stored.height(),
                stored.group().quotient(m).moduli().stream()
                    .allMatch(modulus -> modulus == 1 || modulus == p),
                projected("storedscheme(n=" + n + ",symbols=" + order + ")", order, m)));
      }
    }
    for (int part = m; part * part <= n; part += m) {
      if (n % (part * m) == 0) {
        Optional<Scheme> other = best(n / part, m).filter(Scheme::elementary);
        best(part, m)
            .filter(Scheme::elementary)
            .ifPresent(
                a ->
                    other.ifPresent(
                        b ->
                            schemes.add(
                                new Scheme(
                                    a.rows() * b.rows(),
                                    true,
                                    "kronecker(" + a.recipe() + "," + b.recipe() + ")"))));
      }
    }
    return schemes.stream().reduce((a, b) -> b.rows() > a.rows() ? b : a);
  }

  private static String projected(String scheme, int order, int m) {
    return order == m ? scheme : "project(" + scheme + ",symbols=" + m + ")";
  }
}
