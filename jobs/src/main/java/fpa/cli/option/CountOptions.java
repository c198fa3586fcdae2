package fpa.cli.option;

import static java.util.Objects.requireNonNull;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.distance.Verifier;
import fpa.format.input.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give each symbol a count of its own. */
@Internal
public final class CountOptions {
  private static final String ANY = "any";

  @Option(
      names = "--counts",
      order = 2,
      paramLabel = "C",
      split = ",",
      description =
          "How often a row holds each symbol, such as 5,4,3. A check of an array also takes 'any'.")
  List<String> counts = new ArrayList<>();

  @Option(
      names = "--weight",
      order = 2,
      paramLabel = "W",
      description = "Two symbols, with W ones: the counts N - W and W.")
  @Nullable Integer weight;

  public boolean isGiven() {
    return weight != null || !counts.isEmpty();
  }

  /** Whether any one composition will do. */
  public boolean isAny() {
    return weight == null && counts.equals(List.of(ANY));
  }

  /**
   * The counts without zeros, which must agree with the length if that is given. The note goes to
   * the writer.
   */
  public Composition composition(@Nullable Integer n, PrintWriter err) {
    int[] all = counts.stream().mapToInt(CountOptions::count).toArray();
    if (weight != null) {
      if (n == null && all.length == 0) {
        throw new InputException("--weight needs --n N, the length of a row");
      }
      int length =
          InputException.inRange(
              "n",
              n == null ? Arrays.stream(all).asLongStream().sum() : n,
              1,
              Composition.MAX_LENGTH);
      int[] binary = {
        length - InputException.inRange("--weight, for n = " + length + ",", weight, 0, length),
        weight
      };
      if (all.length > 0 && !Arrays.equals(all, binary)) {
        throw new InputException(
            "--counts "
                + String.join(",", counts)
                + " disagrees with --weight "
                + weight
                + ", which is the counts "
                + binary[0]
                + ","
                + weight);
      }
      all = binary;
    }
    Composition composition =
        Composition.of(Arrays.stream(all).filter(count -> count > 0).toArray());
    if (composition.symbols() < all.length) {
      err.println(
          "fpa: note: a count of 0 is dropped, which leaves the counts "
              + composition
              + " for the symbols from 0");
    }
    return n == null ? composition : composition.requireLength(n);
  }

  private static int count(String text) {
    if (!text.strip().matches("[+-]?[0-9]{1,9}")) {
      throw new InputException("--counts takes numbers such as 5,4,3, not " + Text.shown(text));
    }
    int count = Integer.parseInt(text.strip());
    if (count < 0) {
      throw new InputException("--counts has the negative count " + count);
    }
    return count;
  }

  /** A verifier that requires these counts of rows of length n, if any are given. */
  public Verifier require(Verifier verifier, int n, PrintWriter err) {
    return !isGiven()
        ? verifier
        : isAny()
            ? verifier.withCounts()
            : verifier.requiring(composition(weight == null ? null : Integer.valueOf(n), err));
  }

  /** Refutes an array of other counts, if any are given. */
  public void require(String name, Composition has, PrintWriter err) {
    Composition wanted =
        isGiven() && !isAny()
            ? composition(weight == null ? null : Integer.valueOf(has.n()), err)
            : has;
    if (!wanted.equals(has)) {
      throw new RefutedException(name + " has the counts " + has + ", and not " + wanted);
    }
  }

  /**
   * Keeps these counts in any order, or this weight at any length, and the length if it is given.
   */
  public Predicate<Composition> filter(@Nullable Integer n, PrintWriter err) {
    if (!isGiven() || isAny()) {
      return each -> n == null || each.n() == n;
    }
    if (n == null && counts.isEmpty()) {
      int ones =
          InputException.inRange("--weight", requireNonNull(weight), 0, Composition.MAX_LENGTH);
      return each -> each.symbols() == 2 && (each.count(0) == ones || each.count(1) == ones);
    }
    Composition falling = composition(n, err).sorted();
    return each -> each.sorted().equals(falling);
  }
}
