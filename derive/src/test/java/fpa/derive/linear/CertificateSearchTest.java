package fpa.derive.linear;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.bound.program.Certificate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateSearchTest {
  /** A task solves the programs of one distance. All of them together take minutes. */
  @ParameterizedTest
  @ValueSource(ints = {16, 21, 26})
  void theStoredCertificatesOfADistanceAreFoundAgain(int d) {
    assertThat(new CertificateSearch().run(d - CertificateSearch.FIRST_DISTANCE).lines())
        .isNotEmpty()
        .containsExactlyElementsOf(
            Certificate.stored().stream()
                .filter(line -> line.split(";", -1)[1].equals(String.valueOf(d)))
                .toList());
  }
}
