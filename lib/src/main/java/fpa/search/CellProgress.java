package fpa.search;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.group.Find;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import fpa.search.exact.Incumbent;
import fpa.search.task.BestCandidates;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.nio.LongBuffer;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** The state of the search for one cell. */
@Internal
public final class CellProgress implements Incumbent {
  /** A task must outlast its start on a cluster, and end soon enough to share its gains. */
  private static final long SHORTEST_TASK_STEPS = 250;

  private static final long LONGEST_TASK_STEPS = 8000;
  private static final long TASKS_OF_ONE_LENGTH = 16;

  /** A gap wider than e² says more about the upper bound than about the array. */
  private static final double WIDEST_LOG_GAP = 2;

  /**
   * A search far behind the known array keeps this much claim, since one good group can close the
   * gap.
   */
  private static final double LEAST_CLAIM = 0.1;

  /** Work that led to a gain is mostly forgiven. */
  private static final double FORGIVEN = 0.75;

  /** Gains have stalled when the steps since the last are this many more than those before it. */
  private static final long STALLED_STEPS = 2000;

  private final Cell cell;
  private final List<int[]> named;
  private final long rival;
  private BestCandidates leaders = new BestCandidates();

  /** Steps spent in all, and when the best array last grew. */
  private long steps;

  private long lastGain;

  /**
   * Starts from the m block shifts.
   *
   * @param named generators to keep to, or none
   * @param rival the rows that are already known, by which a sweep measures the gap
   */
  public CellProgress(Cell cell, List<int[]> named, long rival) {
    this.cell = cell;
    this.named = named;
    this.rival = rival;
    StabilizerChain unused = SplitGroup.chain(cell.shape(), named);
    leaders.offer(shifts());
  }

  private Candidate shifts() {
    WordPacking words = new WordPacking(cell.shape());
    return Candidate.of(
        words.packAll(
            IntStream.range(0, cell.shape().symbols()).mapToObj(words::blockRow).toList()),
        words.width());
  }

  /**
   * Goes on from an array that was verified. Its groups are used unless they are past the limit.
   */
  public void extend(Find find) {
    Candidate.from(find).forEach(leaders::offer);
  }

  public Cell cell() {
    return cell;
  }

  @Override
  public Composition counts() {
    return Composition.of(cell.shape());
  }

  @Override
  public int d() {
    return cell.d();
  }

  @Override
  public void replace(long[] words) {
    merge(List.of(Candidate.of(words, 1)));
  }

  @Override
  public long rows() {
    return leaders.best().rows();
  }

  /** Whether the array is larger than any that was known. */
  public boolean leads() {
    return rows() > rival;
  }

  @Override
  public boolean isOptimal() {
    return rows() >= cell.upper();
  }

  boolean isOver() {
    return rows() >= cell.target();
  }

  /** The best array so far. */
  public Find find() {
    return leaders.compactBest().toFind(cell);
  }

  /** The order of the group that the best array was first found under. */
  public long groupOrder() {
    return SplitGroup.chain(cell.shape(), leaders.compactBest().groups().get(0))
        .order()
        .longValueExact();
  }

  /**
   * The claim on the next task. It grows with the gap, and falls with the work done, most of all
   * with work since the last gain and for a search that is far behind what is known.
   */
  double priority() {
    double gap = StrictMath.log((double) cell.upper() / Math.max(rival, rows()));
    double behind = Math.min(1, (double) rows() / rival);
    return StrictMath.sqrt(Math.min(gap, WIDEST_LOG_GAP))
        * (steps == 0 ? 1 : LEAST_CLAIM + behind * behind)
        / (1 + steps - FORGIVEN * lastGain);
  }

  /** The steps for the next task: tasks lengthen as the easy gains run out. */
  long slice() {
    return Math.max(SHORTEST_TASK_STEPS, Math.min(LONGEST_TASK_STEPS, steps / TASKS_OF_ONE_LENGTH));
  }

  Round.Task task(long seed, long length, boolean timed) {
    steps += length;
    long ticks = length * Effort.TICKS_PER_STEP;
    // Once gains have stalled, every other task starts afresh, since the best groups crowd out
    // other families.
    boolean afresh = steps > 2 * lastGain + STALLED_STEPS && seed % 2 == 0;
    return new Round.Task(
        cell,
        named,
        afresh ? List.of(shifts()) : leaders.members(),
        seed,
        timed ? Long.MAX_VALUE : ticks,
        ticks / 2,
        length);
  }

  /** Takes in candidates, and says whether the best array grew. */
  boolean merge(List<Candidate> found) {
    long before = rows();
    for (int i = found.size() - 1; i >= 0; i--) {
      leaders.offer(found.get(i));
    }
    lastGain = rows() > before ? steps : lastGain;
    return rows() > before;
  }

  void write(LongConsumer out) {
    out.accept(steps);
    out.accept(lastGain);
    Candidate.write(leaders.members(), out);
  }

  void read(LongBuffer in) {
    steps = in.get();
    lastGain = in.get();
    List<Candidate> stored = Candidate.read(in, cell.degree());
    Candidate start = leaders.best();
    leaders = new BestCandidates();
    for (int i = stored.size() - 1; i >= 0; i--) {
      leaders.offer(stored.get(i));
    }
    if (start.rows() > rows()) {
      leaders.offer(start);
    }
  }
}
