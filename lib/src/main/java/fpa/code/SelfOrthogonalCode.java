package fpa.code;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.field.Field;
import fpa.field.Polynomial;
import fpa.group.Permutations;
import fpa.group.WordMap;
import fpa.group.WordPacking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A code over GF(m) that holds the word of ones if the counts are equal, is orthogonal to itself,
 * and is kept by a permutation of the places, its shift. Its words are listed, and each must fit in
 * a long.
 */
@Internal
public final class SelfOrthogonalCode {
  /** After so many failures in a row, the code is taken to have no extension. */
  private static final int PATIENCE = 100;

  final Field field;
  private final WordPacking packing;
  private final int[] shift;
  private final int n;
  private final int d;
  private Echelon basis;
  private int[][] dual;
  private long[] words = {0};

  private SelfOrthogonalCode(Composition composition, int d, int[] shift) {
    field = Field.of(composition.symbols());
    packing = new WordPacking(composition);
    n = composition.n();
    this.d = d;
    this.shift = shift;
    int[] ones = Permutations.of(n, place -> composition.hasEqualCounts() ? 1 : 0);
    words = composition.hasEqualCounts() ? withMultiples(words, ones) : words;
    basis = Echelon.of(field, new int[][] {ones});
    dual = basis.conjugate().dual();
  }

  /** A random one of distance d, grown in the least steps until it has about so many dimensions. */
  public static SelfOrthogonalCode draw(
      Composition composition, int d, int[] shift, int dimension, RandomGenerator random) {
    SelfOrthogonalCode code = new SelfOrthogonalCode(composition, d, shift);
    List<Polynomial> factors = TwistedFactors.of(code.field, Permutations.order(shift), 1);
    for (int failures = 0; failures < PATIENCE && code.dimension() < dimension; failures++) {
      Polynomial factor = factors.get(random.nextInt(factors.size()));
      if (code.dimension() + factor.degree() <= dimension + 1
          && code.add(code.step(factors, factor, random))) {
        failures = 0;
      }
    }
    return code;
  }

  /**
   * A random word of the dual that the factor, as a polynomial in the shift, takes into the code.
   */
  private int[] step(List<Polynomial> factors, Polynomial factor, RandomGenerator random) {
    int[] word = new int[n];
    for (int[] row : dual) {
      Echelon.addMultiple(field, word, random.nextInt(field.order()), row);
    }
    for (Polynomial other : factors) {
      word = other.equals(factor) ? word : times(other, word);
    }
    for (int[] next = times(factor, word); !basis.contains(next); next = times(factor, word)) {
      word = next;
    }
    return word;
  }

  private int[] times(Polynomial polynomial, int[] word) {
    int[] sum = new int[n];
    for (int k = polynomial.degree(); k >= 0; k--) {
      sum = shifted(sum);
      Echelon.addMultiple(field, sum, polynomial.coefficient(k), word);
    }
    return sum;
  }

  /** Adds the word and its shifts, if the code stays self-orthogonal and keeps its distance. */
  private boolean add(int[] word) {
    if (!isFar(word)) {
      return false;
    }
    Echelon larger = basis;
    List<int[]> added = new ArrayList<>();
    for (int[] image = word; !larger.contains(image); image = shifted(image)) {
      if (basis.product(image, word) != 0) {
        return false;
      }
      larger = larger.with(image);
      added.add(image);
    }
    long[] more = words;
    for (int[] image : added) {
      if (!isFar(more, image)) {
        return false;
      }
      more = withMultiples(more, image);
    }
    basis = larger;
    dual = basis.conjugate().dual();
    words = more;
    return true;
  }

  private long[] withMultiples(long[] old, int[] row) {
    long[] more = Arrays.copyOf(old, field.order() * old.length);
    for (int factor = 1; factor < field.order(); factor++) {
      int[] multiple = new int[n];
      Echelon.addMultiple(field, multiple, factor, row);
      WordMap adding =
          new WordMap(
              packing, (place, symbol) -> packing.at(place, field.add(symbol, multiple[place])));
      for (int i = 0; i < old.length; i++) {
        more[factor * old.length + i] = adding.apply(old[i]);
      }
    }
    return more;
  }

  public int dimension() {
    return basis.rank();
  }

  public int[][] generators() {
    return basis.rows();
  }

  Composition composition() {
    return packing.composition();
  }

  Echelon basis() {
    return basis;
  }

  int[][] dual() {
    return dual;
  }

  int[] shifted(int[] word) {
    int[] image = new int[n];
    for (int place = 0; place < n; place++) {
      image[shift[place]] = word[place];
    }
    return image;
  }

  /** Whether no word of this coset is lighter than d. */
  boolean isFar(int[] word) {
    return isFar(words, word);
  }

  private boolean isFar(long[] code, int[] word) {
    long packed = packing.pack(word);
    for (long other : code) {
      if (packing.distance(packed, other) < d) {
        return false;
      }
    }
    return true;
  }

  /** The words of the composition in this coset. A word x − c holds s where x − s agrees with c. */
  int balanced(int[] word) {
    long[] lowered = new long[field.order() - 1];
    Arrays.setAll(
        lowered, s -> packing.pack(Permutations.of(n, place -> field.subtract(word[place], s))));
    int[] differing = Permutations.of(lowered.length, s -> n - packing.composition().count(s));
    int count = 0;
    for (long other : words) {
      int off = 0;
      for (int s = 0; s < lowered.length; s++) {
        off |= packing.distance(lowered[s], other) ^ differing[s];
      }
      count += (off - 1) >>> 31;
    }
    return count;
  }
}
