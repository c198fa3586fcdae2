package fpa.distance.kernel;

/** The twin of the vector kernel, on one 64-bit word. */
final class ScalarLaneCounter implements LaneCounter {
  @Override
  public int words() {
    return 1;
  }

  @Override
  public int firstHit(
      long[] table,
      int[] offsets,
      int columns,
      int from,
      int to,
      int threshold,
      boolean below,
      long[] high,
      long[] hits) {
    int highPlanes = LaneCounter.highPlanes(threshold);
    long miss = below ? -1 : 0;
    for (int query = from; query < to; query++) {
      long ones = LaneCounter.start(threshold, 0);
      long twos = LaneCounter.start(threshold, 1);
      long fours = LaneCounter.start(threshold, 2);
      long eights = LaneCounter.start(threshold, 3);
      long sixteens = LaneCounter.start(threshold, 4);
      long thirtyTwos = LaneCounter.start(threshold, 5);
      for (int p = 0; p < highPlanes; p++) {
        high[p] = LaneCounter.start(threshold, REGISTER_PLANES + p);
      }
      long reached = 0;
      int end = (query + 1) * columns;
      for (int chunk = query * columns; chunk < end; chunk += 64) {
        long carry = 0;
        for (int at = chunk; at < Math.min(end, chunk + 64); at += 4) {
          long a = table[offsets[at]];
          long b = table[offsets[at + 1]];
          long c = table[offsets[at + 2]];
          long d = table[offsets[at + 3]];
          long twoA = majority(ones, a, b);
          ones ^= a ^ b;
          long twoB = majority(ones, c, d);
          ones ^= c ^ d;
          long four = majority(twos, twoA, twoB);
          twos ^= twoA ^ twoB;
          long eight = fours & four;
          fours ^= four;
          long sixteen = eights & eight;
          eights ^= eight;
          long thirtyTwo = sixteens & sixteen;
          sixteens ^= sixteen;
          carry |= thirtyTwos & thirtyTwo;
          thirtyTwos ^= thirtyTwo;
        }
        for (int p = 0; p < highPlanes; p++) {
          long plane = high[p];
          high[p] = plane ^ carry;
          carry &= plane;
        }
        reached |= carry;
      }
      if (reached != miss) {
        hits[0] = reached ^ miss;
        return query;
      }
    }
    return to;
  }

  private static long majority(long a, long b, long c) {
    return (b & c) | (a & (b ^ c));
  }
}
