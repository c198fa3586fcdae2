package fpa.search.orbit;

import fpa.search.group.GroupSource;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.SearchContext;

/** What the strategies under groups that are not listed share. */
record LargeTrials(SearchContext context) {
  /** From so many greedy rows on, large groups get over three quarters of the time. */
  static final double MOSTLY_LARGE = 1 << 14;

  /** A first look tries some dozens of words, each of which fails after about W/V pairs. */
  private static final long QUICK_TICKS = 1_000_000;

  private static final double QUICK_TICKS_PER_GREEDY_ROW = 4;

  /**
   * A group gets a look three times as long while it is this close to the best, and must then come
   * closer.
   */
  private static final double FIRST_SLACK = 0.7;

  /** A factor of their shares. Large groups gain on listed ones as the rows grow. */
  static double weight(Cell cell) {
    return cell.usesLargeGroups() && cell.symmetries().isEmpty()
        ? Math.min(16, Math.sqrt(16 * cell.greedy() / MOSTLY_LARGE))
        : 0;
  }

  GroupSource groups() {
    return new GroupSource(context.cell(), context.random(), context.effort());
  }

  LargeTrial trial(GroupSource.Drawn group) {
    return new LargeTrial(
        context.cell(), context.words(), group, context.random(), context.effort());
  }

  /** Whether an array is of the kind that a large trial can go on from. */
  boolean isFew(Candidate candidate) {
    return candidate.order() > 1
        && candidate.groups().size() == 1
        && candidate.order() * LargeTrial.MAX_ORBITS >= context.rows()
        && candidate.order() >= context.cell().greedy() / 64
        && candidate.representatives().length <= LargeTrial.MAX_ORBITS * context.words().width();
  }

  private double leastOrder() {
    return Math.max(context.cell().greedy() / 8, (double) context.rows() / 128);
  }

  long leastSize() {
    return (long)
        Math.max(
            1,
            Math.max(
                context.cell().greedy() / 64, context.rows() / (double) LargeTrial.MAX_ORBITS));
  }

  void attempt(GroupSource.Drawn group) {
    if (group.order() < leastOrder()) {
      return;
    }
    LargeTrial trial = trial(group);
    long ticks =
        (long)
            ((QUICK_TICKS + QUICK_TICKS_PER_GREEDY_ROW * context.cell().greedy())
                * StrictMath.pow(8, context.random().nextDouble()));
    ticks = Math.min(ticks, context.longest() / 4);
    trial.run(ticks, leastSize());
    // With no array yet, the greedy rows stand for the best.
    double best = Math.max(4 * context.cell().greedy(), (double) context.rows());
    long before = 0;
    for (double slack = FIRST_SLACK;
        trial.rows() > before
            && trial.rows() >= (1 - slack) * best
            && 3 * ticks <= context.longest() / 4;
        slack /= 1.5) {
      before = trial.rows();
      ticks *= 3;
      trial.run(ticks, leastSize());
    }
    offer(trial);
  }

  void offer(LargeTrial trial) {
    if (trial.rows() > 0) {
      context.leaders().offer(trial.candidate());
    }
  }
}
