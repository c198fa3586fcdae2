package fpa.array;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How often a row holds each of the symbols 0…m − 1. The counts keep their order. A {@link Shape}
 * is the case where all are equal.
 */
public final class Composition implements Serializable {
  /** The longest row, so that a symbol fits in 16 bits. */
  public static final int MAX_LENGTH = 65_536;

  private final int n;
  private final int symbols;

  /** One count stands for all where they are equal. */
  private final int[] counts;

  private Composition(int n, int symbols, int... counts) {
    this.n = n;
    this.symbols = symbols;
    this.counts = counts;
  }

  /** Symbol i occurs as often as the i-th count says. Each is at least 1. */
  public static Composition of(int... counts) {
    long sum = 0;
    boolean equal = true;
    for (int count : counts) {
      sum += InputException.inRange("a count", count, 1, MAX_LENGTH);
      equal &= count == counts[0];
    }
    int n = InputException.inRange("the sum of the counts", sum, 1, MAX_LENGTH);
    return new Composition(n, counts.length, Arrays.copyOf(counts, equal ? 1 : counts.length));
  }

  public static Composition of(Shape shape) {
    return equal(shape.n(), shape.lambda());
  }

  /** Binary rows with so many ones: the counts n − weight and weight. */
  public static Composition ofWeight(int n, int weight) {
    InputException.inRange("n", n, 2, MAX_LENGTH);
    return of(n - InputException.inRange("the weight", weight, 1, n - 1), weight);
  }

  /**
   * Each of n/λ symbols λ times.
   *
   * @hidden
   */
  @Internal
  public static Composition equal(int n, int lambda) {
    InputException.inRange("n", n, 1, MAX_LENGTH);
    if (lambda < 1) {
      throw new InputException("lambda must be at least 1, but is " + lambda);
    }
    if (n % lambda != 0) {
      throw new InputException("lambda = " + lambda + " does not divide n = " + n);
    }
    return new Composition(n, n / lambda, lambda);
  }

  /**
   * Those of length n with equal counts, by increasing λ.
   *
   * @hidden
   */
  @Internal
  public static List<Composition> equalOfLength(int n) {
    return Arrays.stream(Counting.divisors(n)).mapToObj(lambda -> equal(n, lambda)).toList();
  }

  /**
   * So many places, shared among at most m symbols as evenly as can be.
   *
   * @hidden
   */
  @Internal
  public static Composition even(int places, int m) {
    return of(
        IntStream.range(0, Math.min(places, m))
            .map(symbol -> (places + m - 1 - symbol) / m)
            .toArray());
  }

  /**
   * Reads what {@link #toString} writes.
   *
   * @hidden
   */
  @Internal
  public static Composition parse(String text) {
    String[] fields = text.split(",", -1);
    int[] counts = new int[fields.length];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = Integer.parseInt(fields[i]);
    }
    return of(counts);
  }

  /**
   * Reads a length and what {@link #lambdaOrCounts} writes.
   *
   * @hidden
   */
  @Internal
  public static Composition parse(int n, String lambdaOrCounts) {
    return lambdaOrCounts.indexOf(',') < 0
        ? equal(n, Integer.parseInt(lambdaOrCounts))
        : parse(lambdaOrCounts).requireLength(n);
  }

  /**
   * Itself, unless its length is another.
   *
   * @hidden
   */
  @Internal
  public Composition requireLength(int length) {
    if (length != n) {
      throw new InputException(
          "the counts " + this + " sum to " + n + ", and not to n = " + length);
    }
    return this;
  }

  /** The length of a row. */
  public int n() {
    return n;
  }

  /** The number m of symbols. */
  public int symbols() {
    return symbols;
  }

  public int count(int symbol) {
    Objects.checkIndex(symbol, symbols);
    return counts[hasEqualCounts() ? 0 : symbol];
  }

  public int[] counts() {
    int[] all = Arrays.copyOf(counts, symbols);
    Arrays.fill(all, counts.length, symbols, counts[0]);
    return all;
  }

  public boolean hasEqualCounts() {
    return counts.length == 1;
  }

  /**
   * The same as a shape.
   *
   * @throws InputException if the counts differ
   */
  public Shape shape() {
    return new Shape(n, lambda());
  }

  /**
   * The one count. It refuses counts that differ.
   *
   * @hidden
   */
  @Internal
  public int lambda() {
    if (!hasEqualCounts()) {
      throw new InputException("equal counts are needed, and these are " + this);
    }
    return counts[0];
  }

  /** The number of different rows. */
  public BigInteger words() {
    return hasEqualCounts()
        ? Counting.factorial(n).divide(Counting.factorial(counts[0]).pow(symbols))
        : Counting.multinomial(counts);
  }

  /**
   * The same counts, falling.
   *
   * @hidden
   */
  @Internal
  public Composition sorted() {
    int[] rising = counts.clone();
    Arrays.sort(rising);
    int[] falling = new int[rising.length];
    for (int i = 0; i < falling.length; i++) {
      falling[i] = rising[rising.length - 1 - i];
    }
    return Arrays.equals(falling, counts) ? this : new Composition(n, symbols, falling);
  }

  /**
   * The largest count.
   *
   * @hidden
   */
  @Internal
  public int most() {
    int most = 0;
    for (int count : counts) {
      most = Math.max(most, count);
    }
    return most;
  }

  /**
   * The greatest common divisor of the counts.
   *
   * @hidden
   */
  @Internal
  public int gcd() {
    return Arrays.stream(counts).reduce(0, Counting::gcd);
  }

  /**
   * The smallest count.
   *
   * @hidden
   */
  @Internal
  public int least() {
    return Arrays.stream(counts).min().orElseThrow();
  }

  /**
   * Σc², which is n times the mean number of places where two words agree.
   *
   * @hidden
   */
  @Internal
  public long squares() {
    long sum = 0;
    for (int count : counts) {
      sum += (long) count * count;
    }
    return sum * (symbols / counts.length);
  }

  /**
   * The greatest distance: two words share at least 2c − n places of the commonest symbol.
   *
   * @hidden
   */
  @Internal
  public int diameter() {
    return Math.min(n, 2 * (n - most()));
  }

  /**
   * A shift of the first word by so many places or more moves it by the diameter.
   *
   * @hidden
   */
  @Internal
  public int farthestShift() {
    return symbols == 1 ? n : Math.min(most(), n - most());
  }

  /**
   * The distance that words at least d apart must reach. On two symbols it is even.
   *
   * @hidden
   */
  @Internal
  public int reachedDistance(int d) {
    return symbols == 2 ? d + d % 2 : d;
  }

  /**
   * Refuses a distance outside 1…n.
   *
   * @hidden
   */
  @Internal
  public void requireDistance(int d) {
    if (d < 1 || d > n) {
      throw new InputException("d must be between 1 and n = " + n + ", but is " + d);
    }
  }

  /**
   * The places that two compositions can fill alike.
   *
   * @hidden
   */
  @Internal
  public int shared(Composition other) {
    int common = Math.min(symbols, other.symbols);
    if (hasEqualCounts() && other.hasEqualCounts()) {
      return common * Math.min(counts[0], other.counts[0]);
    }
    int shared = 0;
    for (int symbol = 0; symbol < common; symbol++) {
      shared += Math.min(count(symbol), other.count(symbol));
    }
    return shared;
  }

  /**
   * Π(c + 1), the ways to take some copies of each symbol.
   *
   * @hidden
   */
  @Internal
  public double subcompositions() {
    double product = 1;
    for (int count : counts()) {
      product *= count + 1;
    }
    return product;
  }

  /**
   * For falling counts, those with one copy fewer of each distinct count, the least first.
   *
   * @hidden
   */
  @Internal
  public List<Composition> shortenings() {
    List<Composition> all = new ArrayList<>();
    for (int symbol = symbols - 1; symbol >= 0 && n > 1; symbol--) {
      if (symbol == symbols - 1 || count(symbol) != count(symbol + 1)) {
        int[] fewer = counts();
        all.add(of(--fewer[symbol] == 0 ? Arrays.copyOf(fewer, symbol) : fewer));
      }
    }
    return all;
  }

  /**
   * The least word in lexicographic order.
   *
   * @hidden
   */
  @Internal
  public int[] firstWord() {
    int[] word = new int[n];
    for (int symbol = 0, from = 0; symbol < symbols; from += count(symbol++)) {
      Arrays.fill(word, from, from + count(symbol), symbol);
    }
    return word;
  }

  /**
   * For each symbol, its name where the same counts come in another order.
   *
   * @hidden
   */
  @Internal
  public int[] namesIn(Composition other) {
    if (!sorted().equals(other.sorted())) {
      throw new InputException("the counts " + other + " are not " + this + " in another order");
    }
    int[] from = byCount();
    int[] to = other.byCount();
    int[] names = new int[symbols];
    for (int i = 0; i < symbols; i++) {
      names[from[i]] = to[i];
    }
    return names;
  }

  private int[] byCount() {
    return IntStream.range(0, symbols)
        .boxed()
        .sorted(Comparator.comparingInt(this::count))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * For each symbol, the symbol of a coarser composition that its run of symbols makes up.
   *
   * @hidden
   */
  @Internal
  public int[] runsIn(Composition coarser) {
    requireLength(coarser.n);
    int[] runs = new int[symbols];
    for (int symbol = 0, run = 0, filled = 0; symbol < symbols; symbol++) {
      runs[symbol] = run;
      filled += count(symbol);
      if (filled > coarser.count(run)) {
        throw new InputException(
            coarser.hasEqualCounts() && hasEqualCounts()
                ? "lambda = " + lambda() + " does not divide lambda = " + coarser.lambda()
                : "consecutive counts of " + this + " do not add up to those of " + coarser);
      }
      if (filled == coarser.count(run)) {
        filled = 0;
        run++;
      }
    }
    return runs;
  }

  /**
   * The name M_λ(n,d), A(n,d,w) or A([counts],d).
   *
   * @hidden
   */
  @Internal
  public String cell(int d) {
    return hasEqualCounts()
        ? "M_" + counts[0] + "(" + n + "," + d + ")"
        : symbols == 2 ? "A(" + n + "," + d + "," + counts[1] + ")" : "A([" + this + "]," + d + ")";
  }

  /**
   * How a recipe names it.
   *
   * @hidden
   */
  @Internal
  public String arguments() {
    return (hasEqualCounts() || symbols == 2 ? "n=" + n + "," : "") + countsArgument();
  }

  /**
   * The same where the length is known.
   *
   * @hidden
   */
  @Internal
  public String countsArgument() {
    return hasEqualCounts()
        ? "lambda=" + counts[0]
        : symbols == 2 ? "weight=" + counts[1] : "counts=[" + this + "]";
  }

  /**
   * Such as "n = 12, lambda = 3" or "n = 7, counts 4,3".
   *
   * @hidden
   */
  @Internal
  public String described() {
    return "n = " + n + (hasEqualCounts() ? ", lambda = " : ", counts ") + lambdaOrCounts();
  }

  /**
   * What stored lines have beside the length.
   *
   * @hidden
   */
  @Internal
  public String lambdaOrCounts() {
    return hasEqualCounts() ? String.valueOf(counts[0]) : toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Composition that && n == that.n && Arrays.equals(counts, that.counts);
  }

  // Checkpoints hold the value for equal counts.
  @Override
  public int hashCode() {
    int hash = n;
    for (int count : counts) {
      hash = 1031 * hash + count;
    }
    return hash;
  }

  /** The counts, such as "5,4,3". */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",");
    for (int count : counts()) {
      text.add(String.valueOf(count));
    }
    return text.toString();
  }
}
