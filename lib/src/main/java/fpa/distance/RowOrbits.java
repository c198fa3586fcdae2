package fpa.distance;

import fpa.array.RowBlock;
import fpa.core.Blocks;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.distance.kernel.NumberedRows;
import fpa.distance.pack.Census;
import fpa.distance.pack.Piece;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The orbits of an array's rows under some symmetries, after proving that each maps every row to a
 * row. The rows stay with the workers, which match them with their images in a shuffle. This
 * process holds one number for each.
 */
final class RowOrbits {
  /** The words of the rows that one task matches, which should fit in a cache. */
  private static final int WORDS_PER_TASK = 1 << 18;

  /** A shuffle has a share for each piece and task, so huge arrays get larger tasks. */
  private static final int MOST_TASKS = 4096;

  private final Blocks<Piece> pieces;
  private final long[] starts;
  private final int width;

  /** A union–find forest whose roots are the least rows. */
  private final int[] parents;

  private int firstRepeated = ImageMatch.NO_ROW;

  RowOrbits(Blocks<Piece> pieces, Census census, int wordsPerRow) {
    this.pieces = pieces;
    this.starts = census.starts();
    this.width = wordsPerRow;
    this.parents = IntStream.range(0, Math.toIntExact(census.rows())).toArray();
  }

  /** Whether this process has room for the forest of so many rows. */
  static boolean fit(long rows) {
    return rows <= 1 << 30 && 8 * rows < Runtime.getRuntime().maxMemory();
  }

  /** Joins each row to its image, and refuses a symmetry under which some row has none. */
  void close(int[] symmetry, int number) {
    int tasks =
        (int) Math.min(MOST_TASKS, Counting.ceilDiv((long) parents.length * width, WORDS_PER_TASK));
    int[] firstLost = {ImageMatch.NO_ROW};
    pieces.shuffle(
        new Blocks.Stage("prove symmetry " + number, "", 0),
        new ImageDealer(symmetry, starts, tasks, 2 + 2.0 / width),
        () -> new ImageMatch(width, 8L * (parents.length / tasks + 1)),
        matched -> {
          firstRepeated = Math.min(firstRepeated, matched[0]);
          firstLost[0] = Math.min(firstLost[0], matched[1]);
          for (int at = 2; at < matched.length; at += 2) {
            int a = root(matched[at]);
            int b = root(matched[at + 1]);
            parents[Math.max(a, b)] = Math.min(a, b);
          }
          return true;
        });
    if (firstLost[0] != ImageMatch.NO_ROW) {
      throw new InputException(
          "generator "
              + number
              + " is no symmetry of the array: it takes row "
              + (firstLost[0] + 1)
              + " to a word that is not a row");
    }
  }

  private int root(int row) {
    while (parents[row] != row) {
      parents[row] = parents[parents[row]];
      row = parents[row];
    }
    return row;
  }

  /**
   * The rows to compare with all after them. The first row that has a closest partner is the least
   * of its orbit, since a symmetry would take the pair to one with an earlier row. That needs
   * distinct rows; otherwise the first row that is repeated is enough.
   */
  int[] representatives() {
    return firstRepeated != ImageMatch.NO_ROW
        ? new int[] {firstRepeated}
        : IntStream.range(0, parents.length).filter(row -> parents[row] == row).toArray();
  }

  /** The rows with these increasing numbers. */
  NumberedRows fetch(int[] numbers) {
    return new NumberedRows(
        RowBlock.joined(
            pieces.summarize(
                new Fetch(numbers, starts, 8L * width * (numbers.length / starts.length + 1)))),
        0,
        Arrays.stream(numbers).asLongStream().toArray());
  }

  private record Fetch(int[] numbers, long[] starts, long resultBytes)
      implements Blocks.Summarizer<Piece, RowBlock> {
    @Override
    public RowBlock apply(Piece piece) {
      int start = (int) starts[piece.index()];
      int[] own =
          Arrays.stream(numbers)
              .map(row -> row - start)
              .filter(row -> row >= 0 && row < piece.block().rows())
              .toArray();
      return piece.block().select(own, 0, own.length);
    }
  }
}
