package fpa.polynomial;

import fpa.core.Internal;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The union of masks on the widest vectors of this processor. */
@Internal
public final class VectorMaskUnion implements MaskUnion {
  private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;
  private static final int WORDS = SPECIES.length();

  public VectorMaskUnion() {}

  @Override
  public int words() {
    return WORDS;
  }

  @Override
  public boolean uniteEight(
      long[] table,
      int target,
      boolean keep,
      int source,
      int q,
      char[] addition,
      int[] shifts,
      int from) {
    int s0 = shifts[from];
    int s1 = shifts[from + 1];
    int s2 = shifts[from + 2];
    int s3 = shifts[from + 3];
    int s4 = shifts[from + 4];
    int s5 = shifts[from + 5];
    int s6 = shifts[from + 6];
    int s7 = shifts[from + 7];
    LongVector full = LongVector.broadcast(SPECIES, -1L);
    LongVector kept = LongVector.broadcast(SPECIES, keep ? -1L : 0L);
    LongVector common = full;
    for (int v = 0; v < q; v++) {
      LongVector union =
          LongVector.fromArray(SPECIES, table, target + v * WORDS)
              .and(kept)
              .or(LongVector.fromArray(SPECIES, table, source + addition[s0 + v] * WORDS))
              .or(LongVector.fromArray(SPECIES, table, source + (q + addition[s1 + v]) * WORDS))
              .or(LongVector.fromArray(SPECIES, table, source + (2 * q + addition[s2 + v]) * WORDS))
              .or(LongVector.fromArray(SPECIES, table, source + (3 * q + addition[s3 + v]) * WORDS))
              .or(LongVector.fromArray(SPECIES, table, source + (4 * q + addition[s4 + v]) * WORDS))
              .or(LongVector.fromArray(SPECIES, table, source + (5 * q + addition[s5 + v]) * WORDS))
              .or(LongVector.fromArray(SPECIES, table, source + (6 * q + addition[s6 + v]) * WORDS))
              .or(
                  LongVector.fromArray(
                      SPECIES, table, source + (7 * q + addition[s7 + v]) * WORDS));
      union.intoArray(table, target + v * WORDS);
      common = common.and(union);
    }
    return common.eq(full).allTrue();
  }
}
