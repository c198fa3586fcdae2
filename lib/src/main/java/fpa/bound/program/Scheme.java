package fpa.bound.program;

import fpa.array.Composition;
import fpa.bound.sphere.RookFormula;
import fpa.core.Counting;
import fpa.core.Internal;
import fpa.group.Permutations;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Positive semidefinite kernels on the words of a composition, each a function of the class of a
 * pair. Class 0 is that of a word with itself. The sum of such a kernel over all pairs of a code is
 * never negative, which is Delsarte's inequality.
 *
 * @param distances the distance of each class
 * @param kernel the values of each kernel from 1 to {@code kernels}, scaled to whole numbers
 */
@Internal
public record Scheme(int[] distances, int kernels, IntFunction<BigInteger[]> kernel) {
  public enum Kind {
    JOHNSON("the Johnson scheme"),
    HAMMING("the Hamming scheme with constant composition"),
    CHARACTERS("the characters of S_n");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }

    public boolean suits(Composition counts) {
      return switch (this) {
        case JOHNSON -> counts.symbols() == 2;
        case HAMMING -> counts.symbols() > 2;
        case CHARACTERS ->
            counts.symbols() > 2 && counts.count(0) == 1 && counts.n() <= Characters.MAX_DEGREE;
      };
    }

    public Scheme of(Composition counts) {
      return switch (this) {
        case JOHNSON -> johnson(counts.n(), counts.count(1));
        case HAMMING -> hamming(counts);
        case CHARACTERS -> Characters.scheme(counts.n());
      };
    }
  }

  /**
   * The Hahn polynomials Σ_j (−1)^j C(k,j) C(n+1−k,j) C(i,j) / (C(w,j) C(n−w,j)), times w!(n−w)!.
   */
  private static Scheme johnson(int n, int w) {
    BigInteger scale = Counting.factorial(w).multiply(Counting.factorial(n - w));
    return new Scheme(
        Permutations.of(w + 1, i -> 2 * i),
        w,
        k ->
            values(
                w,
                i ->
                    alternatingSum(
                        Math.min(k, i),
                        j ->
                            scale
                                .divide(choose(w, j).multiply(choose(n - w, j)))
                                .multiply(choose(k, j))
                                .multiply(choose(n + 1 - k, j))
                                .multiply(choose(i, j)))));
  }

  /**
   * The Krawtchouk polynomials, less their means over all words of the composition. Permuting
   * places is transitive on those, so the constant is an eigenvector, and may be taken out.
   */
  private static Scheme hamming(Composition counts) {
    int n = counts.n();
    BigInteger others = BigInteger.valueOf(counts.symbols() - 1L);
    BigInteger[] spheres = RookFormula.spheres(counts, n);
    BigInteger words = Arrays.stream(spheres).reduce(BigInteger.ZERO, BigInteger::add);
    return new Scheme(
        Permutations.identity(counts.diameter() + 1),
        n,
        k -> {
          BigInteger[] plain =
              values(
                  n,
                  i ->
                      alternatingSum(
                          k,
                          j ->
                              others
                                  .pow(k - j)
                                  .multiply(choose(i, j))
                                  .multiply(choose(n - i, k - j))));
          BigInteger total =
              IntStream.rangeClosed(0, n)
                  .mapToObj(i -> plain[i].multiply(spheres[i]))
                  .reduce(BigInteger.ZERO, BigInteger::add);
          return values(counts.diameter(), i -> plain[i].multiply(words).subtract(total));
        });
  }

  private static BigInteger[] values(int last, IntFunction<BigInteger> value) {
    return IntStream.rangeClosed(0, last).mapToObj(value).toArray(BigInteger[]::new);
  }

  private static BigInteger alternatingSum(int last, IntFunction<BigInteger> term) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = last; j >= 0; j--) {
      sum = term.apply(j).subtract(sum);
    }
    return sum;
  }

  /** C(n,k) for n up to 60. */
  private static BigInteger choose(int n, int k) {
    long value = k > n ? 0 : 1;
    for (int i = 1; i <= k && value > 0; i++) {
      value = value * (n - i + 1) / i;
    }
    return BigInteger.valueOf(value);
  }
}
