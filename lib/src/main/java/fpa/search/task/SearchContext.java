package fpa.search.task;

import fpa.construct.Catalogue;
import fpa.core.Internal;
import fpa.group.WordPacking;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/** What the strategies of one task work with, and where they leave their arrays. */
@Internal
public final class SearchContext {
  private final Cell cell;
  private final WordPacking words;
  private final BestCandidates leaders;
  private final List<List<int[]>> borrowed;
  private final long toBeat;
  private final long longest;
  private final SplittableRandom random;
  private final Effort effort;
  private OptionalLong reached = OptionalLong.empty();
  private Optional<Catalogue.Entry> recipe = Optional.empty();

  /** The known candidates come largest first, and there is at least one. */
  public SearchContext(
      Cell cell,
      List<Candidate> known,
      List<List<int[]>> borrowed,
      long toBeat,
      long steps,
      long seed,
      Effort effort) {
    this.cell = cell;
    this.words = new WordPacking(cell.composition());
    this.leaders = new BestCandidates(known);
    this.borrowed = borrowed;
    this.toBeat = toBeat;
    this.longest = steps * Effort.TICKS_PER_STEP / 2;
    this.random = new SplittableRandom(seed);
    this.effort = effort;
  }

  public Cell cell() {
    return cell;
  }

  public WordPacking words() {
    return words;
  }

  /** The best unions of orbits, to go on from and to add to. */
  public BestCandidates leaders() {
    return leaders;
  }

  /** Those of the best of them. */
  public long rows() {
    return leaders.best().rows();
  }

  /** Generators of groups that did well in neighbouring cells. */
  public List<List<int[]>> borrowed() {
    return borrowed;
  }

  /** The rows of the largest array that the cell has, of any kind. */
  public long toBeat() {
    return toBeat;
  }

  /** The most ticks for one trial. */
  public long longest() {
    return longest;
  }

  public SplittableRandom random() {
    return random;
  }

  public Effort effort() {
    return effort;
  }

  public double logUniform(double least, double most) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  /** For a strategy whose arrays are no orbits: it has met one of so many rows. */
  public void reach(long rows) {
    reached = OptionalLong.of(Math.max(rows, reached.orElse(0)));
  }

  /** How far the task came, by which its family gets more time or less. */
  public long reached() {
    return reached.orElse(rows());
  }

  /** An array that a recipe names, and whose claim that recipe has proved. */
  public void offer(Catalogue.Entry proved) {
    if (recipe.isEmpty() || proved.rows().compareTo(recipe.get().rows()) > 0) {
      recipe = Optional.of(proved);
    }
  }

  public Optional<Catalogue.Entry> recipe() {
    return recipe;
  }
}
