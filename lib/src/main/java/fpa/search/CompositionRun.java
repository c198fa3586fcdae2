package fpa.search;

import fpa.core.Internal;
import fpa.search.exact.CompositionCode;
import fpa.search.exact.ExactSearch;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The exact search of a composition. Its state is the number of rows, the rows, and what is left of
 * the tree.
 */
@Internal
public final class CompositionRun {
  private CompositionRun() {}

  /** Returns whether the code is proved optimal. */
  public static boolean settle(CompositionCode code, SearchRun run) {
    long[] tree = new long[0];
    if (run.saved().isPresent()) {
      long[] saved = run.saved().get();
      int end = 1 + (int) saved[0];
      code.replace(Arrays.copyOfRange(saved, 1, end));
      tree = Arrays.copyOfRange(saved, end, saved.length);
    }
    ExactSearch exact = new ExactSearch(code, tree);
    Runnable save =
        () ->
            run.saver()
                .accept(
                    Stream.of(new long[] {code.rows()}, code.words(), exact.state())
                        .flatMapToLong(Arrays::stream)
                        .toArray());
    boolean finished =
        exact.settle(run.runner(), run.tasksInRound(), run.budget(), SearchRun.nowAndThen(1, save));
    save.run();
    return finished;
  }
}
