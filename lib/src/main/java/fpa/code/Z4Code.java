package fpa.code;

import fpa.core.Internal;
import fpa.design.BlockCodes;
import java.util.ArrayList;
import java.util.List;

/**
 * The binary image of a linear code over the integers modulo 4 (Hammons, Kumar, Calderbank, Sloane
 * and Solé). All its weights are even.
 *
 * @param checks it has 2^(n − 1 − checks) words
 */
@Internal
public record Z4Code(String name, int n, int d, int checks) {
  /** Those of the first length 16, 64, 256, … that holds so many places. */
  public static List<Z4Code> holding(int places) {
    int m = 3;
    while (2 << m < places) {
      m += 2;
    }
    int n = 2 << m;
    List<Z4Code> codes = new ArrayList<>();
    codes.add(new Z4Code("Preparata", n, 6, 2 * m + 1));
    codes.add(new Z4Code("Goethals", n, 8, 3 * m + 1));
    if (n == 64) {
      codes.add(new Z4Code("Calderbank-McGuire", n, 12, 5 * m + 1));
    }
    List<Integer> distances = BlockCodes.delsarteGoethalsDistances(m);
    for (int j = 0; j < distances.size(); j++) {
      String name = j == 0 ? "Kerdock" : "Delsarte-Goethals";
      codes.add(new Z4Code(name, n, distances.get(j), n - 1 - (2 * m + 2 + j * m)));
    }
    return codes;
  }
}
