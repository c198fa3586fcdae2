package fpa.search.task;

import fpa.core.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * The best candidates of a cell, largest first. Few of one size are kept, so that one family cannot
 * crowd out the rest.
 */
@Internal
public final class BestCandidates {
  private static final int KEPT = 24;
  private static final int OF_ONE_SIZE = 4;

  private final List<Candidate> members;

  /** Starts from the {@link #members} of another. */
  public BestCandidates(List<Candidate> members) {
    this.members = new ArrayList<>(members);
  }

  public List<Candidate> members() {
    return List.copyOf(members);
  }

  public Candidate best() {
    return members.get(0);
  }

  /** Newcomers replace their equals, so the search drifts along plateaus. */
  public void offer(Candidate candidate) {
    members.removeIf(
        member ->
            member.rows() == candidate.rows()
                && member.order() == candidate.order()
                && member.representatives().length == candidate.representatives().length);
    int at = 0;
    while (at < members.size() && members.get(at).rows() > candidate.rows()) {
      at++;
    }
    members.add(at, candidate);
    List<Candidate> equal =
        members.stream().filter(member -> member.rows() == candidate.rows()).toList();
    if (equal.size() > OF_ONE_SIZE) {
      // The oldest goes, unless it is the one that is cheapest to store.
      Candidate oldest = equal.get(OF_ONE_SIZE);
      members.remove(at + OF_ONE_SIZE - (oldest.equals(mostCompact(equal)) ? 1 : 0));
    } else if (members.size() > KEPT) {
      members.remove(KEPT);
    }
  }

  /** Of the largest, the one with the fewest orbits. */
  public Candidate compactBest() {
    return mostCompact(members.stream().filter(member -> member.rows() == best().rows()).toList());
  }

  private static Candidate mostCompact(List<Candidate> candidates) {
    return Collections.min(
        candidates, Comparator.comparingInt(each -> each.representatives().length));
  }

  /** A member, with a bias to the larger. */
  public Optional<Candidate> pick(Predicate<Candidate> usable, SplittableRandom random) {
    List<Candidate> some = members.stream().filter(usable).toList();
    double draw = random.nextDouble();
    return some.stream().skip((int) (draw * draw * some.size())).findFirst();
  }
}
