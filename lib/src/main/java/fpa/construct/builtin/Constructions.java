package fpa.construct.builtin;

import fpa.array.Composition;
import fpa.construct.signature.Construction;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The list of all that a recipe can name. */
@Internal
public final class Constructions {
  /** The arrays and then the ingredients, as the help shows them. */
  public static final List<Construction> ALL =
      Stream.of(
              List.of(
                  AllWords.ALL,
                  BlockShifts.SHIFTS,
                  MofsRows.MOFS,
                  PolynomialRecipes.LINEARIZED,
                  PolynomialRecipes.POLYNOMIALS,
                  PolynomialRecipes.TRACE,
                  PolynomialRecipes.SUBFIELD,
                  FactorRows.AFFINE,
                  FactorRows.NET,
                  FactorRows.OA,
                  FactorRows.MDS,
                  Rotations.HADAMARD,
                  DesignRows.STEINER,
                  CyclicDevelopment.CYCLIC,
                  StoredRows.MEASURED,
                  Extension.EXTEND,
                  Juxtaposition.JUXTAPOSE,
                  Split.SPLIT,
                  FactorRows.REDUCE,
                  Rotations.ROTATE,
                  Interleaving.INTERLEAVE,
                  Product.PRODUCT,
                  Partwise.SEPARABLE,
                  Partwise.PARTWISE,
                  Partwise.TRANSVERSAL,
                  Interleaving.PARTITION,
                  Repartitioned.PARTS,
                  Repartitioned.WHOLE,
                  Alternating.ALTERNATING,
                  LineMaps.AGL,
                  LineMaps.PGL,
                  LineMaps.AGAMMAL,
                  LineMaps.PGAMMAL,
                  Mathieu.MATHIEU,
                  ChecksumRows.CHECKSUM,
                  BalancedWords.BALANCED,
                  MergedSymbols.MERGE,
                  Shortening.SHORTEN,
                  Puncture.PUNCTURE,
                  Concatenation.CONCATENATE,
                  Extension.PAD,
                  Contraction.CONTRACT,
                  RationalRows.RATIONAL,
                  RationalRows.DOUBLING,
                  Stabilizer.STABILIZER,
                  Quotient.QUOTIENT,
                  Translates.TRANSLATES,
                  Sextets.SEXTETS,
                  Partitioned.PARTITIONED,
                  CosetRows.COSET,
                  CosetUnion.COSETS,
                  SingerRows.SINGER,
                  FoundRows.FOUND,
                  BlockShifts.ROW,
                  Extension.LENGTHEN,
                  Relabelling.RELABEL,
                  Relabelling.COMPLEMENT,
                  AllWords.WORDS,
                  ChecksumRows.CONSTANTWEIGHT,
                  StoredRows.INDICATOR,
                  PartitionExtension.PARTEXTEND),
              DesignRows.ALL,
              List.of(
                  MatrixIngredients.FILE,
                  MatrixIngredients.TRANSPOSE,
                  SquareIngredients.MOLS,
                  SquareIngredients.LINEARSQUARES,
                  SquareIngredients.SUBSTITUTE,
                  OrthogonalIngredients.RAOHAMMING,
                  OrthogonalIngredients.ADDELMAN,
                  OrthogonalIngredients.HADAMARDOA,
                  OrthogonalIngredients.DIFFERENCES,
                  OrthogonalIngredients.LINEARCODE,
                  OrthogonalIngredients.GEOMETRY,
                  OrthogonalIngredients.HADAMARDDESIGN,
                  SquareIngredients.MOLS12,
                  CodeIngredients.REEDMULLER,
                  CodeIngredients.GOLAY,
                  CodeIngredients.NORDSTROM,
                  CodeIngredients.KERDOCK,
                  CodeIngredients.CYCLICCODE),
              MoreSquares.ALL,
              Translates.SCHEMES,
              LinearIngredients.ALL)
          .flatMap(List::stream)
          .toList();

  /** The multiply transitive groups, but for S_n and A_n. */
  private static final List<Construction> GROUPS =
      List.of(LineMaps.AGL, LineMaps.AGAMMAL, LineMaps.PGL, LineMaps.PGAMMAL, Mathieu.MATHIEU);

  /**
   * Of offers that are equally good, the planner takes the first here. So a new construction takes
   * no cell that it only ties.
   */
  private static final List<Construction> PRECEDENCE =
      Stream.of(
              List.of(
                  AllWords.ALL,
                  Rotations.HADAMARD,
                  DesignRows.STEINER,
                  PolynomialRecipes.POLYNOMIALS,
                  Partwise.SEPARABLE,
                  MofsRows.MOFS,
                  Rotations.ROTATE),
              GROUPS,
              List.of(Alternating.ALTERNATING, SquareIngredients.MOLS12),
              ALL)
          .flatMap(List::stream)
          .distinct()
          .toList();

  private static final Map<String, Construction> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Construction::name, Function.identity()));

  private Constructions() {}

  public static @Nullable Construction named(String name) {
    return BY_NAME.get(name);
  }

  /** What all constructions offer the planner at one length. */
  public static List<String> offers(int n) {
    return offers(PRECEDENCE, each -> each.offers(n));
  }

  /** What they offer for unequal counts. */
  public static List<String> offers(Composition counts) {
    return offers(PRECEDENCE, each -> each.offers(counts));
  }

  public static List<String> designs(int n) {
    return offers(PRECEDENCE, each -> each.designs(n));
  }

  private static List<String> offers(
      List<Construction> constructions, Function<Construction, List<String>> offered) {
    List<String> recipes = new ArrayList<>();
    for (Construction construction : constructions) {
      recipes.addAll(offered.apply(construction));
    }
    return recipes;
  }

  /** The recipes of the groups on n points. */
  public static List<String> groups(int n) {
    return offers(GROUPS, each -> each.offers(n));
  }
}
