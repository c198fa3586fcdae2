package fpa.construct.closure;

import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Applies every {@link Move} to a table of sizes until none grows. A move never draws on a longer
 * array, so lengths are closed in increasing order and a cell does not depend on the table's
 * extent.
 *
 * @param <W> a witness
 */
@Internal
public final class MoveClosure<W> {
  /** Makes the witness of a move from those of its inputs. */
  public interface Witnesses<W> {
    /** The first input is used {@code copies} times. */
    W derive(Move move, Shape shape, int d, BigInteger size, List<W> inputs, int copies);
  }

  private final Witnesses<W> witnesses;
  private final Map<Shape, SizesByDistance<W>> ladders = new HashMap<>();

  public MoveClosure(Witnesses<W> witnesses) {
    this.witnesses = witnesses;
  }

  public @Nullable SizesByDistance<W> find(Shape shape) {
    return ladders.get(shape);
  }

  public SizesByDistance<W> get(Shape shape) {
    return requireNonNull(find(shape));
  }

  /**
   * Adds the ladders of one length, by increasing λ, and closes them.
   *
   * @param more further moves, which may draw on the ladders of larger λ
   */
  public void close(List<SizesByDistance<W>> ofLength, Consumer<SizesByDistance<W>> more) {
    ofLength.forEach(ladder -> ladders.put(ladder.shape(), ladder));
    for (SizesByDistance<W> ladder : ofLength) {
      relax(ladder);
      extend(ladder);
      juxtapose(ladder);
      multiply(ladder);
    }
    long changes;
    do {
      changes = changes(ofLength);
      for (int i = ofLength.size() - 1; i >= 0; i--) {
        SizesByDistance<W> ladder = ofLength.get(i);
        for (SizesByDistance<W> coarser : ofLength.subList(i + 1, ofLength.size())) {
          if (coarser.shape().lambda() % ladder.shape().lambda() == 0) {
            split(ladder, coarser);
            interleave(ladder, coarser);
          }
        }
        more.accept(ladder);
        relax(ladder);
      }
    } while (changes != changes(ofLength));
  }

  private long changes(List<SizesByDistance<W>> ofLength) {
    return ofLength.stream().mapToLong(SizesByDistance::changes).sum();
  }

  private void relax(SizesByDistance<W> ladder) {
    Shape shape = ladder.shape();
    for (int d = shape.n() - 1; d >= 1; d--) {
      if (shape.symbols() == 2 && d % 2 == 1) {
        offer(Move.EVEN, ladder, d + 1, ladder.size(d), ladder, d);
      }
      offer(Move.RELAX, ladder, d, ladder.size(d + 1), ladder, d + 1);
    }
  }

  private void extend(SizesByDistance<W> ladder) {
    Shape shape = ladder.shape();
    SizesByDistance<W> fewer =
        shape.symbols() == 1 ? null : find(new Shape(shape.n() - shape.lambda(), shape.lambda()));
    for (int d = 1; fewer != null && d <= fewer.shape().n(); d++) {
      offer(Move.EXTEND, ladder, d, fewer.size(d), fewer, d);
    }
  }

  private void split(SizesByDistance<W> ladder, SizesByDistance<W> coarser) {
    BigInteger factor = BigInteger.valueOf(coarser.shape().lambda() / ladder.shape().lambda());
    for (int d = 1; d <= ladder.shape().n(); d++) {
      offer(Move.SPLIT, ladder, d, coarser.size(d).multiply(factor), coarser, d);
    }
  }

  private void interleave(SizesByDistance<W> ladder, SizesByDistance<W> outer) {
    int copies = outer.shape().symbols();
    SizesByDistance<W> inner =
        copies == 1 ? null : find(new Shape(outer.shape().lambda(), ladder.shape().lambda()));
    for (int d = 1; inner != null && d <= ladder.shape().n(); d++) {
      int each = (d + copies - 1) / copies;
      BigInteger size = outer.size(d).multiply(inner.size(each));
      if (size.compareTo(ladder.size(d)) > 0) {
        ladder.set(
            d,
            size,
            witnesses.derive(
                Move.INTERLEAVE,
                ladder.shape(),
                d,
                size,
                List.of(inner.witness(each), outer.witness(d)),
                copies));
      }
    }
  }

  private void juxtapose(SizesByDistance<W> ladder) {
    int m = ladder.shape().symbols();
    int lambda = ladder.shape().lambda();
    for (int part = lambda / 2; part >= 1 && m > 1; part--) {
      SizesByDistance<W> a = find(new Shape(m * part, part));
      SizesByDistance<W> b = find(new Shape(m * (lambda - part), lambda - part));
      if (a == null || b == null) {
        continue;
      }
      // Sizes fall as distances grow, so the best split of d + 1 adds one to the best split of d.
      for (int da = 1, db = 1; da + db < ladder.shape().n(); ) {
        if (db == b.shape().n()
            || (da < a.shape().n() && a.size(da + 1).compareTo(b.size(db + 1)) >= 0)) {
          da++;
        } else {
          db++;
        }
        BigInteger size = a.size(da).min(b.size(db));
        if (size.compareTo(ladder.size(da + db)) > 0) {
          put(Move.JUXTAPOSE, ladder, da + db, size, List.of(a.witness(da), b.witness(db)));
        }
      }
    }
  }

  private void multiply(SizesByDistance<W> ladder) {
    int n = ladder.shape().n();
    int lambda = ladder.shape().lambda();
    for (int part = n / lambda / 2 * lambda; part > lambda; part -= lambda) {
      SizesByDistance<W> a = find(new Shape(part, lambda));
      SizesByDistance<W> b = find(new Shape(n - part, lambda));
      for (int d = 1; a != null && b != null && d <= part; d++) {
        if (a.size(d).bitLength() + b.size(d).bitLength() < ladder.size(d).bitLength()) {
          continue;
        }
        BigInteger size = a.size(d).multiply(b.size(d));
        if (size.compareTo(ladder.size(d)) > 0) {
          put(Move.PRODUCT, ladder, d, size, List.of(a.witness(d), b.witness(d)));
        }
      }
    }
  }

  private void offer(
      Move move,
      SizesByDistance<W> ladder,
      int d,
      BigInteger size,
      SizesByDistance<W> from,
      int fromDistance) {
    if (size.compareTo(ladder.size(d)) > 0) {
      put(move, ladder, d, size, List.of(from.witness(fromDistance)));
    }
  }

  private void put(Move move, SizesByDistance<W> ladder, int d, BigInteger size, List<W> inputs) {
    ladder.set(d, size, witnesses.derive(move, ladder.shape(), d, size, inputs, 1));
  }
}
