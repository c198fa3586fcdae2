package fpa.search.hole;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.distance.orbit.OrbitScan;
import fpa.group.FixedWords;
import fpa.group.Permutations;
import fpa.group.SplitGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a hole: a word that no row of some large orbits comes close to. To test one word is to
 * pass over many of the rows. Here one pass serves for millions, which differ only in a few places.
 */
@Internal
public final class HoleSearch {
  /** Gets words that are likely holes, and whose own orbits are not too close. */
  public interface Taker {
    /** Returns whether it took the word. The outer classes are those of its symmetry. */
    boolean take(int[] row, int[] outers);
  }

  /** Words with a symmetry of a larger order are too few. */
  private static final int MAX_CYCLE = 3;

  private static final double LEAST_WORDS = 1e4;
  private static final int SAMPLES = 16;
  private static final int ENOUGH_PASSED = 4;
  private static final int MAX_FALSE_HOLES = 256;
  private static final double TICKS_PER_WORD = 200;

  /** This allows for the rows of the same symmetry, which come close more often than others. */
  private static final double TICKS_PER_FIXED_WORD = 30_000;

  private static final double COPIES_OF_FIXED_WORD = 1000;

  /** The words that one symmetry fixes, and how the search among them has fared. */
  private final class Kind {
    private final int[] symmetry;
    private final int cycle;
    private final FixedWords words;
    private int[] outers = new int[0];
    private double[] fillings = {1};
    private double count;
    private long tested;
    private long passed;
    private long ticksSinceGain;
    private @Nullable HolePlan plan;

    Kind(int[] symmetry) {
      this.symmetry = symmetry;
      cycle = Permutations.order(symmetry);
      words = new FixedWords(group.words(), List.of(symmetry));
    }

    Optional<int[]> draw() {
      long[] packed = new long[group.words().width()];
      spend(words.drawTicks());
      return words.draw(random, packed)
          ? Optional.of(group.words().unpackAll(packed).get(0))
          : Optional.empty();
    }

    boolean passes(int[] row) {
      if (outers.length == 0) {
        outers = group.outerClasses(List.of(symmetry));
        spend(25L * group.outerCount());
      }
      OrbitScan.Word word = ownOrbits.word(row, outers);
      boolean passes = !ownOrbits.isClose(word, word, d);
      spend(ownOrbits.takeTicks());
      tested++;
      passed += passes ? 1 : 0;
      return passes;
    }

    HolePlan plan() {
      if (plan == null) {
        double pairs = (double) group.innerCount() * outers.length * chosen.size();
        double passing = (double) passed / (double) tested;
        plan =
            new HoleCosts(composition, composition.n() - d + 1, cycle, pairs, load / cycle, passing)
                .best(fillings);
        spend(200_000);
      }
      return plan;
    }

    /**
     * Rows with a symmetry can still be added when others no longer can, but crowd each other, so
     * they are kept for last.
     */
    double price() {
      return (plan().ticks() + (double) ticksSinceGain) * cycle * cycle * cycle;
    }
  }

  private final SplitGroup group;
  private final Composition composition;
  private final int d;
  private final SplittableRandom random;
  private final LongPredicate meter;
  private final OrbitScan ownOrbits;
  private final List<Kind> kinds = new ArrayList<>();
  private final Kind plain;
  private List<int[]> elements;
  private NearRowScan scan;
  private List<int[]> chosen = List.of();
  private double load;
  private long spent;

  /**
   * Tries the orbits of a few words.
   *
   * @param elements some of the group's, of small order
   * @param meter is told of the ticks spent, and returns whether to go on
   */
  public HoleSearch(
      SplitGroup group, List<int[]> elements, int d, SplittableRandom random, LongPredicate meter) {
    this.group = group;
    this.composition = group.words().composition();
    this.d = d;
    this.random = random;
    this.meter = meter;
    ownOrbits = new OrbitScan(group, true);
    scan = new NearRowScan(group);
    this.elements = elements;
    plain = new Kind(Permutations.identity(composition.n() + composition.symbols()));
    sample(plain);
  }

  /** Elements that move as many places and symbols are taken to be alike. */
  private void sampleSymmetries() {
    int degree = composition.n() + composition.symbols();
    Set<List<Integer>> types = new HashSet<>();
    for (int[] element : elements) {
      int cycle = Permutations.order(element);
      int places = Permutations.moved(element, 0, composition.n());
      if (places > 0
          && cycle <= MAX_CYCLE
          && types.add(
              List.of(cycle, places, Permutations.moved(element, composition.n(), degree)))) {
        sample(new Kind(element));
      }
    }
    elements = List.of();
  }

  private boolean spend(long ticks) {
    spent += ticks;
    return meter.test(ticks);
  }

  private void sample(Kind kind) {
    for (int i = 0; i < SAMPLES && kind.passed < ENOUGH_PASSED && spend(0); i++) {
      kind.draw()
          .filter(row -> kind.words.choices() >= LEAST_WORDS && kind.passes(row))
          .map(row -> Blank.of(row, kind.symmetry, Blank.MAX_OPEN, random))
          .ifPresent(
              blank -> {
                kind.fillings = blank.fillings(kind.symmetry);
                kind.count = kind.words.choices();
              });
    }
    if (kind.passed > 0) {
      kinds.add(kind);
    }
  }

  /**
   * Roughly the rows, as a multiple of W/V, at which holes take so many ticks each. A word with a
   * symmetry of order 2 meets close rows in pairs, so it can bear nearly twice as many.
   */
  public double reach(double ticks) {
    if (plain.passed > 0) {
      sampleSymmetries();
    }
    double reach = 0;
    for (Kind kind : kinds) {
      double tries =
          Math.min(
              ticks / (kind.cycle == 1 ? TICKS_PER_WORD : TICKS_PER_FIXED_WORD),
              kind.count / (kind.cycle == 1 ? (double) group.order() : COPIES_OF_FIXED_WORD));
      double load = StrictMath.log1p(tries * (double) kind.passed / (double) (kind.tested + 1));
      reach = Math.max(reach, kind.cycle <= 2 ? kind.cycle * load : 0);
    }
    return reach;
  }

  /** The memory for each orbit. */
  public static long bytesPerOrbit(SplitGroup group) {
    Composition composition = group.words().composition();
    return (long) group.innerCount() * composition.n() * (composition.symbols() + 8) / 8;
  }

  /**
   * Takes the orbits to avoid.
   *
   * @param words one from each
   * @param closeRows the rows that are close to a random word, on average
   */
  public void avoid(List<int[]> words, double closeRows) {
    sampleSymmetries();
    if (kinds.isEmpty() || words.equals(chosen)) {
      return;
    }
    if (words.size() < chosen.size() || !words.subList(0, chosen.size()).equals(chosen)) {
      scan = new NearRowScan(group);
      chosen = List.of();
    }
    words.subList(chosen.size(), words.size()).forEach(scan::add);
    spend(4L * composition.n() * group.innerCount() * (words.size() - chosen.size()));
    chosen = words;
    load = closeRows;
    kinds.forEach(kind -> kind.plan = null);
  }

  /** Tries one blank, unless no hole is expected within so many ticks. Says whether it did. */
  public boolean tryBlank(double mostTicks, long leastSize, Taker taker) {
    Optional<Kind> best =
        kinds.stream()
            .filter(kind -> group.order() / kind.cycle >= leastSize)
            .filter(kind -> kind.plan().ticks() <= mostTicks)
            .min(Comparator.comparingDouble(Kind::price));
    best.ifPresent(
        kind -> {
          long before = spent;
          boolean gained = kind.draw().filter(row -> fill(kind, row, taker)).isPresent();
          kind.ticksSinceGain = gained ? 0 : kind.ticksSinceGain + spent - before;
        });
    return best.isPresent();
  }

  private boolean fill(Kind kind, int[] word, Taker taker) {
    Blank blank = Blank.of(word, kind.symmetry, kind.plan().open(), random);
    NearRows nearRows = scan.scan(blank, kind.outers, d, kind.plan().least(), this::spend);
    boolean[] taken = {false};
    long mostTested = kind.tested + MAX_FALSE_HOLES;
    if (spend(20_000) && !nearRows.isHopeless()) {
      new Fillings(
              blank,
              kind.symmetry,
              nearRows.toArray(),
              row -> {
                taken[0] = kind.passes(row) && taker.take(row, kind.outers);
                return taken[0] || kind.tested == mostTested || !spend(0);
              },
              this::spend)
          .run();
    }
    return taken[0];
  }
}
