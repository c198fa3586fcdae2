package fpa.search.orbit;

import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import fpa.search.task.BestCandidates;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The trials of one task under groups that are not listed. */
final class LargeExplorer {
  /** A first look tries some dozens of words, each of which fails after about W/V pairs. */
  private static final long QUICK_TICKS = 1_000_000;

  private static final double QUICK_TICKS_PER_GREEDY_ROW = 4;

  /** Useful groups have up to a few thousand times as many elements as the greedy rows. */
  private static final double MOST_DOUBLINGS = 11;

  /** In a group of more times the greedy rows, nearly every word has a close image. */
  private static final double MOST_FOR_HOLES = 6;

  /**
   * A group gets a look three times as long while it is this close to the best, and must then come
   * closer.
   */
  private static final double FIRST_SLACK = 0.7;

  private static final int MAX_SCREENED = 2000;

  private final Cell cell;
  private final WordPacking words;
  private final BestCandidates leaders;
  private final long longest;
  private final SplittableRandom random;
  private final Effort effort;
  private final LargeGroups groups;
  private final List<List<int[]>> borrowed = new ArrayList<>();

  LargeExplorer(
      Cell cell,
      WordPacking words,
      BestCandidates leaders,
      long longest,
      SplittableRandom random,
      Effort effort) {
    this.cell = cell;
    this.words = words;
    this.leaders = leaders;
    this.longest = longest;
    this.random = random;
    this.effort = effort;
    this.groups = new LargeGroups(cell, random, effort);
  }

  /** Whether an array is of the kind that a large trial can go on from. */
  private boolean isFew(Candidate candidate) {
    return candidate.order() > 1
        && candidate.groups().size() == 1
        && candidate.order() * LargeTrial.MAX_ORBITS >= leaders.best().rows()
        && candidate.order() >= cell.greedy() / 64
        && candidate.representatives().length <= LargeTrial.MAX_ORBITS * words.width();
  }

  /** Tries a new group, or a relative of one of the best. */
  void tryAnother() {
    long most =
        (long)
            Math.min(
                SplitGroup.MAX_ORDER,
                cell.greedy() * StrictMath.pow(2, MOST_DOUBLINGS * random.nextDouble()));
    Optional<Candidate> model =
        random.nextBoolean() ? leaders.pick(this::isFew, random) : Optional.empty();
    attempt(
        model.isPresent() ? groups.relative(model.get().generators(), most) : groups.fresh(most));
  }

  /** Fills the holes of the most promising of many groups, if that may beat the best array. */
  void tryHoles() {
    long end = effort.spent() + longest / 8;
    double toBeat = 1.03 * (double) leaders.best().rows();
    List<List<int[]>> models = new ArrayList<>(borrowed);
    leaders.pick(this::isFew, random).ifPresent(leader -> models.add(leader.generators()));
    LargeTrial best = null;
    double most = 0;
    for (int i = 0; i < MAX_SCREENED && effort.before(end); i++) {
      long limit = (long) Math.min(SplitGroup.MAX_ORDER, MOST_FOR_HOLES * cell.greedy());
      LargeGroups.Drawn group =
          !models.isEmpty() && random.nextInt(3) == 0
              ? groups.relative(models.get(random.nextInt(models.size())), limit)
              : groups.fresh(limit);
      if (group.order() * LargeTrial.MAX_ORBITS > Math.max(most, toBeat)) {
        LargeTrial trial = new LargeTrial(cell, words, group, random, effort);
        double promise = trial.promise((double) longest);
        if (promise > most) {
          most = promise;
          models.add(group.generators());
          best = trial;
        }
      }
    }
    if (best != null && most > toBeat) {
      best.run(longest / 2, leastSize());
      offer(best);
    }
  }

  /** Tries a group that did well in a neighbouring cell. */
  void borrow(List<int[]> generators) {
    borrowed.add(generators);
    StabilizerChain.upTo(cell.degree(), generators, SplitGroup.MAX_ORDER)
        .ifPresent(chain -> attempt(new LargeGroups.Drawn(generators, chain)));
  }

  /** Tries the user's group, whatever its order. */
  void tryNamed(List<int[]> generators) {
    LargeTrial trial = new LargeTrial(cell, words, groups.of(generators), random, effort);
    trial.run(longest / 2, 1);
    offer(trial);
  }

  /** Goes on from one of the best arrays. */
  void goOn() {
    Optional<Candidate> best = leaders.members().stream().filter(this::isFew).findFirst();
    (random.nextBoolean() ? best : leaders.pick(this::isFew, random))
        .ifPresent(
            from -> {
              LargeTrial trial =
                  new LargeTrial(cell, words, groups.of(from.generators()), random, effort);
              trial.start(from.representatives());
              trial.run((long) (longest * random.nextDouble()) / 2, leastSize());
              offer(trial);
            });
  }

  private double leastOrder() {
    return Math.max(cell.greedy() / 8, (double) leaders.best().rows() / 128);
  }

  private long leastSize() {
    return (long)
        Math.max(
            1,
            Math.max(cell.greedy() / 64, leaders.best().rows() / (double) LargeTrial.MAX_ORBITS));
  }

  private void attempt(LargeGroups.Drawn group) {
    if (group.order() < leastOrder()) {
      return;
    }
    LargeTrial trial = new LargeTrial(cell, words, group, random, effort);
    long ticks =
        (long)
            ((QUICK_TICKS + QUICK_TICKS_PER_GREEDY_ROW * cell.greedy())
                * StrictMath.pow(8, random.nextDouble()));
    ticks = Math.min(ticks, longest / 4);
    trial.run(ticks, leastSize());
    // With no array yet, the greedy rows stand for the best.
    double best = Math.max(4 * cell.greedy(), (double) leaders.best().rows());
    long before = 0;
    for (double slack = FIRST_SLACK;
        trial.rows() > before && trial.rows() >= (1 - slack) * best && 3 * ticks <= longest / 4;
        slack /= 1.5) {
      before = trial.rows();
      ticks *= 3;
      trial.run(ticks, leastSize());
    }
    offer(trial);
  }

  private void offer(LargeTrial trial) {
    if (trial.rows() > 0) {
      leaders.offer(trial.candidate());
    }
  }
}
