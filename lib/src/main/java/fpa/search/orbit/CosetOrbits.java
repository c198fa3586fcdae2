package fpa.search.orbit;

import fpa.code.BinarySpan;
import fpa.code.SelfOrthogonalCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cosets of a self-orthogonal code in which every weight is n/2 modulo 4, in orbits of a power
 * of its shift. They hold twice the usual share of the balanced words. All lie in one coset of the
 * dual, so a coset is known by its coordinates in the dual modulo the code.
 */
final class CosetOrbits implements ConflictGraph {
  /** More trials gain more than larger ones. */
  private static final int MAX_ORBITS = 1 << 12;

  private final SelfOrthogonalCode code;
  private final Effort effort;
  private final BinarySpan quotient;
  private final long origin;

  /** What the shift does to a difference of cosets, and to the origin. */
  private final int[] turned;

  private final int turnedOrigin;

  /** 1 for each difference that holds a word lighter than d. */
  private final byte[] close;

  private final List<int[]> orbits = new ArrayList<>();
  private final int[] firsts;
  private final int[] sizes;
  private final long[] @Nullable [] rows;

  /** Keeps the orbits whose own distance is at least d. */
  CosetOrbits(SelfOrthogonalCode code, int d, int power, Effort effort) {
    this.code = code;
    this.effort = effort;
    BinarySpan others = BinarySpan.EMPTY;
    for (int place = 0; place < code.length(); place++) {
      others = others.with(code.span().reduced(code.span().withProducts(1L << place, row -> 0)));
    }
    quotient = others;
    // Adding a word c changes the weight of x by wt(c) − 2x·c.
    origin = code.span().withProducts(0, row -> Long.bitCount(row) / 2);
    turnedOrigin = coordinates(code.shifted(origin) ^ origin);
    turned = new int[1 << quotient.dimension()];
    for (int t = 1; t < turned.length; t++) {
      int rest = t & (t - 1);
      turned[t] =
          rest == 0 ? coordinates(code.shifted(quotient.word(t))) : turned[rest] ^ turned[t ^ rest];
    }
    close = closeDifferences(d);
    collect(power);
    firsts = orbits.stream().mapToInt(orbit -> orbit[0]).toArray();
    sizes =
        orbits.stream().mapToInt(orbit -> orbit.length * code.balanced(word(orbit[0]))).toArray();
    rows = new long[firsts.length][];
    effort.spend(20L * turned.length + ((long) firsts.length << code.span().dimension()) / 2);
  }

  private int coordinates(long word) {
    return quotient.coordinates(code.span().reduced(word));
  }

  private long word(int coset) {
    return origin ^ quotient.word(coset);
  }

  private byte[] closeDifferences(int d) {
    byte[] marks = new byte[turned.length];
    BitSet seen = new BitSet();
    for (int first = 0; first < marks.length; first = seen.nextClearBit(first)) {
      boolean far = code.isFar(quotient.word(first), d);
      effort.spend(40 + (1L << code.span().dimension()) / (far ? 2 : 8));
      for (int t = first; !seen.get(t); t = turned[t]) {
        seen.set(t);
        marks[t] = (byte) (far ? 0 : 1);
      }
    }
    return marks;
  }

  private void collect(int power) {
    BitSet seen = new BitSet();
    for (int first = 0;
        first < turned.length && orbits.size() < MAX_ORBITS;
        first = seen.nextClearBit(first + 1)) {
      if ((Long.bitCount(word(first)) - code.length() / 2) % 4 == 0) {
        IntStream.Builder orbit = IntStream.builder();
        boolean apart = true;
        for (int coset = first; !seen.get(coset); coset = next(coset, power)) {
          seen.set(coset);
          orbit.add(coset);
          apart &= coset == first || close[coset ^ first] == 0;
        }
        if (apart) {
          orbits.add(orbit.build().toArray());
        }
      }
    }
  }

  private int next(int coset, int power) {
    for (int i = 0; i < power; i++) {
      coset = turned[coset] ^ turnedOrigin;
    }
    return coset;
  }

  /** A word from each coset of some orbits. */
  long[] shifts(int[] chosen) {
    return Arrays.stream(chosen)
        .flatMap(orbit -> Arrays.stream(orbits.get(orbit)))
        .mapToLong(this::word)
        .toArray();
  }

  @Override
  public int count() {
    return firsts.length;
  }

  @Override
  public int size(int orbit) {
    return sizes[orbit];
  }

  @Override
  public int width() {
    return (count() + 63) / 64;
  }

  @Override
  public long[] row(int orbit) {
    long[] row = rows[orbit];
    if (row == null) {
      row = new long[width()];
      for (int coset : orbits.get(orbit)) {
        for (int word = 0; word < row.length; word++) {
          row[word] |= closeTo(coset, 64 * word, Math.min(count(), 64 * word + 64));
        }
      }
      effort.spend((long) orbits.get(orbit).length * count());
      rows[orbit] = row;
    }
    return row;
  }

  private long closeTo(int coset, int from, int to) {
    long bits = 0;
    for (int other = to - 1; other >= from; other--) {
      bits = 2 * bits + close[coset ^ firsts[other]];
    }
    return bits;
  }
}
