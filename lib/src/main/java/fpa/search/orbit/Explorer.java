package fpa.search.orbit;

import fpa.core.Internal;
import fpa.group.Action;
import fpa.group.Group;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import fpa.group.WordSet;
import fpa.search.task.BestCandidates;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * One task of a round: many trials for one cell, starting from what all tasks have found so far.
 */
@Internal
public final class Explorer {
  /** The ways to choose a trial. None is best in all cells, so each gets a share. */
  private enum Strategy {
    /** A group that is not listed. */
    LARGE_GROUP,
    /** One of the best arrays of such a group. */
    LARGE_AGAIN,
    /** Such a group, chosen for its holes. */
    HOLES,
    NEW_GROUP,
    /** A relative of one of the best groups. */
    RELATIVE,
    /** The same, and now and then that group itself from an empty start. */
    RELATIVE_OR_RETRY,
    /** One of the best arrays, under a subgroup. */
    DESCENT,
    /** No group. It is left out once the rows are many. */
    ROWS
  }

  /** A first look at a group must list it and fill an array, and need do little more. */
  private static final long QUICK_TICKS = 400_000;

  private static final long QUICK_TICKS_PER_ELEMENT = 4000;
  private static final long QUICK_TICKS_PER_ROW = 300;

  /**
   * A group gets a look four times as long while it is this close to the best, and must then halve
   * the gap.
   */
  private static final double FIRST_SLACK = 0.25;

  /** Choosing is never free, so a task whose draws all fail still ends. */
  private static final long CHOOSING_TICKS = 1000;

  /** Most gains come from a change of group, so only one try in so many keeps it. */
  private static final int RETRY_ODDS = 8;

  private static final int SAME_GROUP_ODDS = 6;

  /** A much larger group shares little with the one that did well. */
  private static final long RELATIVE_GROWTH = 16;

  /** From so many greedy rows on, large groups get over three quarters of the time. */
  private static final double MOSTLY_LARGE = 1 << 14;

  /** Each group that an array descends from is a layer of its find. */
  private static final int MAX_LINEAGE = 4;

  private final Cell cell;
  private final WordPacking words;
  private final List<int[]> named;
  private final BestCandidates leaders = new BestCandidates();
  private final SplittableRandom random;
  private final Effort effort;
  private final GroupSource source;
  private final Trial trial;
  private final LargeExplorer large;

  /** Whether the user's group is too large to list. */
  private final boolean namedLarge;

  private final long longest;

  /** The ticks that each strategy has had, over its share. */
  private final Map<Strategy, Long> spent = new EnumMap<>(Strategy.class);

  /**
   * Starts from the candidates known.
   *
   * @param named the user's generators; if there are any, only their group and its subgroups are
   *     used
   * @param longest the most ticks for one trial
   */
  public Explorer(
      Cell cell, List<int[]> named, List<Candidate> known, long seed, long longest, Effort effort) {
    this.cell = cell;
    this.words = new WordPacking(cell.shape());
    this.named = named;
    this.random = new SplittableRandom(seed);
    this.effort = effort;
    this.longest = longest;
    this.source = new GroupSource(cell, random, effort);
    this.trial = new Trial(cell, words, random, effort);
    this.large = new LargeExplorer(cell, words, leaders, longest, random, effort);
    this.namedLarge = StabilizerChain.upTo(cell.degree(), named, Cell.MAX_LISTED_ORDER).isEmpty();
    for (int i = known.size() - 1; i >= 0; i--) {
      leaders.offer(known.get(i));
    }
    for (Strategy strategy : Strategy.values()) {
      spent.put(strategy, (long) (random.nextLong(longest / 2 + 1) / Math.max(1, share(strategy))));
    }
  }

  /** Tries a group that did well in a neighbouring cell. */
  public void borrow(List<int[]> generators) {
    if (cell.usesLargeGroups()) {
      large.borrow(generators);
    }
    if (cell.greedy() < MOSTLY_LARGE
        && StabilizerChain.upTo(cell.degree(), generators, Cell.MAX_LISTED_ORDER).isPresent()) {
      attempt(listed(generators));
    }
  }

  /** The best candidates after the effort is spent. */
  public List<Candidate> run() {
    // The user's own group goes first, or a subgroup might reach the target before it is tried.
    if (!named.isEmpty() && !namedLarge && leaders.best().rows() < cell.listedTarget()) {
      attempt(listed(named));
    }
    while (effort.isLeft() && leaders.best().rows() < cell.target()) {
      Strategy strategy =
          Arrays.stream(Strategy.values())
              .filter(each -> share(each) > 0)
              .min(Comparator.comparingLong(each -> spent.get(each)))
              .orElse(null);
      if (strategy == null) {
        break;
      }
      double share = share(strategy);
      long before = effort.spent();
      effort.spend(CHOOSING_TICKS);
      follow(strategy);
      spent.merge(strategy, (long) ((effort.spent() - before) / share), Long::sum);
    }
    return leaders.members();
  }

  private double share(Strategy strategy) {
    long rows = leaders.best().rows();
    // Large groups gain on listed ones as the rows grow.
    double weight =
        cell.usesLargeGroups() && named.isEmpty()
            ? Math.min(16, Math.sqrt(16 * cell.greedy() / MOSTLY_LARGE))
            : 0;
    return switch (strategy) {
      case LARGE_GROUP -> namedLarge ? 1 : 2.5 * weight;
      case LARGE_AGAIN -> namedLarge ? 1 : (rows < cell.withinReach() ? 4 : 1.5) * weight;
      case HOLES ->
          (rows < cell.withinReach() ? 8 : rows < 1.5 * cell.withinReach() ? 1 : 0) * weight;
      case ROWS ->
          named.isEmpty() && rows < RowSearch.MAX_ROWS && cell.greedy() < RowSearch.MAX_ROWS
              ? 1
              : 0;
      case NEW_GROUP, RELATIVE, RELATIVE_OR_RETRY, DESCENT ->
          !namedLarge && rows < cell.listedTarget() ? 1 : 0;
    };
  }

  private void follow(Strategy strategy) {
    if (strategy == Strategy.LARGE_AGAIN) {
      large.goOn();
    } else if (namedLarge) {
      large.tryNamed(named);
    } else if (strategy == Strategy.LARGE_GROUP) {
      large.tryAnother();
    } else if (strategy == Strategy.HOLES) {
      large.tryHoles();
    } else if (strategy == Strategy.ROWS) {
      searchRows();
    } else if (strategy == Strategy.DESCENT) {
      listedLeader().ifPresent(this::descend);
    } else if (!named.isEmpty()) {
      attempt(listed(named));
    } else if (strategy == Strategy.NEW_GROUP) {
      source.fresh(maxOrder()).ifPresent(this::attempt);
    } else {
      listedLeader()
          .ifPresent(
              leader ->
                  vary(listed(leader.groups().get(0)), strategy == Strategy.RELATIVE_OR_RETRY));
    }
  }

  private Optional<Candidate> listedLeader() {
    return leaders.pick(Candidate::isListed, random);
  }

  private void vary(Group group, boolean mayRetry) {
    if (mayRetry && random.nextInt(RETRY_ODDS) == 0) {
      leaders.offer(trial.run(group, List.of(), new long[0], ticks()));
    } else {
      source
          .relative(
              group,
              (int) Math.min(Cell.MAX_LISTED_ORDER, Math.max(RELATIVE_GROWTH * group.order(), 64)))
          .ifPresent(this::attempt);
    }
  }

  /**
   * Goes on from one of the best arrays, or starts from nothing: a group's array is often a dead
   * end.
   */
  private void searchRows() {
    long[] start =
        listedLeader()
            .filter(leader -> random.nextBoolean())
            .map(leader -> leader.words(words))
            .orElse(new long[0]);
    long[] found =
        new RowSearch(words, cell.distance(), start, random, effort)
            .run(
                cell.listedTarget(),
                effort.spent() + (long) logUniform(longest / 8.0, (double) longest));
    if (found.length > start.length) {
      leaders.offer(Candidate.of(found, words.width()));
    }
  }

  /** Useful groups have from a few hundredths of the rows to a few times as many elements. */
  private int maxOrder() {
    double rows = leaders.best().rows();
    double most =
        Math.min(
            Math.min(Cell.MAX_LISTED_ORDER, longest / 1000.0),
            16 * Math.sqrt(rows * Math.min(cell.listedTarget(), 64 * rows)));
    return (int) logUniform(Math.min(most, Math.max(4, rows / 100)), most);
  }

  /** A quick look at a group, and longer ones for as long as it keeps near the best. */
  private void attempt(Group group) {
    long ticks =
        Math.min(
            longest,
            QUICK_TICKS
                + QUICK_TICKS_PER_ELEMENT * group.order()
                + QUICK_TICKS_PER_ROW * leaders.best().rows());
    ticks = (long) logUniform((double) ticks, (double) Math.min(longest, 8 * ticks));
    Candidate found = trial.run(group, List.of(), new long[0], ticks);
    for (double slack = FIRST_SLACK;
        found.rows() >= (1 - slack) * leaders.best().rows()
            && found.rows() < cell.listedTarget()
            && 4 * ticks <= longest;
        slack /= 2) {
      ticks *= 4;
      long before = found.rows();
      found = trial.run(group, List.of(), found.representatives(), ticks);
      if (found.rows() == before) {
        break;
      }
    }
    if (found.rows() > 0) {
      leaders.offer(found);
    }
  }

  /** Goes on from an array, under its own group or a subgroup. */
  private void descend(Candidate from) {
    Group group = listed(from.generators());
    Group subgroup =
        random.nextInt(SAME_GROUP_ODDS) == 0
            ? group
            : Subgroups.proper(group, random.nextInt(8), random, effort);
    int orbits = from.representatives().length / words.width();
    if ((long) orbits * group.order() / subgroup.order() > Trial.MAX_ORBITS) {
      subgroup = group;
    }
    if (orbits > 4 * Trial.MAX_ORBITS) {
      return;
    }
    boolean same = subgroup.order() == group.order();
    int kept = Math.min(MAX_LINEAGE, from.groups().size() - (same ? 1 : 0));
    long[] start = same ? from.representatives() : representatives(from.words(words), subgroup);
    Candidate found = trial.run(subgroup, from.groups().subList(0, kept), start, ticks());
    if (found.rows() > from.rows()) {
      leaders.offer(found);
    }
  }

  private long[] representatives(long[] rows, Group group) {
    effort.spend(100L * rows.length);
    Action action = new Action(words, group.generators());
    WordSet seen = new WordSet(words.width());
    WordSet firsts = new WordSet(words.width());
    for (int at = 0; at < rows.length; at += words.width()) {
      if (!seen.contains(rows, at) && action.addOrbit(rows, at, seen, Integer.MAX_VALUE)) {
        firsts.add(rows, at);
      }
    }
    return firsts.toArray();
  }

  private long ticks() {
    return (long) logUniform(longest / 64.0, (double) longest);
  }

  private double logUniform(double least, double most) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  private Group listed(List<int[]> generators) {
    Group group = Group.of(cell.degree(), generators, Cell.MAX_LISTED_ORDER).orElseThrow();
    effort.spend(Subgroups.ticks(group.order(), generators));
    return group;
  }
}
