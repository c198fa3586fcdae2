package fpa.search.exact;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.group.Permutations;
import fpa.group.WordPacking;
import fpa.search.task.Budget;
import fpa.search.task.Effort;
import fpa.search.task.SearchRun;
import fpa.search.task.TaskLoop;
import java.io.Serializable;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * Settles a small composition: asks for one row more than the best code has, until there is no such
 * code.
 */
@Internal
public final class ExactSearch {
  /** Every word is listed. */
  private static final int MAX_WORDS = 1 << 23;

  /** Tasks start short, so that the tree soon splits into enough parts, and then lengthen. */
  private static final long SHORTEST_TASK_STEPS = 50;

  private static final long LONGEST_TASK_STEPS = 4000;
  private static final int TASKS_OF_ONE_LENGTH = 16;

  /** Falling, with the name that each symbol has for the caller. */
  private final Composition counts;

  private final int[] names;
  private final int d;
  private final WordPacking packing;

  /** The largest code that it has found itself. */
  private long[] words;

  /**
   * What is left of the search for so many rows. The newest parts go first, which keeps it short.
   */
  private final Deque<Subtree> open = new ArrayDeque<>();

  private final List<Subtree> running = new ArrayList<>();
  private int wanted;
  private long steps;

  /** Starts from one word, and refuses a composition that cannot be searched. */
  public ExactSearch(Composition counts, int d) {
    InputException.inRange("the sum of the counts", counts.n(), 2, WordPacking.MAX_LENGTH);
    InputException.inRange("d", d, 2, counts.n());
    if (counts.symbols() < 2) {
      throw new InputException("a search needs two counts or more");
    }
    if (counts.words().compareTo(BigInteger.valueOf(MAX_WORDS)) > 0) {
      throw new InputException(
          "an exact search lists all "
              + counts.words()
              + " words, which is past the limit of "
              + MAX_WORDS);
    }
    this.counts = counts.sorted();
    this.names = this.counts.namesIn(counts);
    this.d = d;
    this.packing = new WordPacking(counts);
    if (packing.width() > 1) {
      throw new InputException(
          "the words of " + counts + " are past an exact search's limit of 64 bits");
    }
    this.words = new long[] {packing.pack(this.counts.firstWord())};
  }

  /** The largest code that it has found itself or was given. */
  public List<int[]> rows() {
    return packing.unpackAll(words).stream().map(row -> Permutations.product(row, names)).toList();
  }

  /** Starts from a known array, after checking it. */
  public void startFrom(FrequencyArray array) {
    int[] renaming = array.composition().namesIn(counts);
    RowReader reader = array.reader();
    int[] row = new int[counts.n()];
    long[] packed = new long[array.size().intValueExact()];
    Arrays.setAll(
        packed,
        index -> {
          reader.read(index, row);
          return packing.pack(Permutations.product(row, renaming));
        });
    words = checked(packed);
  }

  /** Goes on from the run's saved state, and returns whether its code is proved optimal. */
  public boolean settle(SearchRun run, long upper) {
    return settle(run, words.length, upper, larger -> {});
  }

  /**
   * The same, beside a code of so many rows that is known. The budget's steps are those of each
   * question.
   *
   * @param upper a proved bound, at which it stops
   * @param onGain gets each larger code, as packed words
   */
  public boolean settle(SearchRun run, long known, long upper, Consumer<long[]> onGain) {
    read(run.saved().exact());
    if (words.length > known) {
      onGain.accept(packing.packAll(rows()));
    }
    ask(Math.max(known, words.length), upper);
    run.loop()
        .run(
            new TaskLoop.Source<Answer, Question>() {
              @Override
              public long steps() {
                return steps;
              }

              @Override
              public Optional<Question> next(long mostSteps) {
                long length =
                    Math.max(
                        SHORTEST_TASK_STEPS,
                        Math.min(LONGEST_TASK_STEPS, steps / TASKS_OF_ONE_LENGTH));
                Optional<Subtree> part = Optional.ofNullable(open.poll());
                part.ifPresent(running::add);
                return part.map(
                    each -> new Question(counts, d, wanted, each, Math.min(length, mostSteps)));
              }

              @Override
              public void merge(Question question, Answer answer, long spent) {
                if (question.rows() == wanted) {
                  running.remove(question.part());
                  steps += answer.rest().isEmpty() ? 1 : spent;
                  answer.rest().forEach(open::push);
                }
                if (answer.words().length >= wanted) {
                  words = checked(answer.words());
                  ask(words.length, upper);
                  run.saved().saveExact(ExactSearch.this::write);
                  onGain.accept(packing.packAll(rows()));
                }
              }

              @Override
              public void progressed() {
                if (run.saved().isDue()) {
                  run.saved().saveExact(ExactSearch.this::write);
                }
              }
            },
            Budget.UNLIMITED);
    run.saved().saveExact(this::write);
    return open.isEmpty();
  }

  /** Turns to the search for one row more than so many, unless it is at that already. */
  private void ask(long rows, long upper) {
    if (wanted != rows + 1) {
      wanted = Math.toIntExact(rows + 1);
      steps = 0;
      open.clear();
      running.clear();
      if (rows < upper) {
        open.add(Subtree.WHOLE);
      }
    }
  }

  /** The verifier shares nothing with the search. */
  private long[] checked(long[] code) {
    Verdict verdict =
        new Verifier(Runner.inProcess(1))
            .requiring(counts)
            .claiming(d)
            .verify(packing.unpackAll(code).toArray(int[][]::new));
    if (!verdict.valid()) {
      throw new IllegalStateException(
          "the search's code is wrong: " + verdict.problem().orElseThrow());
    }
    return code;
  }

  /**
   * The first two releases gave a symbol as many bits as the next divisor of n needs, and some of
   * those are then zeros.
   */
  private long[] repacked(long[] stored) {
    int m = counts.symbols();
    while (counts.n() % m != 0) {
      m++;
    }
    WordPacking padded = new WordPacking(Composition.equal(counts.n(), counts.n() / m));
    List<int[]> rows = padded.width() == 1 ? padded.unpackAll(stored) : List.of();
    return !rows.isEmpty()
            && rows.stream()
                .allMatch(
                    row -> Arrays.equals(Arrays.stream(row).sorted().toArray(), counts.firstWord()))
        ? packing.packAll(rows)
        : stored;
  }

  private void write(LongConsumer out) {
    out.accept(words.length);
    Arrays.stream(words).forEach(out);
    out.accept(wanted);
    out.accept(steps);
    Stream.concat(running.stream(), open.stream()).forEach(part -> part.write(out));
  }

  private void read(LongBuffer in) {
    if (in.hasRemaining()) {
      long[] stored = new long[(int) in.get()];
      in.get(stored);
      words = stored.length >= words.length ? checked(repacked(stored)) : words;
      wanted = (int) in.get();
      steps = in.get();
      while (in.hasRemaining()) {
        open.add(Subtree.read(in));
      }
    }
  }

  /** The rows that a task found, if any, and the parts that it left. */
  private record Answer(long[] words, List<Subtree> rest) implements Serializable {}

  /** Whether a part of the tree holds a code of so many rows. */
  private record Question(Composition counts, int d, int rows, Subtree part, long steps)
      implements TaskLoop.Task<Answer> {
    @Override
    public Answer run(Effort effort) {
      SubtreeCursor cursor = new SubtreeCursor(part, effort);
      long[] found = new ExactTree(counts, d, rows, cursor).find().orElse(new long[0]);
      return new Answer(found, cursor.rest());
    }
  }
}
