package fpa.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Hadamard matrices of order 4k from four symmetric circulants whose squares sum to 4kI. The first
 * rows are those that SageMath tabulates from M. Hall (k = 23, 29, 43) and S. London (k = 39); the
 * tests check each matrix.
 */
final class Williamson {
  /** Entries 0…(k − 1)/2 of each first row; symmetry gives the rest. */
  private static final Map<Integer, List<String>> HALF_ROWS =
      Map.of(
          23, List.of("++---+---+-+", "+-++-++--+++", "+++---++-+-+", "+++-+++-+---"),
          29, List.of("+++---++--+-+--", "+-+---++--+-+++", "++++-++-+---+++", "++--+--+-+++-++"),
          39,
              List.of(
                  "+++--+-+-----+--++--",
                  "+++--++-+---+-+--+--",
                  "++++---+--++----+-+-",
                  "+---++-+-+-----+++-+"),
          43,
              List.of(
                  "++---++++-+--+--++----",
                  "+++-+-++--+-+-++++-+--",
                  "++-++++++----+-+--++-+",
                  "+---++--++++-+-+++-++-"));

  /** The signs of quaternion multiplication; block (i,j) is ± circulant i xor j. */
  private static final List<String> BLOCK_SIGNS = List.of("++++", "-+-+", "-++-", "--++");

  private Williamson() {}

  static Optional<Hadamard.Signs> of(int k) {
    return Optional.ofNullable(HALF_ROWS.get(k))
        .map(
            halves ->
                (row, column) -> {
                  int offset = Math.abs(row % k - column % k);
                  return halves.get((row / k) ^ (column / k)).charAt(Math.min(offset, k - offset))
                      != BLOCK_SIGNS.get(row / k).charAt(column / k);
                });
  }
}
