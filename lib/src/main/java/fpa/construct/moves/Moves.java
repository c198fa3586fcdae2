package fpa.construct.moves;

import fpa.array.Composition;
import fpa.construct.builtin.Puncture;
import fpa.construct.builtin.Shortening;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * What each {@link Move} offers to the cells of one composition, from those that it is given.
 *
 * @param built whether every array must have a recipe
 * @param <W> a witness
 */
record Moves<W>(SizesByDistance<W> sizes, MoveClosure.Witnesses<W> witnesses, boolean built) {
  private static final BigInteger MOST_SHORTENED = BigInteger.valueOf(Shortening.MAX_ROWS);

  /** Rounding up adds fewer rows than two to this power. */
  private static final int ROUNDED_BITS = 4;

  private int n() {
    return sizes.composition().n();
  }

  void relax() {
    for (int d = n() - 1; d >= 1; d--) {
      if (sizes.composition().symbols() == 2 && d % 2 == 1) {
        offer(Move.EVEN, d + 1, sizes.size(d), sizes, d);
      }
      offer(Move.RELAX, d, sizes.size(d + 1), sizes, d + 1);
    }
  }

  /** A move that appends the same to every row. */
  void lengthen(Move move, SizesByDistance<W> shorter) {
    for (int d = 1; d <= shorter.composition().n(); d++) {
      offer(move, d, shorter.size(d), shorter, d);
    }
  }

  void split(SizesByDistance<W> coarser) {
    BigInteger factor =
        BigInteger.valueOf(coarser.composition().lambda() / sizes.composition().lambda());
    double bits = Counting.log2(factor);
    for (int d = 1; d <= n(); d++) {
      if (sizes.mayGrow(d, coarser.bits(d) + bits)) {
        offer(Move.SPLIT, d, coarser.size(d).multiply(factor), coarser, d);
      }
    }
  }

  void interleave(SizesByDistance<W> inner, SizesByDistance<W> outer) {
    int copies = outer.composition().symbols();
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
        sizes.composition().diameter(),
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
      if (db == b.composition().n()
          || (da < a.composition().n() && a.size(da + 1).compareTo(b.size(db + 1)) >= 0)) {
        da++;
      } else {
        db++;
      }
      action.accept(da, db);
    }
  }

  /** The first array is no longer than the second. */
  void multiply(SizesByDistance<W> a, SizesByDistance<W> b) {
    for (int d = 1; d <= a.composition().n(); d++) {
      if (sizes.mayGrow(d, a.bits(d) + b.bits(d))) {
        offer(
            Move.PRODUCT, d, a.size(d).multiply(b.size(d)), List.of(a.witness(d), b.witness(d)), 1);
      }
    }
  }

  /** The outer words hold letter 0 in the places of the first array. */
  void weave(SizesByDistance<W> a, SizesByDistance<W> b, OuterWords<W> outer) {
    int weight = a.composition().n();
    int diameter = 2 * Math.min(weight, n() - weight);
    for (int d = 3; d <= Math.min(diameter, Math.min(reach(a), reach(b))); d++) {
      int da = Math.min(d, weight);
      int db = Math.min(d, n() - weight);
      if (sizes.mayGrow(d, outer.bits().applyAsDouble(d) + a.bits(da) + b.bits(db))) {
        offerWoven(
            Move.WEAVE_PAIRS,
            d,
            a.size(da).multiply(b.size(db)),
            a.witness(da),
            b.witness(db),
            outer,
            weight);
      }
    }
    inStep(
        a,
        b,
        diameter,
        (da, db) -> {
          int d = da + db;
          if (sizes.mayGrow(d, outer.bits().applyAsDouble(d) + Math.min(a.bits(da), b.bits(db)))) {
            offerWoven(
                Move.WEAVE_IN_STEP,
                d,
                a.size(da).min(b.size(db)),
                a.witness(da),
                b.witness(db),
                outer,
                weight);
          }
        });
  }

  /** The one row on a single symbol has every distance. */
  private int reach(SizesByDistance<W> part) {
    return part.composition().symbols() == 1 ? n() : part.composition().n();
  }

  private void offerWoven(
      Move move, int d, BigInteger each, W a, W b, OuterWords<W> outer, int weight) {
    BigInteger size = outer.size().apply(d).multiply(each);
    if (size.compareTo(sizes.size(d)) > 0) {
      offer(
          move,
          d,
          size,
          Stream.concat(Stream.of(a, b), outer.witness().apply(d).stream()).toList(),
          weight);
    }
  }

  /** Shortens, lengthens and splits an array of any falling counts. */
  void refit(SizesByDistance<W> source) {
    int last = Math.min(n(), source.composition().n());
    // Splitting makes at most as many copies as the block shifts are.
    double mostGain =
        source.composition().symbols() < sizes.composition().symbols()
            ? sizes.bits(sizes.composition().diameter())
            : 0;
    Refit refit = null;
    for (int d = last; d >= 3; d--) {
      if (source.bits(d) > 0
          && source.bits(d) + mostGain > sizes.bits(d)
          && (d == last || source.isStep(d))) {
        refit = refit == null ? Refit.best(source.composition(), sizes.composition()) : refit;
        // Rounding up after each place adds about a row for each, and at most doubles a few.
        double slack =
            sizes.bits(d) < ROUNDED_BITS ? 1 : Math.scalb(1.0, ROUNDED_BITS - (int) sizes.bits(d));
        if (sizes.mayGrow(d, Math.max(1, source.bits(d) + refit.bits()) + slack)) {
          refit(source, refit, d);
        }
      }
    }
  }

  private void refit(SizesByDistance<W> source, Refit refit, int d) {
    Composition from = source.composition();
    Composition shortened = refit.shortened();
    BigInteger rows = source.size(d);
    if (!shortened.equals(from)) {
      boolean counted = rows.compareTo(MOST_SHORTENED) <= 0;
      if (built && !counted) {
        return;
      }
      rows =
          counted
              ? Shortening.size(from, rows, shortened)
              : Counting.ceilDiv(rows.multiply(shortened.words()), from.words());
    }
    BigInteger size = rows.multiply(BigInteger.valueOf(refit.copies()));
    if (rows.equals(BigInteger.ONE) || size.compareTo(sizes.size(d)) <= 0) {
      return;
    }
    W witness = step(Move.SHORTEN, from, shortened, d, rows, source.witness(d));
    witness = step(Move.LENGTHEN, shortened, refit.lengthened(), d, rows, witness);
    witness = step(Move.SPLIT, refit.lengthened(), refit.split(), d, size, witness);
    sizes.set(d, size, step(Move.RELABEL, refit.split(), sizes.composition(), d, size, witness));
    relax();
  }

  private W step(Move move, Composition from, Composition to, int d, BigInteger size, W witness) {
    return from.equals(to) ? witness : witnesses.derive(move, to, d, size, List.of(witness), 1);
  }

  /** These sizes with the counts in another order. */
  SizesByDistance<W> relabelled(Composition counts) {
    return counts.equals(sizes.composition())
        ? sizes
        : sizes.viewed(
            counts,
            d ->
                step(
                    Move.RELABEL, sizes.composition(), counts, d, sizes.size(d), sizes.witness(d)));
  }

  /** Some arrangement of the deleted symbols is at least as common as the average. */
  void shorten(SizesByDistance<W> longer, BigInteger words, BigInteger longerWords) {
    double loss = Counting.log2(longerWords) - Counting.log2(words);
    for (int d = 3; d <= n(); d++) {
      BigInteger rows = longer.size(d);
      if (rows.compareTo(MOST_SHORTENED) <= 0) {
        // Rounding up after each place adds less than a row for each.
        if (longer.isStep(d)
            && Math.pow(2, longer.bits(d) - loss) + longer.composition().n() - n()
                > sizes.size(d).doubleValue()) {
          offer(
              Move.SHORTEN,
              d,
              Shortening.size(longer.composition(), rows, sizes.composition()),
              longer,
              d);
        }
      } else if (!built && sizes.mayGrow(d, longer.bits(d) - loss)) {
        offer(Move.SHORTEN, d, Counting.ceilDiv(rows.multiply(words), longerWords), longer, d);
      }
    }
  }

  void puncture(SizesByDistance<W> longer) {
    int loss = Puncture.loss(longer.composition(), sizes.composition());
    for (int d = longer.composition().n() - loss; d >= 3; d--) {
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
      sizes.set(d, size, witnesses.derive(move, sizes.composition(), d, size, inputs, number));
    }
  }
}
