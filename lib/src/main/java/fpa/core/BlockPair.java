package fpa.core;

/** Blocks first ≤ second, numbered (0,0), (0,1), (1,1), (0,2) and so on. */
@Internal
public record BlockPair(int first, int second) {
  public static long count(long blocks) {
    return blocks * (blocks + 1) / 2;
  }

  public static BlockPair at(long index) {
    long second = (long) Math.sqrt(2.0 * index) + 1;
    while (count(second) > index) {
      second--;
    }
    return new BlockPair((int) (index - count(second)), (int) second);
  }
}
