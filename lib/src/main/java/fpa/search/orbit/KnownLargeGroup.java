package fpa.search.orbit;

import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.SearchContext;
import fpa.search.task.SearchStrategy;
import java.util.Optional;

/** Goes on from one of the best arrays of a group that is not listed. */
final class KnownLargeGroup implements SearchStrategy {
  @Override
  public boolean suits(Cell cell) {
    return LargeTrials.weight(cell) > 0 || !ListedTrials.canList(cell, cell.symmetries());
  }

  @Override
  public double share(SearchContext context) {
    Cell cell = context.cell();
    return !cell.symmetries().isEmpty()
        ? 1
        : (context.rows() < cell.withinReach() ? 4 : 1.5) * LargeTrials.weight(cell);
  }

  @Override
  public void attempt(SearchContext context) {
    LargeTrials trials = new LargeTrials(context);
    Optional<Candidate> best =
        context.leaders().members().stream().filter(trials::isFew).findFirst();
    (context.random().nextBoolean()
            ? best
            : context.leaders().pick(trials::isFew, context.random()))
        .ifPresent(
            from -> {
              LargeTrial trial = trials.trial(trials.groups().large(from.generators()));
              trial.start(from.representatives());
              trial.run(
                  (long) (context.longest() * context.random().nextDouble()) / 2,
                  trials.leastSize());
              trials.offer(trial);
            });
  }
}
