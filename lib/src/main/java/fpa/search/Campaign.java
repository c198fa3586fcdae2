package fpa.search;

import static java.util.Objects.requireNonNull;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.construct.Catalogue;
import fpa.core.Counting;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.group.Find;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The search of a table's open cells. Each task goes to the cell that promises the most bits for
 * its time, and none waits for another.
 */
@Internal
public final class Campaign {
  /** Where a campaign's results go, on the thread that runs it. */
  public interface Listener {
    /** A find that a worker has verified, and that is the largest of its cell. */
    void found(Find find);

    /** The same for a union of cosets. */
    void foundUnion(Catalogue.Entry union);

    /** After each task. */
    void progressed(Campaign campaign);
  }

  /** The time that a cell has had. */
  public record Spent(Shape shape, int d, long millis) {}

  private final Map<Shape, NavigableMap<Integer, Prospect>> prospects = new LinkedHashMap<>();
  private final double firstGap;
  private final int counted;
  private long tasks;

  /** Takes the open cells of a table that are within a search's reach. */
  public Campaign(List<Bound> cells) {
    List<Bound> inner =
        cells.stream().filter(cell -> cell.d() >= 3 && cell.d() < cell.shape().n()).toList();
    counted = Math.max(1, inner.size());
    firstGap =
        inner.stream()
            .mapToDouble(cell -> Counting.log2(cell.upper()) - Counting.log2(cell.lower()))
            .sum();
    for (Bound cell : inner) {
      if (Sweep.takes(cell.shape())
          && Composition.reachedDistance(cell.shape().symbols(), cell.d()) == cell.d()) {
        Targets.above(cell.lower(), cell)
            .ifPresent(
                target ->
                    prospects
                        .computeIfAbsent(cell.shape(), shape -> new TreeMap<>())
                        .put(cell.d(), new Prospect(target, cell)));
      }
    }
  }

  private NavigableMap<Integer, Prospect> of(Shape shape) {
    return prospects.getOrDefault(shape, Collections.emptyNavigableMap());
  }

  private Stream<Prospect> all() {
    return prospects.values().stream().flatMap(byDistance -> byDistance.values().stream());
  }

  /** Gives a cell a verified array to go on from, which is read when the cell's turn comes. */
  public void startFrom(Shape shape, int d, Supplier<Find> find) {
    Optional.ofNullable(of(shape).get(d)).ifPresent(prospect -> prospect.startFrom(find));
  }

  /** Counts the time of an earlier run, so that this one does not begin with the same cells. */
  public void resume(Spent spent) {
    Optional.ofNullable(of(spent.shape()).get(spent.d()))
        .ifPresent(prospect -> prospect.spent(spent.millis()));
  }

  public List<Spent> spent() {
    return all()
        .filter(each -> each.millis() > 0)
        .map(each -> new Spent(each.cell.shape(), each.cell.d(), each.millis()))
        .toList();
  }

  /**
   * The mean of log2(upper/lower) over 3 ≤ d &lt; n, before the rules carry the finds to other
   * shapes.
   */
  public double meanGap() {
    return (firstGap
            - all()
                .mapToDouble(each -> each.gainedBits() * (each.cell.shape().symbols() == 2 ? 2 : 1))
                .sum())
        / counted;
  }

  public long tasks() {
    return tasks;
  }

  /** Searches until the deadline, in milliseconds since 1970, or until no cell is open. */
  public void run(Runner runner, long seed, long deadline, Listener listener) {
    SplittableRandom seeds = new SplittableRandom(seed);
    runner.<Sortie.Outcome, Sortie>race(
        () ->
            System.currentTimeMillis() >= deadline
                ? Optional.empty()
                : all()
                    .filter(Prospect::isOpen)
                    .max(Comparator.comparingDouble(Prospect::claim))
                    .map(prospect -> prospect.sortie(seeds, deadline)),
        (sortie, outcome) -> {
          tasks++;
          Prospect prospect = requireNonNull(of(sortie.cell().shape()).get(sortie.cell().d()));
          prospect.merge(sortie, outcome);
          keepGain(prospect, outcome, listener);
          listener.progressed(this);
        });
  }

  private void keepGain(Prospect prospect, Sortie.Outcome outcome, Listener listener) {
    if (outcome instanceof Sortie.Orbits orbits) {
      Find find = orbits.find();
      if (find != null && prospect.credit(find.rows())) {
        listener.found(find);
        passOn(find);
      }
    } else if (outcome instanceof Sortie.Cosets cosets
        && cosets.entry() != null
        && prospect.credit(cosets.rows())) {
      Catalogue.Entry union = Catalogue.Entry.parse(cosets.entry());
      listener.foundUnion(union);
      of(union.shape())
          .headMap(union.d(), true)
          .values()
          .forEach(each -> each.raise(cosets.rows()));
    }
  }

  /**
   * An array starts the cells of a smaller distance that it beats, and its group may suit the next
   * on either side.
   */
  private void passOn(Find find) {
    NavigableMap<Integer, Prospect> ofShape = of(find.shape());
    ofShape
        .headMap(find.d(), true)
        .forEach(
            (d, prospect) -> {
              if (prospect.raise(find.rows()) && d < find.d()) {
                prospect.startFrom(() -> find);
              }
            });
    Stream.of(ofShape.lowerEntry(find.d()), ofShape.higherEntry(find.d()))
        .filter(Objects::nonNull)
        .forEach(entry -> entry.getValue().borrow(find.layers().get(0).generators()));
  }
}
