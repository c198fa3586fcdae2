package fpa.search.orbit;

import fpa.core.Lazy;
import fpa.distance.orbit.OrbitScan;
import fpa.group.FixedWords;
import fpa.group.Group;
import fpa.group.SplitGroup;
import fpa.group.WordPacking;
import fpa.search.group.GroupSource;
import fpa.search.group.Subgroups;
import fpa.search.hole.HoleSearch;
import fpa.search.orbit.ChosenOrbits.Orbit;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.Collections;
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
  /** Each orbit costs a line to store, and time to check. */
  static final int MAX_ORBITS = 512;

  /** Half of what the check of a find may take. */
  private static final double MAX_PAIRS = 0x1p41;

  /** From so many orbits on, new words are as good as a swap of equals, and fail sooner. */
  private static final double PLENTY = 1e6;

  /** A word that more symmetries fix is one of too few. */
  private static final int MAX_STABILIZER = 64;

  /** A group is given up if so many subgroups have yielded no orbit at all. */
  private static final int BARREN_SOURCES = 400;

  /** Below this load a random word is a hole often enough. */
  private static final double LEAST_LOAD = 2.5;

  /** A hole that would take longer, about ten minutes, is not looked for. */
  private static final double MAX_HOLE_TICKS = 6e11;

  private static final long MAX_HOLE_BYTES = 128L << 20;
  private static final int SUSPECTS = 48;
  private static final int MAX_DRAWS = 64;

  /** The words that a subgroup fixes, and the most that one's orbit can hold. */
  private record Source(FixedWords words, long size, Supplier<int[]> outers) {}

  private final Cell cell;
  private final WordPacking words;
  private final GroupSource.Drawn group;
  private final long order;
  private final SplittableRandom random;
  private final Effort effort;
  private final ChosenOrbits chosen;
  private final List<Source> fruitful = new ArrayList<>();

  /** Elements of prime order move the fewest places, and so are tried first. */
  private final List<int[]> suspects = new ArrayList<>();

  private @Nullable SplitGroup split;
  private @Nullable OrbitScan scan;
  private final Supplier<HoleSearch> holes = new Lazy<>(this::newHoleSearch);

  /** The ticks that each way to find an orbit has had. */
  private long holeTicks;

  private long drawTicks;

  LargeTrial(
      Cell cell,
      WordPacking words,
      GroupSource.Drawn group,
      SplittableRandom random,
      Effort effort) {
    this.cell = cell;
    this.words = words;
    this.group = group;
    this.order = group.order();
    this.random = random;
    this.effort = effort;
    this.chosen = new ChosenOrbits(cell, group.chain(), this::scan, effort);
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

  private HoleSearch newHoleSearch() {
    return new HoleSearch(
        split(),
        suspects,
        cell.distance(),
        random,
        ticks -> {
          effort.spend(ticks);
          return effort.isLeft();
        });
  }

  /** Takes a word from each of some compatible orbits. */
  void start(long[] representatives) {
    for (int[] row : words.unpackAll(representatives)) {
      SplitGroup.Stabilizer fixing = stabilizer(row);
      // A chosen word is only ever the second of a comparison, which needs no outer images.
      chosen.replace(List.of(), new Orbit(scan().word(row, new int[1]), fixing.orbitSize()));
    }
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
    return chosen.rows();
  }

  /**
   * About the rows that holes would give in so many ticks. The last few take longest to find, and
   * each orbit is compared a few times with those before it.
   */
  double promise(double ticks) {
    double share = Math.min(1, order / cell.greedy());
    double load = holes.get().reach(ticks * share);
    double compared =
        Math.sqrt(ticks * (double) order / (2 * OrbitScan.ticksPerPair(cell.composition())));
    // On average half an orbit does not fit.
    return Math.min(Math.min(load * cell.greedy(), compared), 0.7 * MAX_ORBITS * (double) order)
        - (double) order / 2;
  }

  /** Goes on for so many ticks. Orbits below the least size are not worth their time. */
  void run(long ticks, long leastSize) {
    long end = effort.spent() + ticks;
    for (long sources = 0;
        rows() < cell.target() && effort.before(end) && (rows() > 0 || sources < BARREN_SOURCES);
        sources++) {
      long before = effort.spent();
      if (holeTicks <= 4 * drawTicks && fillHole(leastSize)) {
        holeTicks += effort.spent() - before;
      } else {
        drawFixedWords(end, leastSize);
        drawTicks += effort.spent() - before;
      }
    }
  }

  private boolean fits(long rows, int orbits) {
    return rows <= mostRows() && orbits <= Math.min(MAX_ORBITS, MAX_PAIRS / (double) rows);
  }

  /** Says whether a hole was worth looking for. */
  private boolean fillHole(long leastSize) {
    double load = (double) rows() / cell.greedy();
    if (load < LEAST_LOAD
        || !fits(rows(), chosen.count() + 1)
        || chosen.count() * HoleSearch.bytesPerOrbit(split()) > MAX_HOLE_BYTES) {
      return false;
    }
    holes.get().avoid(chosen.representatives(), load);
    return holes
        .get()
        .tryBlank(MAX_HOLE_TICKS, leastSize, (row, outers) -> offer(row, () -> outers, 0, 1));
  }

  private void drawFixedWords(long end, long leastSize) {
    boolean again = !fruitful.isEmpty() && random.nextBoolean();
    Source source =
        again ? fruitful.get(random.nextInt(fruitful.size())) : source(leastSize).orElse(null);
    long[] drawn = new long[words.width()];
    double enough = 4;
    for (int i = 0; source != null && i < Math.min(enough, MAX_DRAWS) && effort.before(end); i++) {
      FixedWords fixed = source.words();
      effort.spend(fixed.drawTicks());
      if (fixed.draw(random, drawn)) {
        enough = Math.max(enough, fixed.choices() / 8);
        int[] row = new int[cell.composition().n()];
        words.unpack(drawn, 0, row);
        long mostLost = source.size() - (fixed.choices() > PLENTY * (double) order ? 1 : 0);
        if (passesSuspects(row) && offer(row, source.outers(), mostLost, leastSize)) {
          fruitful.add(source);
        }
      }
    }
  }

  private Optional<Source> source(long leastSize) {
    List<int[]> stabilizer = new ArrayList<>();
    for (int count = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2); count > 0; count--) {
      stabilizer.add(Subgroups.smallPower(group.chain().random(random), random));
    }
    effort.spend(10_000 + 20L * cell.composition().n() * cell.composition().symbols());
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
  private boolean offer(int[] row, Supplier<int[]> outers, long mostLost, long leastSize) {
    Supplier<OrbitScan.Word> word = new Lazy<>(() -> scan().word(row, outers.get()));
    Optional<List<Orbit>> inTheWay = chosen.inTheWay(row, word, mostLost);
    if (inTheWay.isEmpty()) {
      return false;
    }
    long lost = inTheWay.get().stream().mapToLong(orbit -> orbit.size).sum();
    long size = stabilizer(row).orbitSize();
    if (size < Math.max(lost, leastSize)
        || !fits(rows() + size - lost, chosen.count() + 1 - inTheWay.get().size())
        || (inTheWay.get().isEmpty() && !chosen.hasRoom())) {
      return false;
    }
    chosen.replace(inTheWay.get(), new Orbit(word.get(), size));
    return size > lost;
  }

  Candidate candidate() {
    return new Candidate(
        rows(), order, List.of(group.generators()), words.packAll(chosen.representatives()));
  }
}
