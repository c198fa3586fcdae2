package fpa.search.task;

import fpa.core.Internal;

/** One way to look for a large array. It keeps no state, and reads no clock. */
@Internal
public interface SearchStrategy {
  /** Whether it could ever be of use in a cell. */
  default boolean suits(Cell cell) {
    return true;
  }

  /** What it does first in every task. */
  default void begin(SearchContext context) {}

  /** Its share of the task's time for now, against the others of its family; 0 for none. */
  default double share(SearchContext context) {
    return 1;
  }

  /** One try, which spends some of the context's effort and offers it what it finds. */
  void attempt(SearchContext context);
}
