package fpa.search.orbit;

import fpa.group.Group;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.SearchContext;
import fpa.search.task.SearchStrategy;
import java.util.List;
import java.util.Optional;

/** A relative of one of the best groups, and now and then that group itself from an empty start. */
final class RelatedListedGroup implements SearchStrategy {
  /** Most gains come from a change of group, so only one try in so many keeps it. */
  private static final int RETRY_ODDS = 16;

  /** A much larger group shares little with the one that did well. */
  private static final long RELATIVE_GROWTH = 16;

  @Override
  public double share(SearchContext context) {
    return 2 * ListedTrials.share(context);
  }

  @Override
  public void attempt(SearchContext context) {
    ListedTrials trials = new ListedTrials(context);
    Optional<Candidate> leader = trials.leader();
    if (leader.isEmpty()) {
      return;
    }
    Group group = trials.listed(leader.get().groups().get(0));
    if (context.random().nextInt(RETRY_ODDS) == 0) {
      context.leaders().offer(trials.trial().run(group, List.of(), new long[0], trials.ticks()));
    } else {
      int maxOrder =
          (int) Math.min(Cell.MAX_LISTED_ORDER, Math.max(RELATIVE_GROWTH * group.order(), 64));
      trials.groups().relative(group, maxOrder).ifPresent(trials::attempt);
    }
  }
}
