package fpa.core;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Results that stay with the workers.
 *
 * @param <B> one block
 */
@Internal
public interface Blocks<B> extends AutoCloseable {
  /** Reduces one block to something small. */
  interface Summarizer<B, R> extends Serializable {
    R apply(B block);
  }

  /** Works on blocks i ≤ j. */
  interface PairTask<B, R> extends Serializable {
    R apply(B first, B second);
  }

  /**
   * A pass over the pairs.
   *
   * @param input what the blocks hold, by which a checkpoint knows them
   * @param from the number of the first pair to visit
   */
  record Stage(String name, String input, long from) {}

  /** One summary for each block, in block order. */
  <R> List<R> summarize(Summarizer<B, R> summarizer);

  /**
   * Visits the upper triangle in the order of {@link BlockPair}.
   *
   * @param task asked again as results arrive, so that later tasks can start from them
   * @param merge takes the results in order, and returns false to stop
   */
  <R> void pairs(Stage stage, Supplier<PairTask<B, R>> task, Predicate<R> merge);

  @Override
  void close();
}
