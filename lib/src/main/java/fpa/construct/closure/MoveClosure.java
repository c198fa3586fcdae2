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
  private final Map<Shape, SizesByDistance<W>> byShape = new HashMap<>();

  public MoveClosure(Witnesses<W> witnesses) {
    this.witnesses = witnesses;
  }

  public @Nullable SizesByDistance<W> find(Shape shape) {
    return byShape.get(shape);
  }

  public SizesByDistance<W> get(Shape shape) {
    return requireNonNull(find(shape));
  }

  /**
   * Adds the shapes of one length, by increasing λ, and closes them.
   *
   * @param more further moves, which may draw on the shapes of larger λ
   */
  public void close(List<SizesByDistance<W>> ofLength, Consumer<SizesByDistance<W>> more) {
    ofLength.forEach(sizes -> byShape.put(sizes.shape(), sizes));
    for (SizesByDistance<W> sizes : ofLength) {
      relax(sizes);
      extend(sizes);
      juxtapose(sizes);
      multiply(sizes);
    }
    long changes;
    do {
      changes = SizesByDistance.changes(ofLength);
      for (int i = ofLength.size() - 1; i >= 0; i--) {
        SizesByDistance<W> sizes = ofLength.get(i);
        for (SizesByDistance<W> coarser : ofLength.subList(i + 1, ofLength.size())) {
          if (coarser.shape().lambda() % sizes.shape().lambda() == 0) {
            split(sizes, coarser);
            interleave(sizes, coarser);
          }
        }
        more.accept(sizes);
        relax(sizes);
      }
    } while (changes != SizesByDistance.changes(ofLength));
  }

  private void relax(SizesByDistance<W> sizes) {
    Shape shape = sizes.shape();
    for (int d = shape.n() - 1; d >= 1; d--) {
      if (shape.symbols() == 2 && d % 2 == 1) {
        offer(Move.EVEN, sizes, d + 1, sizes.size(d), sizes, d);
      }
      offer(Move.RELAX, sizes, d, sizes.size(d + 1), sizes, d + 1);
    }
  }

  private void extend(SizesByDistance<W> sizes) {
    Shape shape = sizes.shape();
    SizesByDistance<W> fewer =
        shape.symbols() == 1 ? null : find(new Shape(shape.n() - shape.lambda(), shape.lambda()));
    for (int d = 1; fewer != null && d <= fewer.shape().n(); d++) {
      offer(Move.EXTEND, sizes, d, fewer.size(d), fewer, d);
    }
  }

  private void split(SizesByDistance<W> sizes, SizesByDistance<W> coarser) {
    BigInteger factor = BigInteger.valueOf(coarser.shape().lambda() / sizes.shape().lambda());
    for (int d = 1; d <= sizes.shape().n(); d++) {
      offer(Move.SPLIT, sizes, d, coarser.size(d).multiply(factor), coarser, d);
    }
  }

  private void interleave(SizesByDistance<W> sizes, SizesByDistance<W> outer) {
    int copies = outer.shape().symbols();
    SizesByDistance<W> inner =
        copies == 1 ? null : find(new Shape(outer.shape().lambda(), sizes.shape().lambda()));
    for (int d = 1; inner != null && d <= sizes.shape().n(); d++) {
      int each = (d + copies - 1) / copies;
      BigInteger size = outer.size(d).multiply(inner.size(each));
      if (size.compareTo(sizes.size(d)) > 0) {
        sizes.set(
            d,
            size,
            witnesses.derive(
                Move.INTERLEAVE,
                sizes.shape(),
                d,
                size,
                List.of(inner.witness(each), outer.witness(d)),
                copies));
      }
    }
  }

  private void juxtapose(SizesByDistance<W> sizes) {
    int m = sizes.shape().symbols();
    int lambda = sizes.shape().lambda();
    for (int part = lambda / 2; part >= 1 && m > 1; part--) {
      SizesByDistance<W> a = find(new Shape(m * part, part));
      SizesByDistance<W> b = find(new Shape(m * (lambda - part), lambda - part));
      if (a == null || b == null) {
        continue;
      }
      // Sizes fall as distances grow, so the best split of d + 1 adds one to the best split of d.
      for (int da = 1, db = 1; da + db < sizes.shape().n(); ) {
        if (db == b.shape().n()
            || (da < a.shape().n() && a.size(da + 1).compareTo(b.size(db + 1)) >= 0)) {
          da++;
        } else {
          db++;
        }
        BigInteger size = a.size(da).min(b.size(db));
        if (size.compareTo(sizes.size(da + db)) > 0) {
          put(Move.JUXTAPOSE, sizes, da + db, size, List.of(a.witness(da), b.witness(db)));
        }
      }
    }
  }

  private void multiply(SizesByDistance<W> sizes) {
    int n = sizes.shape().n();
    int lambda = sizes.shape().lambda();
    for (int part = n / lambda / 2 * lambda; part > lambda; part -= lambda) {
      SizesByDistance<W> a = find(new Shape(part, lambda));
      SizesByDistance<W> b = find(new Shape(n - part, lambda));
      for (int d = 1; a != null && b != null && d <= part; d++) {
        if (a.size(d).bitLength() + b.size(d).bitLength() < sizes.size(d).bitLength()) {
          continue;
        }
        BigInteger size = a.size(d).multiply(b.size(d));
        if (size.compareTo(sizes.size(d)) > 0) {
          put(Move.PRODUCT, sizes, d, size, List.of(a.witness(d), b.witness(d)));
        }
      }
    }
  }

  private void offer(
      Move move,
      SizesByDistance<W> sizes,
      int d,
      BigInteger size,
      SizesByDistance<W> from,
      int fromDistance) {
    if (size.compareTo(sizes.size(d)) > 0) {
      put(move, sizes, d, size, List.of(from.witness(fromDistance)));
    }
  }

  private void put(Move move, SizesByDistance<W> sizes, int d, BigInteger size, List<W> inputs) {
    sizes.set(d, size, witnesses.derive(move, sizes.shape(), d, size, inputs, 1));
  }
}
