package fpa.polynomial;

import fpa.field.Field;
import java.io.Serializable;
import java.util.Set;
import java.util.stream.IntStream;

/** The normalized polynomials of one degree, with the reductions that apply to them. */
record Space(Field field, int degree, Symmetries symmetries, Hermite hermite)
    implements Serializable {
  static Space of(Field field, int degree, Set<Reduction> reductions) {
    return new Space(
        field,
        degree,
        new Symmetries(field, degree, reductions),
        new Hermite(field, degree, reductions.contains(Reduction.HERMITE)));
  }

  /** The highest free coefficient: x → x + b removes x^(d−1) unless p divides d. */
  int top() {
    return degree % field.characteristic() == 0 ? degree - 1 : degree - 2;
  }

  /** How many of the coefficients lowest…highest are free. */
  int free(int lowest, int highest) {
    return (int)
        IntStream.rangeClosed(lowest, highest).filter(index -> !hermite.fixes(index)).count();
  }

  double choices(int lowest, int highest) {
    return Math.pow(field.order(), free(lowest, highest));
  }

  /** About how many prefixes down to this coefficient there are, up to symmetry. */
  double prefixes(int lowest) {
    double all = choices(lowest, top());
    return hermite.excludesAll() ? 0 : all / symmetries.order() + Math.min(all, 3);
  }
}
