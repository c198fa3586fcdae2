package fpa.code;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A word of weight at most 2w is the difference of two vectors of weight at most w with the same
 * syndrome. This is the quicker proof for codes with few checks. Syndromes are known by a hash,
 * whose collisions can only make the distance seem smaller.
 */
final class SyndromeCollisions implements DistanceProof {
  private static final int MAX_STORED = 1 << 22;

  /** A lookup costs about so many additions. */
  private static final int LOOKUP = 4;

  private final Echelon code;
  private final int q;
  private final PackedVectors vectors;
  private long[][][] columns = new long[0][][];
  private long[] table = new long[0];
  private int proved = 1;
  private int lightest = Integer.MAX_VALUE;

  SyndromeCollisions(Echelon code) {
    this.code = code;
    this.q = code.field().order();
    this.vectors = new PackedVectors(code.field(), code.length() - code.rank());
  }

  @Override
  public int proved() {
    return proved;
  }

  @Override
  public int lightest() {
    return lightest;
  }

  private double ball(int radius) {
    return IntStream.rangeClosed(0, radius)
        .mapToDouble(w -> (q - 1) * PackedVectors.monicCombinations(q, code.length(), w))
        .sum();
  }

  @Override
  public double costOf(int weight) {
    double stored = ball((weight - 1) / 2);
    return stored > MAX_STORED
        ? Double.POSITIVE_INFINITY
        : LOOKUP * (stored + PackedVectors.monicCombinations(q, code.length(), weight / 2));
  }

  @Override
  public void step(int wanted) {
    if (proved == 1) {
      int[][] checks = code.dual();
      columns =
          vectors.multiples(
              IntStream.range(0, code.length())
                  .mapToObj(
                      place -> Arrays.stream(checks).mapToInt(check -> check[place]).toArray())
                  .toArray(int[][]::new),
              q);
      table = new long[4];
      insert(hash(new long[vectors.words]));
    }
    int weight = (proved + 1) / 2;
    boolean distinct;
    if (proved % 2 == 1) {
      distinct = vectors.combinations(columns, weight, true, sum -> table[slot(hash(sum))] == 0);
    } else {
      long[] old = table;
      table = new long[4 * Integer.highestOneBit((int) ball(weight))];
      Arrays.stream(old).filter(hash -> hash != 0).forEach(this::insert);
      distinct = vectors.combinations(columns, weight, false, sum -> insert(hash(sum)));
    }
    if (distinct) {
      proved++;
    } else {
      lightest = proved;
    }
  }

  private static long hash(long[] syndrome) {
    long hash = 0;
    for (long word : syndrome) {
      hash = (hash ^ word) * 0x9E3779B97F4A7C15L;
      hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash | 1;
  }

  private boolean insert(long hash) {
    int slot = slot(hash);
    boolean free = table[slot] == 0;
    table[slot] = hash;
    return free;
  }

  private int slot(long hash) {
    int slot = (int) (hash >>> 32) & (table.length - 1);
    while (table[slot] != 0 && table[slot] != hash) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
