package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.D;
import static fpa.construct.builtin.Parameters.GENERATOR;
import static fpa.construct.builtin.Parameters.K;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.Q;

import fpa.code.CodeFamilies;
import fpa.code.LinearCode;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.field.Field;
import java.util.List;

/** The names for linear codes with a proved distance. */
final class LinearIngredients {
  static final Parameter<LinearCode> LINEAR =
      Parameters.ingredient(
          "LINEAR", LinearCode.class, "a linear code, such as twisted(q=Q,generator=TABLE)");

  private static final Parameter<LinearCode> SUBCODE = LINEAR.named("subcode");
  private static final Parameter<LinearCode> TAIL = LINEAR.named("tail");
  private static final Parameter<Integer> BLOCK = Parameter.number("block");
  private static final Parameter<Integer> TWIST = Parameter.number("twist");

  static final List<Construction> ALL =
      List.of(
          Construction.ingredient("reedsolomon")
              .form(Q, N, K)
              .summary("LINEAR: the Reed-Solomon code of length N <= q + 1 and dimension K.")
              .example("coset(reedsolomon(q=7,n=8,k=4),lambda=2)")
              .builds(
                  given ->
                      CodeFamilies.reedSolomon(
                          Parameters.field(given), given.get(N), given.get(K))),
          Construction.ingredient("bch")
              .form(Q, N, D)
              .summary(
                  "LINEAR: the extended BCH code of designed distance D, shortened to length N.")
              .example("coset(bch(q=4,n=16,d=8),lambda=4,shift=[0])")
              .builds(
                  given -> CodeFamilies.bch(Parameters.field(given), given.get(N), given.get(D))),
          Construction.ingredient("twisted")
              .form(Q, BLOCK, TWIST, GENERATOR)
              .summary(
                  "LINEAR: the span of the rows and their shifts within blocks of B places (default"
                      + " 1), where the entry that wraps round is multiplied by T (default 1). The"
                      + " distance is measured.")
              .example("coset(twisted(q=2,block=7,generator=[[1,1,0,1,0,0,0,1]]),lambda=4)")
              .builds(given -> twisted(given, false)),
          Construction.ingredient("dualtwisted")
              .form(Q, BLOCK, TWIST, GENERATOR)
              .summary("LINEAR: the dual of that code.")
              .example("coset(dualtwisted(q=2,block=7,generator=[[1,1,0,1,0,0,0,1]]),lambda=4)")
              .builds(given -> twisted(given, true)),
          Construction.ingredient("shortened")
              .form(LINEAR, N)
              .summary("LINEAR: the words that are zero after N places, without those zeros.")
              .example("coset(shortened(bch(q=2,n=16,d=4),n=12),lambda=6)")
              .builds(given -> given.get(LINEAR).shortened(given.get(N))),
          Construction.ingredient("punctured")
              .form(LINEAR, N)
              .summary("LINEAR: the first N places of every word.")
              .example("coset(punctured(bch(q=4,n=16,d=4),n=15),lambda=5)")
              .builds(given -> given.get(LINEAR).punctured(given.get(N))),
          Construction.ingredient("extended")
              .form(LINEAR)
              .summary("LINEAR: every word with one more entry, which makes its sum zero.")
              .example("coset(extended(twisted(q=2,block=7,generator=[[1,1,0,1,0,0,0]])),lambda=4)")
              .builds(given -> given.get(LINEAR).extended()),
          Construction.ingredient("lengthened")
              .form(LINEAR, SUBCODE, TAIL)
              .summary(
                  "LINEAR: Construction X, which appends a word of the tail to each coset of the"
                      + " subcode.")
              .example(
                  "coset(lengthened(bch(q=3,n=9,d=4),subcode=bch(q=3,n=9,d=6),tail=reedsolomon(q=3,n=3,k=2)),lambda=4)")
              .builds(given -> given.get(LINEAR).lengthened(given.get(SUBCODE), given.get(TAIL))),
          Construction.ingredient("zerosum")
              .form(LINEAR)
              .summary("LINEAR: the code with its places scaled so that every word sums to zero.")
              .example("coset(zerosum(reedsolomon(q=5,n=6,k=3)),lambda=2)")
              .builds(
                  given ->
                      given
                          .get(LINEAR)
                          .scaledToSumZero()
                          .orElseThrow(
                              () ->
                                  new InputException(
                                      "no check without a zero entry was found; extended(...)"
                                          + " always sums to zero"))));

  private LinearIngredients() {}

  private static LinearCode twisted(Arguments given, boolean dual) {
    Field field = Parameters.field(given);
    return CodeFamilies.quasiTwisted(
        field,
        given.get(BLOCK, 1),
        given.get(TWIST, 1),
        given.get(GENERATOR).over(field).rows(),
        dual);
  }
}
