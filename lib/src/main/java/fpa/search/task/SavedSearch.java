package fpa.search.task;

import fpa.core.Internal;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The checkpoint of a search: the state of its cells, and that of its exhaustive search. It is
 * stored as {@link #BOTH}, the length of the first, and the two.
 */
@Internal
public final class SavedSearch {
  private static final long BOTH = Long.MIN_VALUE;

  /** These keep saving to a small share of the time. */
  private static final long MILLIS_BETWEEN_SAVES = 2000;

  private static final long NUMBERS_PER_MILLI = 500;

  private final Optional<Consumer<long[]>> store;
  private long[] cells = {};
  private long[] exact = {};
  private long nextSave;

  /** One that holds nothing and stores nothing. */
  public SavedSearch() {
    store = Optional.empty();
  }

  /**
   * Goes on from what was stored, or from an empty array.
   *
   * @param exactOnly whether the job has no cells. The first two releases stored a lone state as it
   *     was, and both as minus the length of the exhaustive one, that less its rows, and the cells.
   */
  public SavedSearch(long[] stored, boolean exactOnly, Consumer<long[]> store) {
    this.store = Optional.of(store);
    if (stored.length > 0 && stored[0] == BOTH) {
      int end = 2 + (int) stored[1];
      cells = Arrays.copyOfRange(stored, 2, end);
      exact = Arrays.copyOfRange(stored, end, stored.length);
    } else if (stored.length > 0 && stored[0] < 0) {
      int end = 1 - (int) stored[0];
      exact = Arrays.copyOf(stored, end);
      exact[0] = 0;
      cells = Arrays.copyOfRange(stored, end, stored.length);
    } else if (exactOnly) {
      exact = stored;
    } else {
      cells = stored;
    }
  }

  public LongBuffer cells() {
    return LongBuffer.wrap(cells);
  }

  public LongBuffer exact() {
    return LongBuffer.wrap(exact);
  }

  /** Whether enough time has passed since the last save. */
  public boolean isDue() {
    return System.currentTimeMillis() >= nextSave;
  }

  public void saveCells(Consumer<LongConsumer> writer) {
    if (store.isPresent()) {
      cells = numbers(writer);
      save();
    }
  }

  public void saveExact(Consumer<LongConsumer> writer) {
    if (store.isPresent()) {
      exact = numbers(writer);
      save();
    }
  }

  private static long[] numbers(Consumer<LongConsumer> writer) {
    LongStream.Builder out = LongStream.builder();
    writer.accept(out);
    return out.build().toArray();
  }

  private void save() {
    long[] both =
        Stream.of(new long[] {BOTH, cells.length}, cells, exact)
            .flatMapToLong(Arrays::stream)
            .toArray();
    store.orElseThrow().accept(both);
    nextSave = System.currentTimeMillis() + MILLIS_BETWEEN_SAVES + both.length / NUMBERS_PER_MILLI;
  }
}
