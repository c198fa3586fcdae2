package fpa.construct.moves;

import fpa.construct.builtin.Puncture;
import fpa.construct.builtin.Shortening;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.List;

/**
 * What each {@link Move} offers to the cells of one shape, from the shapes that it is given.
 *
 * @param built whether every array must have a recipe
 * @param <W> a witness
 */
record Moves<W>(SizesByDistance<W> sizes, MoveClosure.Witnesses<W> witnesses, boolean built) {
  private static final BigInteger MOST_SHORTENED = BigInteger.valueOf(Shortening.MAX_ROWS);

  private int n() {
    return sizes.shape().n();
  }

  void relax() {
    for (int d = n() - 1; d >= 1; d--) {
      if (sizes.shape().symbols() == 2 && d % 2 == 1) {
        offer(Move.EVEN, d + 1, sizes.size(d), sizes, d);
      }
      offer(Move.RELAX, d, sizes.size(d + 1), sizes, d + 1);
    }
  }

  /** A move that appends the same to every row. */
  void lengthen(Move move, SizesByDistance<W> shorter) {
    for (int d = 1; d <= shorter.shape().n(); d++) {
      offer(move, d, shorter.size(d), shorter, d);
    }
  }

  void split(SizesByDistance<W> coarser) {
    BigInteger factor = BigInteger.valueOf(coarser.shape().lambda() / sizes.shape().lambda());
    double bits = Counting.log2(factor);
    for (int d = 1; d <= n(); d++) {
      if (sizes.mayGrow(d, coarser.bits(d) + bits)) {
        offer(Move.SPLIT, d, coarser.size(d).multiply(factor), coarser, d);
      }
    }
  }

  void interleave(SizesByDistance<W> inner, SizesByDistance<W> outer) {
    int copies = outer.shape().symbols();
    for (int d = 1; d <= n(); d++) {
      int each = (d + copies - 1) / copies;
      if (sizes.mayGrow(d, outer.bits(d) + inner.bits(each))) {
        offer(
            Move.INTERLEAVE,
            d,
            outer.size(d).multiply(inner.size(each)),
            List.of(inner.witness(each), outer.witness(d)),
            copies);
      }
    }
  }

  void juxtapose(SizesByDistance<W> a, SizesByDistance<W> b) {
    inStep(
        a,
        b,
        n(),
        (da, db) -> {
          BigInteger size = a.size(da).min(b.size(db));
          if (size.compareTo(sizes.size(da + db)) > 0) {
            offer(Move.JUXTAPOSE, da + db, size, List.of(a.witness(da), b.witness(db)), 1);
          }
        });
  }

  private interface Split {
    void accept(int first, int second);
  }

  /**
   * For each distance from 3 to the last, the way to share it that leaves the smaller array
   * largest.
   */
  private void inStep(SizesByDistance<W> a, SizesByDistance<W> b, int last, Split action) {
    // Sizes fall as distances grow, so the best split of d + 1 adds one to the best split of d.
    for (int da = 1, db = 1; da + db < last; ) {
      if (db == b.shape().n()
          || (da < a.shape().n() && a.size(da + 1).compareTo(b.size(db + 1)) >= 0)) {
        da++;
      } else {
        db++;
      }
      action.accept(da, db);
    }
  }

  /** The first array is no longer than the second. */
  void multiply(SizesByDistance<W> a, SizesByDistance<W> b) {
    for (int d = 1; d <= a.shape().n(); d++) {
      if (sizes.mayGrow(d, a.bits(d) + b.bits(d))) {
        offer(
            Move.PRODUCT, d, a.size(d).multiply(b.size(d)), List.of(a.witness(d), b.witness(d)), 1);
      }
    }
  }

  /** The first array is no longer than the second. Its length is the weight of the code. */
  void weave(SizesByDistance<W> a, SizesByDistance<W> b, WeightCodes codes) {
    int weight = a.shape().n();
    double[] along = codes.bits(weight);
    // The one row on a single symbol has every distance.
    int last = a.shape().symbols() == 1 ? Math.min(2 * weight, b.shape().n()) : weight;
    for (int d = 3; d <= last; d++) {
      int da = Math.min(d, weight);
      if (sizes.mayGrow(d, along[d] + a.bits(da) + b.bits(d))) {
        offer(
            Move.WEAVE_PAIRS,
            d,
            codes.size(weight, d).multiply(a.size(da)).multiply(b.size(d)),
            List.of(a.witness(da), b.witness(d)),
            weight);
      }
    }
    inStep(
        a,
        b,
        2 * weight,
        (da, db) -> {
          int d = da + db;
          if (sizes.mayGrow(d, along[d] + Math.min(a.bits(da), b.bits(db)))) {
            offer(
                Move.WEAVE_IN_STEP,
                d,
                codes.size(weight, d).multiply(a.size(da).min(b.size(db))),
                List.of(a.witness(da), b.witness(db)),
                weight);
          }
        });
  }

  /** Some arrangement of the deleted symbols is at least as common as the average. */
  void shorten(SizesByDistance<W> longer, BigInteger words, BigInteger longerWords) {
    double loss = Counting.log2(longerWords) - Counting.log2(words);
    for (int d = 3; d <= n(); d++) {
      BigInteger rows = longer.size(d);
      if (rows.compareTo(MOST_SHORTENED) <= 0) {
        // Rounding up after each place adds less than a row for each.
        if (longer.isStep(d)
            && Math.pow(2, longer.bits(d) - loss) + longer.shape().n() - n()
                > sizes.size(d).doubleValue()) {
          offer(Move.SHORTEN, d, Shortening.size(longer.shape(), rows, sizes.shape()), longer, d);
        }
      } else if (!built && sizes.mayGrow(d, longer.bits(d) - loss)) {
        offer(Move.SHORTEN, d, Counting.ceilDiv(rows.multiply(words), longerWords), longer, d);
      }
    }
  }

  void puncture(SizesByDistance<W> longer) {
    int loss = Puncture.loss(longer.shape(), sizes.shape());
    for (int d = longer.shape().n() - loss; d >= 3; d--) {
      if (longer.isStep(d + loss)) {
        offer(Move.PUNCTURE, d, longer.size(d + loss), longer, d + loss);
      }
    }
  }

  private void offer(Move move, int d, BigInteger size, SizesByDistance<W> from, int fromDistance) {
    if (size.compareTo(sizes.size(d)) > 0) {
      offer(move, d, size, List.of(from.witness(fromDistance)), 1);
    }
  }

  private void offer(Move move, int d, BigInteger size, List<W> inputs, int number) {
    if (size.compareTo(sizes.size(d)) > 0) {
      sizes.set(d, size, witnesses.derive(move, sizes.shape(), d, size, inputs, number));
    }
  }
}
