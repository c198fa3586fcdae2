package fpa.search.orbit;

import fpa.search.task.Cell;
import fpa.search.task.SearchContext;
import fpa.search.task.SearchStrategy;

/** The user's own group, whatever its order. */
final class NamedGroup implements SearchStrategy {
  @Override
  public boolean suits(Cell cell) {
    return !cell.symmetries().isEmpty();
  }

  /** It goes first, or a subgroup might reach the target before it is tried. */
  @Override
  public void begin(SearchContext context) {
    if (isListed(context) && share(context) > 0) {
      attempt(context);
    }
  }

  private static boolean isListed(SearchContext context) {
    return ListedTrials.canList(context.cell(), context.cell().symmetries());
  }

  @Override
  public double share(SearchContext context) {
    return context.rows() < context.cell().listedTarget() ? 3 : isListed(context) ? 0 : 1;
  }

  @Override
  public void attempt(SearchContext context) {
    if (isListed(context)) {
      ListedTrials trials = new ListedTrials(context);
      trials.attempt(trials.listed(context.cell().symmetries()));
    } else {
      LargeTrials trials = new LargeTrials(context);
      LargeTrial trial = trials.trial(trials.groups().large(context.cell().symmetries()));
      trial.run(context.longest() / 2, 1);
      trials.offer(trial);
    }
  }
}
