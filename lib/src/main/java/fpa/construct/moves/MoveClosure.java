package fpa.construct.moves;

import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.construct.builtin.Shortening;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Applies every {@link Move} to a table of sizes until none grows, one {@link Window} at a time.
 *
 * @param <W> a witness
 */
@Internal
public final class MoveClosure<W> {
  /** Makes the witness of a move from those of its inputs. */
  public interface Witnesses<W> {
    /** The number is that of the copies that are interleaved, or the weight of a weave. */
    W derive(Move move, Shape shape, int d, BigInteger size, List<W> inputs, int number);
  }

  /** The shapes of one length, by increasing λ, and when they were last seen. */
  private final class Length {
    final List<SizesByDistance<W>> shapes;
    final Consumer<SizesByDistance<W>> more;
    long changes = -1;

    /** The time of the last change, and that of the last visit from below and from above. */
    long changed;

    long raised;
    long lowered;

    Length(List<SizesByDistance<W>> shapes, Consumer<SizesByDistance<W>> more) {
      this.shapes = shapes;
      this.more = more;
    }
  }

  private final Witnesses<W> witnesses;
  private final boolean built;
  private final Map<Shape, SizesByDistance<W>> byShape = new HashMap<>();
  private final Map<Shape, BigInteger> words = new HashMap<>();
  private final Map<Integer, Length> lengths = new HashMap<>();
  private final Map<Integer, WeightCodes> weightCodes = new HashMap<>();
  private long time;

  /**
   * An empty table.
   *
   * @param built whether every array must have a recipe, or need only exist
   */
  public MoveClosure(Witnesses<W> witnesses, boolean built) {
    this.witnesses = witnesses;
    this.built = built;
  }

  public @Nullable SizesByDistance<W> find(Shape shape) {
    return byShape.get(shape);
  }

  public SizesByDistance<W> get(Shape shape) {
    return requireNonNull(find(shape));
  }

  public boolean has(int n) {
    return lengths.containsKey(n);
  }

  /**
   * Adds the shapes of the next length, by increasing λ, and closes them under the moves that draw
   * on no longer rows.
   *
   * @param more further moves, which may draw on the shapes of larger λ
   */
  public void add(List<SizesByDistance<W>> ofLength, Consumer<SizesByDistance<W>> more) {
    ofLength.forEach(sizes -> byShape.put(sizes.shape(), sizes));
    int n = ofLength.get(0).shape().n();
    lengths.put(n, new Length(ofLength, more));
    raise(n);
  }

  /** Closes the lengths of a window under all moves, with any sizes that were set from outside. */
  public void close(Window window) {
    long before;
    do {
      before = time;
      for (int n = window.horizon(); n >= window.first(); n--) {
        lower(n, window.horizon());
      }
      for (int n = window.first(); n <= window.horizon(); n++) {
        raise(n);
      }
    } while (time != before);
    weightCodes.keySet().removeIf(n -> n <= window.last());
  }

  private Length length(int n) {
    return requireNonNull(lengths.get(n));
  }

  private Moves<W> moves(SizesByDistance<W> sizes) {
    return new Moves<>(sizes, witnesses, built);
  }

  private boolean isNewer(int n, long visit) {
    return has(n) && length(n).changed > visit;
  }

  /** Applies the moves from shorter rows that have changed since the last visit. */
  private void raise(int n) {
    Length length = length(n);
    long visit = length.raised;
    length.raised = time;
    IntPredicate fresh =
        part -> has(part) && has(n - part) && (isNewer(part, visit) || isNewer(n - part, visit));
    for (SizesByDistance<W> sizes : length.shapes) {
      Moves<W> moves = moves(sizes);
      int m = sizes.shape().symbols();
      int lambda = sizes.shape().lambda();
      moves.relax();
      if (m > 1 && isNewer(n - lambda, visit)) {
        moves.lengthen(Move.EXTEND, get(new Shape(n - lambda, lambda)));
      }
      for (int part = lambda / 2; part >= 1 && m > 1; part--) {
        if (fresh.test(m * part)) {
          moves.juxtapose(
              get(new Shape(m * part, part)), get(new Shape(n - m * part, lambda - part)));
        }
      }
      for (int part = m / 2 * lambda; part > lambda; part -= lambda) {
        if (fresh.test(part)) {
          moves.multiply(get(new Shape(part, lambda)), get(new Shape(n - part, lambda)));
        }
      }
    }
    closeWithin(length);
    // These come last, so that they take no cell that a simpler move ties.
    for (SizesByDistance<W> sizes : length.shapes) {
      int m = sizes.shape().symbols();
      int lambda = sizes.shape().lambda();
      if (m > 1 && lambda > 1 && isNewer(n - m, visit)) {
        moves(sizes).lengthen(Move.PAD, get(new Shape(n - m, lambda - 1)));
      }
      for (int part = m / 2 * lambda; part >= Math.max(2, lambda) && m > 2; part -= lambda) {
        if (fresh.test(part)) {
          moves(sizes)
              .weave(
                  get(new Shape(part, lambda)),
                  get(new Shape(n - part, lambda)),
                  weightCodes.computeIfAbsent(n, key -> new WeightCodes(n, built)));
        }
      }
    }
    closeWithin(length);
  }

  /** Applies the moves from rows that are no shorter, and have changed since the last visit. */
  private void lower(int n, int horizon) {
    Length length = length(n);
    closeWithin(length);
    long visit = length.lowered;
    length.lowered = time;
    // The longest come first, since a move from further off can stand for several.
    for (int from = horizon; from >= n; from--) {
      for (SizesByDistance<W> longer :
          isNewer(from, visit) ? length(from).shapes : List.<SizesByDistance<W>>of()) {
        for (SizesByDistance<W> sizes : length.shapes) {
          if (sizes.shape().symbols() > 1 && !sizes.shape().equals(longer.shape())) {
            if (Shortening.reaches(longer.shape(), sizes.shape())) {
              moves(sizes).shorten(longer, words(sizes), words(longer));
            }
            moves(sizes).puncture(longer);
          }
        }
      }
    }
    closeWithin(length);
  }

  private BigInteger words(SizesByDistance<W> sizes) {
    return words.computeIfAbsent(sizes.shape(), Shape::words);
  }

  /** Applies the moves between the shapes of one length, if any of them has changed. */
  private void closeWithin(Length length) {
    List<SizesByDistance<W>> shapes = length.shapes;
    while (length.changes != SizesByDistance.changes(shapes)) {
      length.changes = SizesByDistance.changes(shapes);
      length.changed = ++time;
      for (int i = shapes.size() - 1; i >= 0; i--) {
        SizesByDistance<W> sizes = shapes.get(i);
        Moves<W> moves = moves(sizes);
        int lambda = sizes.shape().lambda();
        for (SizesByDistance<W> coarser : shapes.subList(i + 1, shapes.size())) {
          if (coarser.shape().lambda() % lambda == 0) {
            moves.split(coarser);
            SizesByDistance<W> inner =
                coarser.shape().symbols() == 1
                    ? null
                    : find(new Shape(coarser.shape().lambda(), lambda));
            if (inner != null) {
              moves.interleave(inner, coarser);
            }
          }
        }
        length.more.accept(sizes);
        moves.relax();
      }
    }
  }
}
