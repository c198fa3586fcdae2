package fpa.code;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear code with at least two words, and a distance that is proved. */
@Internal
public final class LinearCode implements Serializable {
  public static final int MAX_LENGTH = 256;
  public static final int MAX_ORDER = 256;

  /** The most vectors for one step of a proof, which take about a second. */
  public static final double PROOF_BUDGET = 1e8;

  final Echelon basis;
  private final int distance;

  LinearCode(Echelon basis, int distance) {
    if (basis.rank() == 0) {
      throw new InputException("the code has no word but zero");
    }
    this.basis = basis;
    this.distance = distance;
  }

  static void requireSmall(Field field, int n) {
    InputException.inRange("q, for a linear code,", field.order(), 2, MAX_ORDER);
    InputException.inRange("the length of a linear code", n, 1, MAX_LENGTH);
  }

  /**
   * The span of some rows, which a shift within blocks of this length keeps. Its distance is exact,
   * unless the proof of that would be too long.
   */
  static LinearCode measured(Field field, int[][] rows, int block) {
    requireSmall(field, rows[0].length);
    Echelon basis = new LinearCode(Echelon.of(field, rows), 1).basis;
    return new LinearCode(basis, DistanceProofs.of(basis, block).distance(1, PROOF_BUDGET));
  }

  public Field field() {
    return basis.field();
  }

  public int length() {
    return basis.length();
  }

  public int dimension() {
    return basis.rank();
  }

  public int distance() {
    return distance;
  }

  /** The words that end in zeros after n places, without those zeros. */
  public LinearCode shortened(int n) {
    InputException.inRange("n", n, 1, length());
    Echelon fromRight =
        Echelon.of(
            field(),
            basis.rows(),
            IntStream.range(0, length()).map(i -> length() - 1 - i).toArray());
    return cut(
        IntStream.range(0, dimension())
            .filter(i -> fromRight.pivots()[i] < n)
            .mapToObj(i -> fromRight.rows()[i]),
        n,
        distance);
  }

  /** The first n places of every word. */
  public LinearCode punctured(int n) {
    InputException.inRange("n", n, length() - distance + 1, length());
    return cut(Arrays.stream(basis.rows()), n, distance - (length() - n));
  }

  private LinearCode cut(Stream<int[]> rows, int n, int proved) {
    return new LinearCode(
        Echelon.of(
            field(),
            Stream.concat(Stream.of(new int[n]), rows.map(row -> Arrays.copyOf(row, n)))
                .toArray(int[][]::new)),
        proved);
  }

  /** Each word with one more entry, which makes its sum zero. */
  public LinearCode extended() {
    requireSmall(field(), length() + 1);
    return cut(
        Arrays.stream(basis.rows())
            .map(
                row ->
                    IntStream.concat(Arrays.stream(row), IntStream.of(field().negate(sum(row))))
                        .toArray()),
        length() + 1,
        field().order() == 2 ? distance + distance % 2 : distance);
  }

  private int sum(int[] row) {
    return Arrays.stream(row).reduce(0, field()::add);
  }

  /**
   * Whether the sum of all places is a check. It is then the same for all words of a composition.
   */
  public boolean sumsToZero() {
    return Arrays.stream(basis.rows()).allMatch(row -> sum(row) == 0);
  }

  /** The checks that tell the words of one composition apart. */
  public int checks() {
    return length() - dimension() - (sumsToZero() ? 1 : 0);
  }

  /** The code with its places scaled by a {@link FullCheck}, so that it {@link #sumsToZero}. */
  public Optional<LinearCode> scaledToSumZero() {
    return FullCheck.of(basis).map(this::scaled);
  }

  private LinearCode scaled(int[] factors) {
    return cut(
        Arrays.stream(basis.rows())
            .map(
                row ->
                    IntStream.range(0, length())
                        .map(place -> field().multiply(row[place], factors[place]))
                        .toArray()),
        length(),
        distance);
  }

  /**
   * A distance that words of these cosets keep. Two of them lie in a translate of the span of the
   * code and of the difference of their shifts.
   */
  public int distanceWith(int[][] shifts) {
    double budget = Math.min(PROOF_BUDGET, 20 * PROOF_BUDGET / shifts.length / shifts.length);
    int least = distance;
    for (int second = 1; second < shifts.length; second++) {
      for (int first = 0; first < second; first++) {
        int[] difference = shifts[second].clone();
        Echelon.addMultiple(field(), difference, field().negate(1), shifts[first]);
        Echelon span = basis.with(difference);
        if (span.rank() == dimension()) {
          throw new InputException(
              "shifts " + (first + 1) + " and " + (second + 1) + " give the same coset");
        }
        least = Math.min(least, DistanceProofs.of(span, 1).distance(1, budget));
      }
    }
    return least;
  }

  /**
   * Construction X: each coset of a subcode gets its own word of the tail. A word in the subcode
   * has the subcode's weight, and any other has that of the code and of the tail.
   */
  public LinearCode lengthened(LinearCode subcode, LinearCode tail) {
    if (!subcode.field().equals(field())
        || !tail.field().equals(field())
        || subcode.length() != length()
        || rank(Stream.concat(Arrays.stream(basis.rows()), Arrays.stream(subcode.basis.rows())))
            > dimension()) {
      throw new InputException(
          "the subcode must lie in the code, and the tail be over the same field");
    }
    if (tail.dimension() < dimension() - subcode.dimension()) {
      throw new InputException(
          "the tail needs dimension "
              + (dimension() - subcode.dimension())
              + ", and has "
              + tail.dimension());
    }
    requireSmall(field(), length() + tail.length());
    List<int[]> rows = new ArrayList<>(Arrays.asList(subcode.basis.rows()));
    // A subspace's pivots are among those of the whole, so the rows of the others complete its
    // basis.
    for (int i = 0; i < dimension(); i++) {
      if (Arrays.binarySearch(subcode.basis.pivots(), basis.pivots()[i]) < 0) {
        rows.add(
            IntStream.concat(
                    Arrays.stream(basis.rows()[i]),
                    Arrays.stream(tail.basis.rows()[rows.size() - subcode.dimension()]))
                .toArray());
      }
    }
    return cut(
        rows.stream(),
        length() + tail.length(),
        Math.min(subcode.distance, distance + tail.distance));
  }

  private int rank(Stream<int[]> rows) {
    return field().rank(rows.toArray(int[][]::new));
  }

  /** A basis. */
  public int[][] generators() {
    return basis.rows();
  }
}
