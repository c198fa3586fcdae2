package fpa.code;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One information set, for a code that a shift within blocks keeps. If the set has at most s places
 * of any block of b, then some shift of a word of weight w has at most w·s/b entries there. So only
 * the words with that few need be seen.
 */
final class ShiftedSet implements DistanceProof {
  private final Echelon set;
  private final int block;
  private final int mostOfBlock;

  /** Its places after the last whole block, which no shift moves. */
  private final int unmoved;

  private int seen;
  private int lightest = Integer.MAX_VALUE;

  ShiftedSet(Echelon code, int block) {
    this.block = block;
    int blocks = code.length() / block;
    set =
        Echelon.of(
            code.field(),
            code.rows(),
            IntStream.range(0, code.length())
                .map(i -> i < blocks * block ? i % blocks * block + i / blocks : i)
                .toArray());
    int[] held = new int[blocks + 1];
    Arrays.stream(set.pivots()).forEach(place -> held[place / block]++);
    mostOfBlock = Arrays.stream(held, 0, blocks).reduce(1, Math::max);
    unmoved = held[blocks];
  }

  @Override
  public int proved() {
    return proved(seen);
  }

  private int proved(int entries) {
    return entries == set.rank()
        ? Integer.MAX_VALUE
        : Math.max(entries + 1, -Math.floorDiv((unmoved - entries - 1) * block, mostOfBlock));
  }

  @Override
  public int lightest() {
    return lightest;
  }

  @Override
  public double costOf(int weight) {
    double cost = 0;
    for (int entries = seen; proved(entries) < weight; entries++) {
      cost +=
          LightWords.cost(set.field().order(), set.rank(), set.length() - set.rank(), entries + 1);
    }
    return cost;
  }

  @Override
  public void step(int wanted) {
    lightest = new LightWords(set).lightest(++seen, lightest, wanted);
  }
}
