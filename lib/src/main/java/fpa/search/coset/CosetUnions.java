package fpa.search.coset;

import fpa.core.Internal;
import fpa.search.task.Cell;
import fpa.search.task.SearchContext;
import fpa.search.task.SearchStrategy;
import java.util.Optional;

/** Unions of cosets of a linear code, which are kept as recipes. */
@Internal
public final class CosetUnions implements SearchStrategy {
  /** A union of use has at least so many times W/V rows. */
  private static final int LEAST_LOAD = 8;

  @Override
  public boolean suits(Cell cell) {
    return cell.symmetries().isEmpty()
        && LEAST_LOAD * cell.greedy() <= (double) cell.recipeLimit()
        && CosetUnionSearch.takes(cell);
  }

  @Override
  public void attempt(SearchContext context) {
    Optional<CosetUnionSearch.Union> best =
        new CosetUnionSearch(context.cell(), context.random().nextLong(), context.effort()).run();
    context.reach(best.map(CosetUnionSearch.Union::rows).orElse(0L));
    best.filter(union -> union.rows() > context.toBeat())
        .flatMap(union -> CosetUnionSearch.proved(union, context.cell().d()))
        .ifPresent(context::offer);
  }
}
