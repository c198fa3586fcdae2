package fpa.construct.builtin;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.Counting;
import fpa.core.Lazy;
import fpa.design.BlockCodes;
import fpa.group.Permutations;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The 1,771 sextets of the Golay code, each with its six tetrads labelled in the 360 even ways. Two
 * labellings differ on three tetrads or more. A tetrad meets those of another sextet in at most two
 * points, or else no matching of their tetrads shares more than ten.
 */
final class Sextets extends FrequencyArray {
  static final Construction SEXTETS =
      Construction.array("sextets")
          .form()
          .summary("637,560 rows of length 24 on 6 symbols at distance 12, from the Golay code.")
          .example("sextets()")
          .offers(n -> n == 24 ? List.of("sextets()") : List.of())
          .builds(given -> new Sextets());

  private static final int TETRADS = 6;
  private static final int LABELLINGS = 360;

  private final Lazy<List<int[]>> sextets = new Lazy<>(Sextets::list);

  private Sextets() {
    super(
        Composition.equal(24, 4),
        Counting.multinomial(4, 20)
            .divide(BigInteger.valueOf(TETRADS))
            .multiply(BigInteger.valueOf(LABELLINGS)),
        12);
  }

  /**
   * For each tetrad with the point 0, the rest of each octad through it. Each point gets its
   * tetrad's number.
   */
  private static List<int[]> list() {
    int[] octads =
        Arrays.stream(BlockCodes.golay(2).rows())
            .mapToInt(word -> Arrays.stream(word).reduce(0, (bits, bit) -> 2 * bits + bit))
            .filter(bits -> Integer.bitCount(bits) == 8)
            .sorted()
            .toArray();
    return IntStream.iterate(1, bits -> bits < 1 << 24, bits -> bits + 2)
        .filter(bits -> Integer.bitCount(bits) == 4)
        .mapToObj(
            tetrad -> {
              int[] through =
                  Arrays.stream(octads)
                      .filter(octad -> (octad & tetrad) == tetrad)
                      .map(octad -> octad ^ tetrad)
                      .toArray();
              return Permutations.of(
                  24,
                  point ->
                      IntStream.range(0, through.length)
                          .map(i -> (through[i] >> point & 1) * (i + 1))
                          .sum());
            })
        .toList();
  }

  @Override
  public RowReader reader() {
    List<int[]> all = sextets.get();
    RowReader even = new Alternating(TETRADS).reader();
    int[] labels = new int[TETRADS];
    return (index, row) -> {
      even.read(index % LABELLINGS, labels);
      int[] sextet = all.get((int) (index / LABELLINGS));
      Arrays.setAll(row, point -> labels[sextet[point]]);
    };
  }
}
