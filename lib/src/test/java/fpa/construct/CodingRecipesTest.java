package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.ArrayRows;
import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.code.sums.Checksums;
import fpa.construct.builtin.Puncture;
import fpa.construct.builtin.Shortening;
import fpa.core.Counting;
import fpa.distance.Verifier;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodingRecipesTest {
  /** Orders of groups and weight distributions are the published ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "alternating(n=7);7;1;2520;3",
        "agl(q=9);9;1;72;8",
        "pgl(q=8);9;1;504;7",
        "pgl(q=2);3;1;6;2",
        "agammal(q=16);16;1;960;12",
        "pgammal(q=16);17;1;16320;12",
        "pgammal(q=8);9;1;1512;6",
        "mathieu(n=12);12;1;95040;8",
        "mathieu(n=22);22;1;443520;16",
        "merge(mathieu(n=12),lambda=6);12;6;792;2",
        "balanced(golay(q=2));24;12;2576;8",
        "balanced(nordstrom());16;8;30;8",
        "balanced(kerdock(n=16,d=6));16;8;30;8",
        "balanced(kerdock(n=16,d=4));16;8;870;4",
        "balanced(kerdock(n=64,d=28));64;32;126;32",
        "balanced(reedmuller(r=2,k=5));32;16;36518;8",
        "mofs(mols12());12;1;60;11",
        "separable(mols12());24;2;720;12",
        "shorten(mathieu(n=12),n=10,lambda=1);10;1;720;8",
        "shorten(balanced(golay(q=2)),n=22,lambda=11);22;11;672;8",
        "puncture(pgl(q=11),n=11,lambda=1);11;1;1320;7",
        "checksum(n=16,lambda=8,d=4);16;8;805;4",
        "checksum(n=18,lambda=9,d=6,q=19);18;9;135;6",
        "concatenate(shifts(n=3,lambda=1),q=3,length=4,k=2);12;4;9;9"
      })
  void givesItsKnownSize(String recipe, int n, int lambda, long size, int distance) {
    Built.assertGives(recipe, n, lambda, size, distance);
  }

  /** A form of rank 2h gives 2^(2h) words of weight n/2 − n/2^(h+1). */
  @ParameterizedTest
  @CsvSource({"16,6,112", "64,28,1984", "64,24,10416"})
  void aKerdockCodeHasItsLightestWordsAtItsDistance(int n, int d, int words) {
    var array = Built.array("balanced(kerdock(n=" + n + ",d=" + d + "),weight=" + d + ")");
    assertThat(array.size()).isEqualTo(words);
    assertThat(array.distance()).isEqualTo(d);
  }

  @Test
  void theEvenPermutationsAreInOrder() {
    assertThat(Built.rows("alternating(n=4)"))
        .startsWith("0123", "0231", "0312", "1032")
        .isSorted();
    assertThat(
            new Verifier(RUNNER)
                .verify(new ArrayRows(Built.array("alternating(n=25)"), Long.MAX_VALUE - 50, 40))
                .distance())
        .hasValue(3);
  }

  @Test
  void everyClassOfChecksumsKeepsItsDistance() {
    int built = 0;
    for (Composition composition :
        IntStream.rangeClosed(4, 16)
            .mapToObj(Composition::equalOfLength)
            .flatMap(List::stream)
            .filter(each -> each.symbols() > 1)
            .toList()) {
      for (int q :
          IntStream.of(2, 3, 4, 5, 7, 8, 9, 16, 17)
              .filter(each -> each >= composition.symbols())
              .toArray()) {
        for (int d = 3; d <= composition.n(); d++) {
          Checksums checksums = new Checksums(composition.n(), composition.symbols(), d, q);
          if (Counting.saturatedPower(composition.lambda() + 1L, composition.symbols())
                      * checksums.classes().doubleValue()
                  < 50_000
              && Counting.saturated(checksums.share(composition.words())) < 3000) {
            Built.confirmed(
                "checksum(n="
                    + composition.n()
                    + ",lambda="
                    + composition.lambda()
                    + ","
                    + checksums.arguments()
                    + ")");
            built++;
          }
        }
      }
    }
    assertThat(built).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pgl(q=11)",
        "hadamard(n=20)",
        "trace(q=2,i=4,h=2,degree=1)",
        "separable(n=7)",
        "rotate(raohamming(q=3,k=3))"
      })
  void shorteningAndPuncturingKeepTheirPromisesForEveryShape(String recipe) {
    FrequencyArray array = Built.array(recipe);
    int built = 0;
    for (Composition target :
        IntStream.rangeClosed(2, array.composition().n())
            .mapToObj(Composition::equalOfLength)
            .flatMap(List::stream)
            .toList()) {
      String rest = recipe + ",n=" + target.n() + ",lambda=" + target.lambda() + ")";
      if (Shortening.reaches(array.composition(), target)) {
        Built.confirmed("shorten(" + rest);
      }
      if (Puncture.loss(array.composition(), target) < array.distance()) {
        assertThat(Built.confirmed("puncture(" + rest).size()).isEqualTo(array.size());
        built++;
      }
    }
    assertThat(built).isGreaterThan(1);
  }
}
