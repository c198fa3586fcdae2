package fpa.derive.semidefinite;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.Composition;
import fpa.bound.semidefinite.Proof;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
  private static Composition counts(String text) {
    return Composition.parse(text.replace(' ', ','));
  }

  private static Proof prove(String counts, int d) {
    return new Prover(counts(counts)).below(d, BigInteger.valueOf(1_000_000)).orElseThrow();
  }

  /**
   * Schrijver's table of 2005 for two symbols, Tarnanen's for permutations, and another program's
   * θ′.
   */
  @ParameterizedTest
  @CsvSource({
    "11 11,8,680",
    "11 11,10,80",
    "12 12,8,2576",
    "2 2 2 2,4,280",
    "2 2 2 2,5,69",
    "3 3 3,5,51",
    "4 4 4,4,2970",
    "4 4 4,7,104",
    "3 3 3 3,5,6461",
    "1 1 1 1 1,4,20"
  })
  void theKnownValuesAreProved(String counts, int d, int bound) {
    Proof proof = Proof.parse(prove(counts, d).toString());
    assertThat(proof.claim().bound().intValue()).isBetween(bound, bound + bound / 5000);
    assertThat(Proof.checker(counts(counts))).accepts(proof);
  }

  @Test
  void aTamperedProofIsRefused() {
    String line = prove("4 4 4", 4).toString();
    assertThat(
            Stream.of(
                    line.replace(";2970;", ";2969;"),
                    line.replace("4,4,4;4;", "4,4,4;3;"),
                    line.replace("4,4,4;", "5,4,4;"),
                    line.substring(0, line.indexOf(' ')),
                    line + " 0:1e30",
                    line + " 999:1",
                    line + " 0:1,2")
                .map(Proof::parse))
        .noneMatch(proof -> Proof.checker(proof.claim().counts()).test(proof));
  }
}
