package fpa.search.orbit;

import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.search.group.GroupSource;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.SearchContext;
import fpa.search.task.SearchStrategy;
import java.util.List;
import java.util.Optional;

/** A group that is not listed: a new one, or a relative of one of the best. */
final class NewLargeGroup implements SearchStrategy {
  /** Useful groups have up to a few thousand times as many elements as the greedy rows. */
  private static final double MOST_DOUBLINGS = 11;

  @Override
  public boolean suits(Cell cell) {
    return LargeTrials.weight(cell) > 0;
  }

  @Override
  public void begin(SearchContext context) {
    for (List<int[]> generators : context.borrowed()) {
      StabilizerChain.upTo(context.cell().degree(), generators, SplitGroup.MAX_ORDER)
          .ifPresent(
              chain -> new LargeTrials(context).attempt(new GroupSource.Drawn(generators, chain)));
    }
  }

  @Override
  public double share(SearchContext context) {
    return 2.5 * LargeTrials.weight(context.cell());
  }

  @Override
  public void attempt(SearchContext context) {
    LargeTrials trials = new LargeTrials(context);
    long most =
        (long)
            Math.min(
                SplitGroup.MAX_ORDER,
                context.cell().greedy()
                    * StrictMath.pow(2, MOST_DOUBLINGS * context.random().nextDouble()));
    Optional<Candidate> model =
        context.random().nextBoolean()
            ? context.leaders().pick(trials::isFew, context.random())
            : Optional.empty();
    trials.attempt(
        model.isPresent()
            ? trials.groups().relativeLarge(model.get().generators(), most)
            : trials.groups().freshLarge(most));
  }
}
