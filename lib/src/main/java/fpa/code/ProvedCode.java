package fpa.code;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.field.Field;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear code with at least two words, and a distance that is proved. */
@Internal
public final class ProvedCode implements Serializable {
  public static final int MAX_LENGTH = 256;
  public static final int MAX_ORDER = 256;

  /** The most vectors for one step of a proof, which take about a second. */
  private static final double PROOF_BUDGET = 1e8;

  private static final int SCALING_STEPS = 1 << 17;

  final Echelon basis;
  private final int distance;

  ProvedCode(Echelon basis, int distance) {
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

  /** The span of some rows. Its distance is exact, unless the proof of that would be too long. */
  static ProvedCode measured(Field field, int[][] rows) {
    requireSmall(field, rows[0].length);
    Echelon basis = new ProvedCode(Echelon.of(field, rows), 1).basis;
    return new ProvedCode(basis, DistanceProof.distance(basis, 1, PROOF_BUDGET));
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
  public ProvedCode shortened(int n) {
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
  public ProvedCode punctured(int n) {
    InputException.inRange("n", n, length() - distance + 1, length());
    return cut(Arrays.stream(basis.rows()), n, distance - (length() - n));
  }

  private ProvedCode cut(Stream<int[]> rows, int n, int proved) {
    return new ProvedCode(
        Echelon.of(
            field(),
            Stream.concat(Stream.of(new int[n]), rows.map(row -> Arrays.copyOf(row, n)))
                .toArray(int[][]::new)),
        proved);
  }

  /** Each word with one more entry, which makes its sum zero. */
  public ProvedCode extended() {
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

  /**
   * The code with its places scaled so that it {@link #sumsToZero}, by the first check without a
   * zero that a seeded walk meets.
   */
  public Optional<ProvedCode> scaledToSumZero() {
    int[][] checks = basis.dual();
    int[] check = new int[length()];
    Arrays.stream(checks).forEach(row -> Echelon.addMultiple(field(), check, 1, row));
    int[] own = basis.others();
    int q = field().order();
    Random random = new Random(1);
    for (int step = 0; Arrays.stream(check).anyMatch(entry -> entry == 0); step++) {
      if (step == SCALING_STEPS || q == 2 || checks.length == 0) {
        return Optional.empty();
      }
      int row = random.nextInt(checks.length);
      Echelon.addMultiple(
          field(),
          check,
          field().subtract(1 + random.nextInt(q - 1), check[own[row]]),
          checks[row]);
    }
    return Optional.of(
        cut(
            Arrays.stream(basis.rows())
                .map(
                    row ->
                        IntStream.range(0, length())
                            .map(place -> field().multiply(row[place], check[place]))
                            .toArray()),
            length(),
            distance));
  }

  /**
   * Construction X: each coset of a subcode gets its own word of the tail. A word in the subcode
   * has the subcode's weight, and any other has that of the code and of the tail.
   */
  public ProvedCode lengthened(ProvedCode subcode, ProvedCode tail) {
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
}
