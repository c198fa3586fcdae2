package fpa.search;

import fpa.array.Composition;
import fpa.array.RowSource;
import fpa.array.Shape;
import fpa.bound.Bounds;
import fpa.construct.finds.VerifiedFind;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.group.Generators;
import fpa.search.exact.ExactSearch;
import fpa.search.task.Cell;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;

/** The search of one cell, which hands out its array, verified, whenever that has grown. */
@Internal
public final class CellSearch {

  /**
   * Large arrays are handed out less often, so that verifying and writing take a small share of the
   * time.
   */
  private static final int REST_PER_WRITE = 8;

  /**
   * What a search came to.
   *
   * @param distance as measured
   * @param upper the least upper bound that is now proved
   * @param limit the rows at which it would stop
   */
  public record Result(
      long rows,
      int distance,
      BigInteger upper,
      boolean optimal,
      long groupOrder,
      long steps,
      long limit) {}

  private final CellProgress progress;
  private final boolean exact;
  private final BigInteger upper;
  private long written;
  private int distance;
  private long nextWrite;

  /**
   * Refuses a cell that cannot be searched.
   *
   * @param generators symmetries to keep to, as text
   * @param exact whether to go on to an exhaustive search
   * @param asFind whether the array is kept as a find, and so may have more rows than can be listed
   */
  public CellSearch(Shape shape, int d, List<String> generators, boolean exact, boolean asFind) {
    Cell.require(shape, d);
    if (exact) {
      ExactSearch.requireSmall(Composition.of(shape));
    }
    this.exact = exact;
    // An exact search takes no stored exact result on trust.
    this.upper = exact ? Bounds.upperByRules(shape, d) : Bounds.upper(shape, d);
    this.progress =
        new CellProgress(
            Cell.of(shape, d, upper, asFind ? Cell.MAX_ROWS : Cell.MAX_LISTED_ROWS),
            generators.stream()
                .map(text -> Generators.parse(text, shape.n(), shape.symbols()))
                .toList(),
            1);
  }

  /** Starts from a user's array, which must belong to the cell. */
  public void extend(RowSource source, Runner runner) {
    VerifiedFind start = VerifiedFind.read(source, runner);
    Shape given = start.find().shape();
    Cell cell = progress.cell();
    if (!given.equals(cell.shape())) {
      throw new InputException(
          source.name()
              + " has n = "
              + given.n()
              + " and lambda = "
              + given.lambda()
              + ", but the search is for n = "
              + cell.shape().n()
              + " and lambda = "
              + cell.shape().lambda());
    }
    if (start.distance() < cell.d()) {
      throw new RefutedException(
          "the start array "
              + source.name()
              + " breaks the distance: "
              + start
                  .closestPair()
                  .map(pair -> "rows " + pair.first() + " and " + pair.second())
                  .orElse("two rows")
              + " differ in "
              + start.distance()
              + " places, fewer than d = "
              + cell.d());
    }
    progress.extend(start.find());
  }

  public Result run(SearchRun run, Consumer<VerifiedFind> writer) {
    Runnable onGain =
        () -> {
          if (System.nanoTime() - nextWrite >= 0 || written == 0) {
            write(writer);
          }
        };
    long steps;
    boolean optimal;
    if (exact) {
      ExactRun both = new ExactRun(run, progress);
      optimal = both.settle(onGain);
      steps = both.steps();
    } else {
      steps = run.search(List.of(progress), run.budget(), grown -> onGain.run()).steps();
      optimal = progress.isOptimal();
    }
    write(writer);
    return new Result(
        progress.rows(),
        distance,
        optimal ? BigInteger.valueOf(progress.rows()) : upper,
        optimal,
        progress.groupOrder(),
        steps,
        progress.cell().target());
  }

  private void write(Consumer<VerifiedFind> writer) {
    if (progress.rows() > written) {
      long before = System.nanoTime();
      VerifiedFind verified = VerifiedFind.ofSearch(progress.find(), Runner.inProcess());
      writer.accept(verified);
      written = progress.rows();
      distance = verified.distance();
      nextWrite = System.nanoTime() + REST_PER_WRITE * (System.nanoTime() - before);
    }
  }
}
