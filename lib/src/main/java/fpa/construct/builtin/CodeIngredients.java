package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.D;
import static fpa.construct.builtin.Parameters.K;
import static fpa.construct.builtin.Parameters.LENGTH;
import static fpa.construct.builtin.Parameters.MODULUS;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.Q;

import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.design.BlockCodes;

/** The names for codes that are no arrays themselves. */
final class CodeIngredients {
  private static final Parameter<Integer> R = Parameter.number("r");

  private static final Parameter<int[]> POLYNOMIAL = Parameter.numbers("polynomial", "[G0,G1,...]");

  static final Construction REEDMULLER =
      Construction.ingredient("reedmuller")
          .form(R, K)
          .summary("TABLE: the words of the Reed-Muller code of order r and length 2^k.")
          .example("balanced(reedmuller(r=2,k=4))")
          .builds(given -> BlockCodes.reedMuller(given.get(R), given.get(K)));

  static final Construction GOLAY =
      Construction.ingredient("golay")
          .form(Q)
          .summary("TABLE: the words of the extended binary or ternary Golay code.")
          .example("balanced(golay(q=3),shift=[1,2])")
          .builds(given -> BlockCodes.golay(given.get(Q)));

  static final Construction NORDSTROM =
      Construction.ingredient("nordstrom")
          .form()
          .summary("TABLE: the words of the Nordstrom-Robinson code.")
          .example("balanced(nordstrom())")
          .builds(given -> BlockCodes.nordstromRobinson());

  static final Construction KERDOCK =
      Construction.ingredient("kerdock")
          .form(N, D)
          .summary(
              "TABLE: the words of the Kerdock code, or for a smaller d of a Delsarte-Goethals"
                  + " code. The lengths are 16, 64 and 256.")
          .example("balanced(kerdock(n=64,d=28),weight=28)")
          .builds(given -> BlockCodes.kerdock(given.get(N), given.get(D)));

  static final Construction CYCLICCODE =
      Construction.ingredient("cycliccode")
          .form(MODULUS, LENGTH, POLYNOMIAL)
          .summary(
              "TABLE: the multiples of a polynomial that have N coefficients, each with a parity"
                  + " symbol.")
          .example("balanced(cycliccode(modulus=2,length=7,polynomial=[1,1,0,1]))")
          .builds(
              given ->
                  BlockCodes.extendedCyclic(
                      "the cyclic code",
                      given.get(MODULUS),
                      given.get(LENGTH),
                      given.get(POLYNOMIAL)));

  private CodeIngredients() {}
}
