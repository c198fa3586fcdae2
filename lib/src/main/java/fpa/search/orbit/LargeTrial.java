package fpa.search.orbit;

import fpa.core.Lazy;
import fpa.find.OrbitScan;
import fpa.group.FixedWords;
import fpa.group.Group;
import fpa.group.SplitGroup;
import fpa.group.WordPacking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An attempt at an array of a few orbits of a large group. It draws words that small subgroups fix:
 * if s symmetries fix a word, its close images come 2s² at a time, so it is far likelier to have
 * none.
 */
final class LargeTrial {
  /** Checking an array compares each pair of orbits. */
  static final int MAX_ORBITS = 128;

  /** The memory for the images of the orbits that are chosen. */
  private static final long MAX_BYTES = 128L << 20;

  /** A word that more symmetries fix is one of too few. */
  private static final int MAX_STABILIZER = 64;

  private static final int SUSPECTS = 48;
  private static final int MAX_DRAWS = 64;

  private record Orbit(OrbitScan.Word word, long size) {}

  /** The words that a subgroup fixes, and the most that one's orbit can hold. */
  private record Source(FixedWords words, long size, Supplier<int[]> outers) {}

  private final Cell cell;
  private final WordPacking words;
  private final LargeGroups.Drawn group;
  private final long order;
  private final SplittableRandom random;
  private final Effort effort;
  private final List<Orbit> chosen = new ArrayList<>();
  private final List<Source> fruitful = new ArrayList<>();

  /** Elements of prime order move the fewest places, and so are tried first. */
  private final List<int[]> suspects = new ArrayList<>();

  private @Nullable SplitGroup split;
  private @Nullable OrbitScan scan;
  private long rows;

  LargeTrial(
      Cell cell,
      WordPacking words,
      LargeGroups.Drawn group,
      SplittableRandom random,
      Effort effort) {
    this.cell = cell;
    this.words = words;
    this.group = group;
    this.order = group.order();
    this.random = random;
    this.effort = effort;
    for (int i = 0; i < SUSPECTS; i++) {
      suspects.add(Subgroups.smallPower(group.chain().random(random), random));
    }
    effort.spend(3000L * SUSPECTS);
  }

  private SplitGroup split() {
    if (split == null) {
      split = new SplitGroup(words, group.chain());
      effort.spend(2L * cell.degree() * (split.innerCount() + split.outerCount()));
    }
    return split;
  }

  private OrbitScan scan() {
    if (scan == null) {
      scan = new OrbitScan(split(), true);
    }
    return scan;
  }

  /** Takes a word from each of some compatible orbits. */
  void start(long[] representatives) {
    for (int[] row : words.unpackAll(representatives)) {
      SplitGroup.Stabilizer fixing = stabilizer(row);
      chosen.add(new Orbit(scan().word(row, outers(fixing.generators())), fixing.orbitSize()));
    }
    rows = chosen.stream().mapToLong(Orbit::size).sum();
  }

  private SplitGroup.Stabilizer stabilizer(int[] row) {
    effort.spend(4L * row.length * (split().innerCount() + split().outerCount()));
    return split().stabilizer(row);
  }

  private int[] outers(List<int[]> fixing) {
    effort.spend((5 + 20L * fixing.size()) * split().outerCount());
    return split().outerClasses(fixing);
  }

  long rows() {
    return rows;
  }

  /** Goes on for so many ticks. Orbits below the least size are not worth their time. */
  void run(long ticks, long leastSize) {
    long end = effort.spent() + ticks;
    long[] drawn = new long[words.width()];
    while (rows < cell.target() && effort.before(end)) {
      boolean again = !fruitful.isEmpty() && random.nextBoolean();
      Optional<Source> source =
          again ? Optional.of(fruitful.get(random.nextInt(fruitful.size()))) : source(leastSize);
      double enough = 4;
      for (int i = 0;
          source.isPresent() && i < Math.min(enough, MAX_DRAWS) && effort.before(end);
          i++) {
        FixedWords fixed = source.get().words();
        effort.spend(fixed.drawTicks());
        if (fixed.draw(random, drawn)) {
          enough = Math.max(enough, fixed.choices() / 8);
          int[] row = new int[cell.shape().n()];
          words.unpack(drawn, 0, row);
          if (passesSuspects(row)
              && offer(
                  scan().word(row, source.get().outers().get()), source.get().size(), leastSize)) {
            fruitful.add(source.get());
          }
        }
      }
    }
  }

  private Optional<Source> source(long leastSize) {
    List<int[]> stabilizer = new ArrayList<>();
    for (int count = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2); count > 0; count--) {
      stabilizer.add(Subgroups.smallPower(group.chain().random(random), random));
    }
    effort.spend(10_000 + 20L * cell.shape().n() * cell.shape().symbols());
    return Group.of(cell.degree(), stabilizer, (int) Math.min(MAX_STABILIZER, order / leastSize))
        .filter(fixing -> order / fixing.order() <= mostRows())
        .map(
            fixing ->
                new Source(
                    new FixedWords(words, stabilizer),
                    order / fixing.order(),
                    new Lazy<>(() -> outers(stabilizer))));
  }

  private long mostRows() {
    return 2L * cell.limit() - 1;
  }

  private long mostOrbits() {
    return Math.min(
        MAX_ORBITS,
        8 * MAX_BYTES / split().innerCount() / cell.shape().n() / cell.shape().symbols());
  }

  private boolean passesSuspects(int[] row) {
    int n = row.length;
    for (int i = 0; i < suspects.size(); i++) {
      int[] element = suspects.get(i);
      int differing = 0;
      for (int place = 0; place < n; place++) {
        differing += row[element[place]] + n == element[n + row[place]] ? 0 : 1;
      }
      effort.spend(n);
      if (differing > 0 && differing < cell.distance()) {
        Collections.swap(suspects, i, i / 2);
        return false;
      }
    }
    return true;
  }

  /**
   * Takes an orbit in if it holds as many rows as those in its way, and says whether the array
   * grew.
   */
  private boolean offer(OrbitScan.Word word, long mostSize, long leastSize) {
    List<Orbit> inTheWay = new ArrayList<>();
    long lost = 0;
    // A close image comes with many copies, so a round of every orbit finds one soonest.
    for (int round = 0; round < scan().rounds(word); round++) {
      if (!effort.isLeft() || isClose(word, word, round)) {
        return false;
      }
      for (Orbit other : chosen) {
        if (!inTheWay.contains(other) && isClose(word, other.word(), round)) {
          inTheWay.add(other);
          lost += other.size();
          if (lost > mostSize) {
            return false;
          }
        }
      }
    }
    long size = stabilizer(word.row()).orbitSize();
    if (size < Math.max(lost, leastSize)
        || rows + size - lost > mostRows()
        || chosen.size() - inTheWay.size() >= mostOrbits()) {
      return false;
    }
    chosen.removeAll(inTheWay);
    word.trim();
    chosen.add(new Orbit(word, size));
    chosen.sort(Comparator.comparingLong(orbit -> -orbit.size()));
    rows += size - lost;
    return size > lost;
  }

  private boolean isClose(OrbitScan.Word first, OrbitScan.Word second, int round) {
    boolean close = scan().isClose(first, second, cell.distance(), round);
    effort.spend(scan().takeTicks());
    return close;
  }

  Candidate candidate() {
    return new Candidate(
        (int) rows,
        order,
        List.of(group.generators()),
        words.packAll(chosen.stream().map(orbit -> orbit.word().row()).toList()));
  }
}
