package fpa.distance;

import fpa.array.RowBlock;

/**
 * Two blocks to compare, each with the number of its first row. They may be the same block.
 *
 * @param counts receives the pairs at each distance, unless it is empty
 */
record PairScan(
    RowBlock left,
    long leftStart,
    RowBlock right,
    long rightStart,
    Closest closest,
    long[] counts) {
  /** How the pairs are compared. */
  enum Layout {
    /** Pair by pair: the plain twin of the others, and the best for a few rows. */
    DIRECT,
    /** See {@link SlicedScan}. */
    SLICED,
    /** See {@link InvertedScan}. */
    INVERTED
  }

  /** The layout that costs least, by a rough count of cycles. */
  Layout cheapestLayout(int lanes) {
    double pairs = (double) left.rows() * right.rows();
    double direct = pairs * (2 + left.wordsPerRow());
    double inverted = InvertedScan.cycles(left, right);
    double sliced =
        counts.length > 0 ? Double.POSITIVE_INFINITY : SlicedScan.cycles(left, right, lanes);
    if (direct <= Math.min(inverted, sliced)) {
      return Layout.DIRECT;
    }
    return sliced <= inverted ? Layout.SLICED : Layout.INVERTED;
  }

  void run(Layout layout, LaneCounter counter) {
    switch (layout) {
      case DIRECT -> {
        for (int i = 0; i < left.rows(); i++) {
          compare(i, 0, right.rows());
        }
      }
      case SLICED -> new SlicedScan(this, counter).run();
      case INVERTED -> InvertedScan.run(this);
    }
  }

  /** The first right row that pairs with left row i: each pair is taken once, in order. */
  int firstPartner(int i) {
    return leftStart == rightStart ? i + 1 : 0;
  }

  /** How many left rows pair with a right row before the given one. */
  int leftRowsBefore(int rightEnd) {
    return leftStart == rightStart ? rightEnd - 1 : left.rows();
  }

  /** Compares left row i with right rows from…to − 1. */
  void compare(int i, int from, int to) {
    for (int j = Math.max(from, firstPartner(i)); j < to; j++) {
      offer(left.distance(i, right, j), i, j);
    }
  }

  void offer(int distance, int i, int j) {
    closest.offer(distance, leftStart + i, rightStart + j);
    if (counts.length > 0) {
      counts[distance]++;
    }
  }
}
