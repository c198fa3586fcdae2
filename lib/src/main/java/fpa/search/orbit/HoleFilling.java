package fpa.search.orbit;

import fpa.group.SplitGroup;
import fpa.search.group.GroupSource;
import fpa.search.task.Cell;
import fpa.search.task.SearchContext;
import fpa.search.task.SearchStrategy;
import java.util.ArrayList;
import java.util.List;

/** Fills the holes of the most promising of many large groups, if that may beat the best array. */
final class HoleFilling implements SearchStrategy {
  /** In a group of more times the greedy rows, nearly every word has a close image. */
  private static final double MOST_FOR_HOLES = 6;

  private static final int MAX_SCREENED = 2000;

  @Override
  public boolean suits(Cell cell) {
    return LargeTrials.weight(cell) > 0;
  }

  @Override
  public double share(SearchContext context) {
    double reach = context.cell().withinReach();
    return (context.rows() < reach ? 8 : context.rows() < 1.5 * reach ? 1 : 0)
        * LargeTrials.weight(context.cell());
  }

  @Override
  public void attempt(SearchContext context) {
    LargeTrials trials = new LargeTrials(context);
    long end = context.effort().spent() + context.longest() / 8;
    double toBeat = 1.03 * (double) context.rows();
    List<List<int[]>> models = new ArrayList<>(context.borrowed());
    context
        .leaders()
        .pick(trials::isFew, context.random())
        .ifPresent(leader -> models.add(leader.generators()));
    LargeTrial best = null;
    double most = 0;
    for (int i = 0; i < MAX_SCREENED && context.effort().before(end); i++) {
      long limit = (long) Math.min(SplitGroup.MAX_ORDER, MOST_FOR_HOLES * context.cell().greedy());
      GroupSource.Drawn group =
          !models.isEmpty() && context.random().nextInt(3) == 0
              ? trials
                  .groups()
                  .relativeLarge(models.get(context.random().nextInt(models.size())), limit)
              : trials.groups().freshLarge(limit);
      if (group.order() * LargeTrial.MAX_ORBITS > Math.max(most, toBeat)) {
        LargeTrial trial = trials.trial(group);
        double promise = trial.promise((double) context.longest());
        if (promise > most) {
          most = promise;
          models.add(group.generators());
          best = trial;
        }
      }
    }
    if (best != null && most > toBeat) {
      best.run(context.longest() / 2, trials.leastSize());
      trials.offer(best);
    }
  }
}
