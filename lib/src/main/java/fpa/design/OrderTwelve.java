package fpa.design;

import fpa.array.UserMatrix;
import fpa.core.Internal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Five orthogonal Latin squares of order 12, from a difference matrix over Z_2 × Z_6, as Johnson,
 * Dulmage and Mendelsohn first found them. The element (a, b) is written 6a + b.
 */
@Internal
public final class OrderTwelve {
  /** With a row of zeros, any two of these differ by each element once. */
  private static final int[][] ROWS = {
    {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11},
    {0, 2, 1, 6, 8, 7, 10, 9, 11, 4, 3, 5},
    {0, 3, 8, 10, 1, 9, 2, 6, 5, 7, 11, 4},
    {0, 4, 10, 9, 7, 1, 11, 5, 3, 2, 8, 6},
    {0, 8, 6, 4, 3, 10, 9, 11, 2, 5, 1, 7}
  };

  private OrderTwelve() {}

  public static Squares squares() {
    return Squares.checked(
        new UserMatrix(
            "the squares of order 12",
            Arrays.stream(ROWS)
                .flatMapToInt(Arrays::stream)
                .mapToObj(
                    x ->
                        IntStream.range(0, 12)
                            .map(y -> (x / 6 + y / 6) % 2 * 6 + (x + y) % 6)
                            .toArray())
                .toArray(int[][]::new)));
  }
}
