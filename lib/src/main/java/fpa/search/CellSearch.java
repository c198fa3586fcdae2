package fpa.search;

import fpa.array.Composition;
import fpa.array.RowSource;
import fpa.bound.Bounds;
import fpa.construct.finds.VerifiedFind;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.group.Find;
import fpa.group.Generators;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.search.exact.ExactSearch;
import fpa.search.task.Budget;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.SearchRun;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A search of one cell from nothing but what it is given, which can end in an exhaustive one. */
@Internal
public final class CellSearch {
  private static final long STEPS_BEFORE_EXACT = 2000;

  /**
   * What a search came to.
   *
   * @param distance as measured
   * @param upper the least upper bound that is now proved
   * @param limit the rows at which it would stop
   * @param recipe that of the array, if it has one
   */
  public record Result(
      long rows,
      int distance,
      BigInteger upper,
      boolean optimal,
      long groupOrder,
      long steps,
      long limit,
      Optional<String> recipe) {}

  private final CellProgress progress;
  private final Optional<ExactSearch> exact;
  private final BigInteger upper;
  private int distance;

  /**
   * Refuses a cell that cannot be searched.
   *
   * @param generators symmetries to keep to, as text
   * @param exact whether to go on to an exhaustive search
   * @param asFind whether the array is kept as a find, and so may have more rows than can be listed
   */
  public CellSearch(
      Composition composition, int d, List<String> generators, boolean exact, boolean asFind) {
    Cell.require(composition, d);
    this.exact = exact ? Optional.of(new ExactSearch(composition, d)) : Optional.empty();
    // An exact search takes no stored exact result on trust.
    this.upper = exact ? Bounds.upperByRules(composition, d) : Bounds.upper(composition, d);
    List<int[]> symmetries =
        generators.stream().map(text -> Generators.parse(text, composition)).toList();
    StabilizerChain unused = SplitGroup.chain(composition, symmetries);
    Cell cell =
        Cell.of(composition, d, upper, asFind ? Cell.MAX_ROWS : Cell.MAX_LISTED_ROWS)
            .asFind(symmetries);
    progress = new CellProgress(cell, 1, 0);
    progress.offer(List.of());
  }

  /** Starts from a user's array, which must belong to the cell. */
  public void extend(RowSource source, Runner runner) {
    VerifiedFind start = VerifiedFind.read(source, runner);
    Composition given = start.find().composition();
    Cell cell = progress.cell();
    if (!given.equals(cell.composition())) {
      throw new InputException(
          source.name()
              + " has "
              + given.described()
              + ", but the search is for "
              + cell.composition().described());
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

  /** The writer gets the array, verified, whenever that has grown. */
  public Result run(SearchRun run, Consumer<Find> writer) {
    Search search =
        new Search(
            List.of(progress),
            true,
            run,
            (cell, array, measured) -> {
              writer.accept(array.orbits().orElseThrow());
              distance = measured;
            });
    search.run(exact.isPresent() ? STEPS_BEFORE_EXACT : Budget.UNLIMITED);
    boolean optimal = progress.isOptimal();
    if (exact.isPresent() && !optimal) {
      optimal =
          exact
              .get()
              .settle(
                  run,
                  progress.rows(),
                  progress.cell().upper(),
                  words -> {
                    progress.offer(List.of(Candidate.of(words, 1)));
                    search.verify(false);
                  });
      search.verify(true);
    }
    FoundArray best = progress.best().orElseThrow();
    return new Result(
        best.rows(),
        distance,
        optimal ? BigInteger.valueOf(best.rows()) : upper,
        optimal,
        best.groupOrder(progress.cell()),
        search.steps(),
        progress.cell().target(),
        best instanceof FoundArray.Named named
            ? Optional.of(named.entry().recipe())
            : Optional.empty());
  }

  /** Whether some rows are an array of the cell. */
  public boolean holds(RowSource source, Runner runner) {
    VerifiedFind array = VerifiedFind.read(source, runner);
    return array.find().composition().equals(progress.cell().composition())
        && array.distance() >= progress.cell().d();
  }
}
