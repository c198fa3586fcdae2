package fpa.constructions;

import fpa.code.Checksums;
import static fpa.constructions.Parameters.D;
import static fpa.constructions.Parameters.LAMBDA;
import static fpa.constructions.Parameters.N;
import static fpa.constructions.Parameters.Q;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.Shape;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.recipe.Construction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first rows, in lexicographic order, of the first largest class of some {@link Checksums}. */
@Internal
public final class ChecksumRows extends FrequencyArray {
  static final Construction CHECKSUM =
      Construction.array("checksum")
          .form(N, LAMBDA, D, Q)
          .summary(
              "An average share of the words, all with the same power sums over GF(q). Two symbols"
                  + " at distance 4 need no q.")
          .example("checksum(n=9,lambda=3,d=4,q=3)")
          .builds(
              given ->
                  new ChecksumRows(
                      new Checksums(Parameters.shape(given), given.get(D), given.get(Q, 0))));

  /** The most counts in the table that numbers the rows, which is 64 MiB. */
  private static final int MAX_COUNTS = 1 << 23;

  private final Checksums checksums;
  private transient volatile @Nullable Index index;

  ChecksumRows(Checksums checksums) {
    super(checksums.shape(), checksums.share(checksums.shape().words()), checksums.d());
    if (!canIndex(checksums)) {
      throw new InputException(
          "numbering the rows is past the limit of "
              + MAX_COUNTS
              + " counts for (lambda + 1)^m compositions of "
              + checksums.classes()
              + " classes, and of 2^63 words");
    }
    this.checksums = checksums;
  }

  public static boolean canIndex(Checksums checksums) {
    Shape shape = checksums.shape();
    return Counting.saturatedPower(shape.lambda() + 1L, shape.symbols())
            <= MAX_COUNTS / Counting.saturated(checksums.classes())
        && shape.words().bitLength() < Long.SIZE;
  }

  @Override
  public RowReader reader() {
    Index known = index;
    known = known == null ? new Index(checksums) : known;
    index = known;
    return known::read;
  }

  private static final class Index {
    private final int base;
    private final int radix;
    private final int[][] terms;

    /**
     * For each composition, read in base λ + 1, how many of its words at the last places have each
     * class.
     */
    private final long[][] counts;

    private final int largest;

    Index(Checksums checksums) {
      Shape shape = checksums.shape();
      base = shape.lambda() + 1;
      radix = checksums.radix();
      terms = checksums.terms();
      counts =
          new long[(int) Counting.saturatedPower(base, shape.symbols())]
              [checksums.classes().intValueExact()];
      counts[0][0] = 1;
      for (int left = 1; left < counts.length; left++) {
        int place = shape.n();
        for (int digits = left; digits > 0; digits /= base) {
          place -= digits % base;
        }
        for (int symbol = 0, unit = 1; unit <= left; symbol++, unit *= base) {
          for (int sum = 0; left / unit % base > 0 && sum < counts[0].length; sum++) {
            counts[left][sum] += counts[left - unit][minus(sum, terms[place][symbol])];
          }
        }
      }
      long[] all = counts[counts.length - 1];
      largest =
          IntStream.range(0, all.length).reduce((a, b) -> all[b] > all[a] ? b : a).orElseThrow();
    }

    private int minus(int a, int b) {
      if (radix == 2 || b == 0) {
        return a ^ b;
      }
      return Math.floorMod(a - b, radix) + radix * minus(a / radix, b / radix);
    }

    void read(long rank, int[] row) {
      int left = counts.length - 1;
      int sum = largest;
      for (int place = 0; place < row.length; place++) {
        for (int symbol = 0, unit = 1; ; symbol++, unit *= base) {
          int rest = minus(sum, terms[place][symbol]);
          long starting = left / unit % base == 0 ? 0 : counts[left - unit][rest];
          if (rank < starting) {
            row[place] = symbol;
            left -= unit;
            sum = rest;
            break;
          }
          rank -= starting;
        }
      }
    }
  }
}
