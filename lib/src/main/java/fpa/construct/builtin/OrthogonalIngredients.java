package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.GENERATOR;
import static fpa.construct.builtin.Parameters.K;
import static fpa.construct.builtin.Parameters.MATRIX;
import static fpa.construct.builtin.Parameters.MODULUS;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.Q;

import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.design.DifferenceMatrix;
import fpa.design.GeneratorMatrices;
import fpa.design.OrthogonalArray;

/**
 * The names for orthogonal arrays, and for the affine resolvable designs that are the same thing.
 */
final class OrthogonalIngredients {
  static final Parameter<Integer> SIZE = Parameter.number("size");

  static final Construction RAOHAMMING =
      Construction.ingredient("raohamming")
          .form(Q, K)
          .summary("ORTHOGONAL: q^k runs and (q^k - 1)/(q - 1) factors.")
          .example("oa(raohamming(q=3,k=3))")
          .builds(OrthogonalIngredients::raoHamming);

  static final Construction ADDELMAN =
      Construction.ingredient("addelman")
          .form(Q, K)
          .summary(
              "ORTHOGONAL: Addelman and Kempthorne's 2q^k runs and 2(q^k - 1)/(q - 1) - 1 factors.")
          .example("oa(addelman(q=5,k=2))")
          .builds(
              given -> DifferenceMatrix.addelmanKempthorne(Parameters.field(given), given.get(K)));

  static final Construction HADAMARDOA =
      Construction.ingredient("hadamardoa")
          .form(N)
          .form(MATRIX)
          .summary("ORTHOGONAL: n - 1 binary factors from a Hadamard matrix.")
          .example("oa(hadamardoa(n=20))")
          .builds(given -> OrthogonalArray.of(Parameters.hadamard(given)));

  static final Construction DIFFERENCES =
      Construction.ingredient("differences")
          .form(Q, SIZE)
          .form(MATRIX, Q)
          .form(MATRIX, MODULUS)
          .summary(
              "ORTHOGONAL: from a difference matrix over GF(q) or the integers modulo M; built in"
                  + " for S a power of p or twice a power of q.")
          .example("oa(differences(q=4,size=8))")
          .builds(given -> differences(given).developed());

  static final Construction LINEARCODE =
      Construction.ingredient("linearcode")
          .form(Q, GENERATOR)
          .summary("ORTHOGONAL: the codewords of a code whose columns are pairwise independent.")
          .example("oa(linearcode(q=2,generator=[[1,0,0,1],[0,1,0,1],[0,0,1,0]]))")
          .builds(
              given ->
                  OrthogonalArray.ofCodewords(
                      Parameters.field(given),
                      GeneratorMatrices.projective(Parameters.field(given), given.get(GENERATOR))));

  static final Construction GEOMETRY =
      Construction.ingredient("geometry")
          .form(Q, K)
          .summary("DESIGN: the hyperplanes of AG(k,q).")
          .example("affine(geometry(q=2,k=4))")
          .builds(OrthogonalIngredients::raoHamming);

  static final Construction HADAMARDDESIGN =
      Construction.ingredient("hadamarddesign")
          .form(N)
          .form(MATRIX)
          .summary("DESIGN: the Hadamard 3-design on n points.")
          .example("affine(hadamarddesign(n=12))")
          .builds(given -> OrthogonalArray.of(Parameters.hadamard(given)));

  private OrthogonalIngredients() {}

  private static OrthogonalArray raoHamming(Arguments given) {
    return OrthogonalArray.raoHamming(Parameters.field(given), given.get(K));
  }

  static DifferenceMatrix differences(Arguments given) {
    if (!given.has(MATRIX)) {
      return DifferenceMatrix.of(Parameters.field(given), given.get(SIZE));
    }
    return given.has(MODULUS)
        ? DifferenceMatrix.checked(given.get(MATRIX), given.get(MODULUS))
        : DifferenceMatrix.checked(given.get(MATRIX), Parameters.field(given));
  }
}
