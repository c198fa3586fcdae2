package fpa.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.Oracle;
import fpa.field.Field;
import fpa.field.PrimePower;
import org.junit.jupiter.api.Test;

class KnownCountsTest {
  @Test
  void theQuickStoredCountsRegenerate() {
    int checked = 0;
    for (int q = 2; q <= 128; q++) {
      for (int degree = 1;
          KnownCounts.get(q, degree).isPresent() && PrimePower.of(q).isPresent();
          degree++) {
        PermutationPolynomials search = PermutationPolynomials.of(Field.of(q), degree);
        if (search.seconds() < 0.03) {
          assertThat(KnownCounts.get(q, degree)).contains(search.count(Oracle.RUNNER));
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(250);
  }
}
