package fpa.distance.orbit;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.group.Find;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks a find of one group by its generators and representatives, and lists no rows. */
@Internal
public final class OrbitProof {
  /** About a quarter of an hour of one core. */
  private static final double MAX_PAIRS = 0x1p42;

  /** Below this, listing is as quick, and shares less with the search. */
  private static final int LEAST_ROWS = 1 << 17;

  private static final int MOST_ORBITS_BY_CHOICE = 256;

  private final Find find;
  private final StabilizerChain chain;
  private final OrbitScan scan;
  private double pairs;
  private final List<int[]> words;
  private final List<int[]> outers = new ArrayList<>();

  public static boolean suits(Find find) {
    return find.isLarge()
        || (find.rows() >= LEAST_ROWS
            && find.layers().size() == 1
            && find.orbits() <= MOST_ORBITS_BY_CHOICE
            && StabilizerChain.upTo(
                    find.composition().n() + find.composition().symbols(),
                    find.symmetries(),
                    16L * find.rows())
                .isPresent());
  }

  /** Refutes a wrong number of rows. */
  public OrbitProof(Find find) {
    this.find = find;
    chain = SplitGroup.chain(find.composition(), find.symmetries());
    SplitGroup group = new SplitGroup(new WordPacking(find.composition()), chain);
    scan = new OrbitScan(group, true);
    words = group.words().unpackAll(find.layers().get(0).representatives());
    long rows = 0;

    for (int[] word : words) {
      SplitGroup.Stabilizer fixing = group.stabilizer(word);
      rows += fixing.orbitSize();
      find.requireNoMore(rows);
      outers.add(group.outerClasses(fixing.generators()));
      pairs += (double) outers.get(outers.size() - 1).length * group.innerCount() * outers.size();
      if (pairs > MAX_PAIRS) {
        throw new InputException("checking its orbits is past the limit of 2^42 pairs of words");
      }
    }
    find.requireNoFewer(rows);
  }

  /** The least distance between two rows. Refutes a find whose claim is more. */
  public int distance() {
    Optional<String> close = closerThan(find.d());
    if (close.isPresent()) {
      throw new RefutedException(
          close.get() + " that differ in fewer than d = " + find.d() + " places");
    }
    int distance = find.d();
    while (distance < find.composition().n() && closerThan(distance + 1).isEmpty()) {
      distance++;
    }
    return distance;
  }

  private Optional<String> closerThan(int d) {
    double byPairs = pairs * OrbitScan.ticksPerPair(find.composition());
    double all = chain.order().doubleValue() * words.size() * words.size();
    return IndexPlan.best(find.composition(), d, chain, words.size(), byPairs / 16)
        .filter(plan -> all * plan.ticksPerPair() < byPairs)
        .map(this::byIndex)
        .orElseGet(() -> byPairs(d));
  }

  Optional<String> byPairs(int d) {
    for (int j = 0; j < words.size(); j++) {
      OrbitScan.Word second = word(j);
      for (int i = j; i < words.size(); i++) {
        if (scan.isClose(i == j ? second : word(i), second, d)) {
          return Optional.of(name(j, i));
        }
      }
    }
    return Optional.empty();
  }

  Optional<String> byIndex(IndexPlan plan) {
    OrbitIndex index = new OrbitIndex(plan, chain, words);
    int[] other = new int[1];
    for (int i = 0; i < words.size(); i++) {
      int own = i;

      if (index.search(
          words.get(i),
          (orbit, distance) -> {
            other[0] = orbit;
            return orbit != own || distance > 0;
          })) {
        return Optional.of(name(Math.min(other[0], i), Math.max(other[0], i)));
      }
    }
    return Optional.empty();
  }

  private static String name(int first, int second) {
    return first == second
        ? "orbit " + (first + 1) + " has two rows"
        : "orbits " + (first + 1) + " and " + (second + 1) + " have two rows";
  }

  private OrbitScan.Word word(int index) {
    return scan.word(words.get(index), outers.get(index));
  }
}
