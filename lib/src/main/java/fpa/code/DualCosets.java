package fpa.code;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.field.Field;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;

/**
 * The cosets of a self-orthogonal code on which a quadratic form is constant: x·x, or x·x̄ over
 * GF(4), or over GF(2) the weight modulo 4. The form has one value on all words of a composition,
 * so the cosets with that value hold several times the usual share of them. All lie in one coset of
 * the dual. Each is known by its coordinates in the dual modulo the code, as two numbers in base q
 * of ten bits each.
 */
@Internal
public final class DualCosets {
  private static final int HALF_BITS = 10;
  private static final int HALF_MASK = (1 << HALF_BITS) - 1;

  /** For each q, the differences of such numbers, digit by digit. */
  private static final Map<Integer, short[][]> DIFFERENCES = new ConcurrentHashMap<>();

  private final SelfOrthogonalCode code;
  private final Field field;
  private final Echelon quotient;
  private final int digits;
  private final short[][] minus;

  /** A coset is the origin, plus the word of its high number and that of its low one. */
  private final int[] origin;

  private final int[][] highWords;
  private final int[][] lowWords;
  private final int wantedForm;

  /** 1 for each difference of cosets that holds a word lighter than d. */
  private final byte[] close;

  private long scanned;

  /** The dual may have at most {@link #mostCoordinates} dimensions more than the code. */
  public DualCosets(SelfOrthogonalCode code) {
    this.code = code;
    field = code.field;
    Echelon basis = code.basis();
    quotient =
        Echelon.of(field, Arrays.stream(code.dual()).map(basis::reduced).toArray(int[][]::new));
    digits = mostCoordinates(field.order()) / 2;
    minus = DIFFERENCES.computeIfAbsent(field.order(), q -> differences());
    origin = new int[basis.length()];
    // Over GF(2), adding c changes the weight of x by wt(c) − 2x·c.
    for (int i = 0; field.order() == 2 && i < basis.rank(); i++) {
      origin[basis.pivots()[i]] = Arrays.stream(basis.rows()[i]).sum() / 2 % 2;
    }
    lowWords = span(0, Math.min(digits, quotient.rank()));
    highWords = span(digits, quotient.rank());
    wantedForm = form(code.composition().firstWord());
    close = new byte[highWords.length << HALF_BITS];
    markClose();
  }

  public static int mostCoordinates(int q) {
    return 2 * (int) (StrictMath.log(HALF_MASK + 1.5) / StrictMath.log(q));
  }

  private short[][] differences() {
    int q = field.order();
    int size = (int) Counting.saturatedPower(q, digits);
    short[][] table = new short[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        table[a][b] = (short) (q * table[a / q][b / q] + field.subtract(a % q, b % q));
      }
    }
    return table;
  }

  /** The sums of some rows of the quotient, by their factors as a number in base q. */
  private int[][] span(int from, int to) {
    int q = field.order();
    int[][] words = new int[(int) Counting.saturatedPower(q, Math.max(0, to - from))][];
    words[0] = new int[origin.length];
    for (int row = from, unit = 1; row < to; row++, unit *= q) {
      for (int number = unit; number < q * unit; number++) {
        words[number] = words[number % unit].clone();
        Echelon.addMultiple(field, words[number], number / unit, quotient.rows()[row]);
      }
    }
    return words;
  }

  private int form(int[] word) {
    return field.order() == 2 ? Arrays.stream(word).sum() % 4 : quotient.product(word, word);
  }

  private int[] difference(int coset) {
    int[] word = highWords[coset >> HALF_BITS].clone();
    int[] low = lowWords[coset & HALF_MASK];
    for (int place = 0; place < word.length; place++) {
      word[place] = field.add(word[place], low[place]);
    }
    return word;
  }

  /** Takes a word of the dual. */
  private int coordinates(int[] word) {
    int[] reduced = code.basis().reduced(word);
    int[] halves = new int[2];
    for (int row = quotient.rank() - 1; row >= 0; row--) {
      halves[row / digits] = halves[row / digits] * field.order() + reduced[quotient.pivots()[row]];
    }
    return halves[1] << HALF_BITS | halves[0];
  }

  private int minus(int a, int b) {
    return minus[a >> HALF_BITS][b >> HALF_BITS] << HALF_BITS | minus[a & HALF_MASK][b & HALF_MASK];
  }

  /** Shifts and multiples of a difference have its weights, so one of each class is scanned. */
  private void markClose() {
    IntUnaryOperator shift = linear(1, 1);
    IntUnaryOperator scale = linear(0, field.generator());
    BitSet seen = new BitSet();
    for (int first = 0; first >= 0; first = after(first)) {
      if (!seen.get(first)) {
        boolean far = code.isFar(difference(first));
        scanned += far ? 4 : 1;
        for (int multiple = first; !seen.get(multiple); multiple = scale.applyAsInt(multiple)) {
          for (int each = multiple; !seen.get(each); each = shift.applyAsInt(each)) {
            seen.set(each);
            close[each] = (byte) (far ? 0 : 1);
          }
        }
      }
    }
  }

  /** Four for each difference that had to be scanned to its end, and one for each other. */
  public long scanned() {
    return scanned;
  }

  /** The number of cosets, whatever their form. */
  public int count() {
    return highWords.length * lowWords.length;
  }

  /** The next coset, starting from 0, or −1 after the last. */
  public int after(int coset) {
    int next = (coset & HALF_MASK) + 1 < lowWords.length ? coset + 1 : (coset | HALF_MASK) + 1;
    return next < close.length ? next : -1;
  }

  private int[] moved(int[] word, int shifts, int factor) {
    for (int i = 0; i < shifts; i++) {
      word = code.shifted(word);
    }
    int[] multiple = new int[word.length];
    Echelon.addMultiple(field, multiple, factor, word);
    return multiple;
  }

  private IntUnaryOperator linear(int shifts, int factor) {
    int[] high = images(highWords, shifts, factor);
    int[] low = images(lowWords, shifts, field.negate(factor));
    return coset -> minus(high[coset >> HALF_BITS], low[coset & HALF_MASK]);
  }

  private int[] images(int[][] words, int shifts, int factor) {
    int[] images = new int[words.length];
    for (int unit = 1; unit < words.length; unit *= field.order()) {
      for (int lead = unit; lead < unit * field.order(); lead += unit) {
        int negated = coordinates(moved(words[lead], shifts, field.negate(factor)));
        for (int rest = 0; rest < unit; rest++) {
          images[lead + rest] = minus(images[rest], negated);
        }
      }
    }
    return images;
  }

  /**
   * What so many shifts and then a factor do to the cosets. They keep equal counts, and with factor
   * 1 any.
   */
  public IntUnaryOperator symmetry(int shifts, int factor) {
    IntUnaryOperator linear = linear(shifts, factor);
    int[] back = origin.clone();
    Echelon.addMultiple(field, back, 1, moved(origin, shifts, field.negate(factor)));
    int offset = coordinates(back);
    return coset -> minus(linear.applyAsInt(coset), offset);
  }

  /** A word of the coset. */
  public int[] word(int coset) {
    int[] word = difference(coset);
    Echelon.addMultiple(field, word, 1, origin);
    return word;
  }

  /** Whether its form is that of the composition. */
  public boolean hasForm(int coset) {
    return form(word(coset)) == wantedForm;
  }

  /** The words of the composition in it. */
  public int rows(int coset) {
    return code.balanced(word(coset));
  }

  /** A bit for each of up to 64 cosets of a list that comes closer than d to this one. */
  public long closeTo(int coset, int[] others, int from, int to) {
    short[] high = minus[coset >> HALF_BITS];
    short[] low = minus[coset & HALF_MASK];
    long bits = 0;
    for (int at = to - 1; at >= from; at--) {
      bits =
          2 * bits
              + close[high[others[at] >> HALF_BITS] << HALF_BITS | low[others[at] & HALF_MASK]];
    }
    return bits;
  }
}
