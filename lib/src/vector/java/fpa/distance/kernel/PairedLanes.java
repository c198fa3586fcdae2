package fpa.distance.kernel;

import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The adders of {@link VectorLaneCounter} for two queries at once, since one query's chain of sums
 * leaves the processor waiting. It only says where a hit is. It is written out for the same reason.
 */
final class PairedLanes {
  private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;

  private static final int WORDS = SPECIES.length();
  private static final int LANES = 64 * WORDS;

  /** For each k up to the number of lanes, a vector of all lanes but the first k. */
  private static final long[] SHOWN =
      IntStream.range(0, (LANES + 1) * WORDS)
          .map(i -> Math.max(0, i / WORDS - 64 * (i % WORDS)))
          .mapToLong(k -> k < 64 ? -1L << k : 0)
          .toArray();

  private PairedLanes() {}

  private static int shown(int hidden) {
    return WORDS * Math.max(0, Math.min(LANES, hidden));
  }

  /** As {@link LaneCounter#skipMisses}, for a threshold up to 64. */
  static int skipMisses(
      long[] table,
      int[] offsets,
      int columns,
      int from,
      int to,
      int threshold,
      boolean below,
      int hidden) {
    LongVector zero = LongVector.zero(SPECIES);
    LongVector miss = LongVector.broadcast(SPECIES, below ? -1L : 0L);
    LongVector start0 = LongVector.broadcast(SPECIES, LaneCounter.start(threshold, 0));
    LongVector start1 = LongVector.broadcast(SPECIES, LaneCounter.start(threshold, 1));
    LongVector start2 = LongVector.broadcast(SPECIES, LaneCounter.start(threshold, 2));
    LongVector start3 = LongVector.broadcast(SPECIES, LaneCounter.start(threshold, 3));
    LongVector start4 = LongVector.broadcast(SPECIES, LaneCounter.start(threshold, 4));
    LongVector start5 = LongVector.broadcast(SPECIES, LaneCounter.start(threshold, 5));
    int query = from;
    for (; query + 1 < to; query += 2) {
      LongVector onesX = start0;
      LongVector twosX = start1;
      LongVector foursX = start2;
      LongVector eightsX = start3;
      LongVector sixteensX = start4;
      LongVector thirtyTwosX = start5;
      LongVector carryX = zero;
      LongVector onesY = start0;
      LongVector twosY = start1;
      LongVector foursY = start2;
      LongVector eightsY = start3;
      LongVector sixteensY = start4;
      LongVector thirtyTwosY = start5;
      LongVector carryY = zero;
      // With != the compiler leaves this loop whole; cut into strips, it spills the planes.
      for (int x = query * columns, end = x + columns; x != end; x += 8) {
        int y = x + columns;
        LongVector a = LongVector.fromArray(SPECIES, table, offsets[x]);
        LongVector b = LongVector.fromArray(SPECIES, table, offsets[x + 1]);
        LongVector twoA = a.and(b).or(a.or(b).and(onesX));
        onesX = a.lanewise(XOR, b).lanewise(XOR, onesX);
        a = LongVector.fromArray(SPECIES, table, offsets[x + 2]);
        b = LongVector.fromArray(SPECIES, table, offsets[x + 3]);
        LongVector twoB = a.and(b).or(a.or(b).and(onesX));
        onesX = a.lanewise(XOR, b).lanewise(XOR, onesX);
        LongVector fourA = twoA.and(twoB).or(twoA.or(twoB).and(twosX));
        twosX = twoA.lanewise(XOR, twoB).lanewise(XOR, twosX);
        a = LongVector.fromArray(SPECIES, table, offsets[x + 4]);
        b = LongVector.fromArray(SPECIES, table, offsets[x + 5]);
        twoA = a.and(b).or(a.or(b).and(onesX));
        onesX = a.lanewise(XOR, b).lanewise(XOR, onesX);
        a = LongVector.fromArray(SPECIES, table, offsets[x + 6]);
        b = LongVector.fromArray(SPECIES, table, offsets[x + 7]);
        twoB = a.and(b).or(a.or(b).and(onesX));
        onesX = a.lanewise(XOR, b).lanewise(XOR, onesX);
        LongVector fourB = twoA.and(twoB).or(twoA.or(twoB).and(twosX));
        twosX = twoA.lanewise(XOR, twoB).lanewise(XOR, twosX);
        a = fourA.and(fourB).or(fourA.or(fourB).and(foursX));
        foursX = fourA.lanewise(XOR, fourB).lanewise(XOR, foursX);
        b = eightsX.and(a);
        eightsX = eightsX.lanewise(XOR, a);
        a = sixteensX.and(b);
        sixteensX = sixteensX.lanewise(XOR, b);
        carryX = thirtyTwosX.and(a).or(carryX);
        thirtyTwosX = thirtyTwosX.lanewise(XOR, a);

        a = LongVector.fromArray(SPECIES, table, offsets[y]);
        b = LongVector.fromArray(SPECIES, table, offsets[y + 1]);
        twoA = a.and(b).or(a.or(b).and(onesY));
        onesY = a.lanewise(XOR, b).lanewise(XOR, onesY);
        a = LongVector.fromArray(SPECIES, table, offsets[y + 2]);
        b = LongVector.fromArray(SPECIES, table, offsets[y + 3]);
        twoB = a.and(b).or(a.or(b).and(onesY));
        onesY = a.lanewise(XOR, b).lanewise(XOR, onesY);
        fourA = twoA.and(twoB).or(twoA.or(twoB).and(twosY));
        twosY = twoA.lanewise(XOR, twoB).lanewise(XOR, twosY);
        a = LongVector.fromArray(SPECIES, table, offsets[y + 4]);
        b = LongVector.fromArray(SPECIES, table, offsets[y + 5]);
        twoA = a.and(b).or(a.or(b).and(onesY));
        onesY = a.lanewise(XOR, b).lanewise(XOR, onesY);
        a = LongVector.fromArray(SPECIES, table, offsets[y + 6]);
        b = LongVector.fromArray(SPECIES, table, offsets[y + 7]);
        twoB = a.and(b).or(a.or(b).and(onesY));
        onesY = a.lanewise(XOR, b).lanewise(XOR, onesY);
        fourB = twoA.and(twoB).or(twoA.or(twoB).and(twosY));
        twosY = twoA.lanewise(XOR, twoB).lanewise(XOR, twosY);
        a = fourA.and(fourB).or(fourA.or(fourB).and(foursY));
        foursY = fourA.lanewise(XOR, fourB).lanewise(XOR, foursY);
        b = eightsY.and(a);
        eightsY = eightsY.lanewise(XOR, a);
        a = sixteensY.and(b);
        sixteensY = sixteensY.lanewise(XOR, b);
        carryY = thirtyTwosY.and(a).or(carryY);
        thirtyTwosY = thirtyTwosY.lanewise(XOR, a);
      }
      carryX = carryX.lanewise(XOR, miss);
      carryY = carryY.lanewise(XOR, miss);
      if (!carryX.or(carryY).eq(zero).allTrue()) {
        carryX = carryX.and(LongVector.fromArray(SPECIES, SHOWN, shown(hidden + query)));
        carryY = carryY.and(LongVector.fromArray(SPECIES, SHOWN, shown(hidden + query + 1)));
        if (!carryX.or(carryY).eq(zero).allTrue()) {
          break;
        }
      }
    }
    return query;
  }
}
