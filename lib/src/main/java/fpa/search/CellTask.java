package fpa.search;

import fpa.search.task.TaskLoop;
import java.io.Serializable;

/** What a {@link Search} has a core do for one of its cells. */
sealed interface CellTask extends TaskLoop.Task<CellTask.Result> permits SearchTask, CheckTask {
  /** What it gives back. */
  sealed interface Result extends Serializable permits SearchTask.Met, CheckTask.Verified {}

  /** The position of the cell in the search. */
  int owner();
}
