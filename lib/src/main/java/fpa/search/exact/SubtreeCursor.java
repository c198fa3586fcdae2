package fpa.search.exact;

import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steers a depth-first search through a {@link Subtree}, and splits what is left when its effort is
 * spent.
 */
final class SubtreeCursor {
  /** No branch is left to take. */
  static final int DONE = Integer.MAX_VALUE;

  private final Subtree part;
  private final Effort effort;
  private int[] path = new int[16];
  private int depth;

  /** The way back to the start of the part is free, so that every task gets on. */
  private boolean resuming = true;

  /** The number of branches at the first level that is not pinned. */
  private int width;

  private @Nullable List<Integer> stoppedAt;

  SubtreeCursor(Subtree part, Effort effort) {
    this.part = part;
    this.effort = effort;
  }

  void spend(long ticks) {
    effort.spend(resuming ? 0 : ticks);
  }

  /** Enters a node with so many branches, and gives the first to take. */
  int first(int branches) {
    resuming &= depth < part.path().size();
    width = depth == part.pinned() ? branches : width;
    if (depth == path.length) {
      path = Arrays.copyOf(path, 2 * depth);
    }
    depth++;
    return take(resuming ? part.path().get(depth - 1) : 0, branches);
  }

  /** The next branch of the same node, after one has been searched. */
  int next(int branches) {
    resuming = false;
    int level = depth - 1;
    return take(
        level < part.pinned() || stoppedAt != null
            ? DONE
            : path[level] + (level == part.pinned() ? part.stride() : 1),
        branches);
  }

  private int take(int branch, int branches) {
    path[depth - 1] = branch;
    if (branch < branches && (resuming || effort.isLeft())) {
      return branch;
    }
    if (branch < branches) {
      stoppedAt = Arrays.stream(path, 0, depth).boxed().toList();
    }
    depth--;
    return DONE;
  }

  /** The branch at hand from where it stopped, and the later ones, dealt into two parts. */
  List<Subtree> rest() {
    List<Subtree> rest = new ArrayList<>();
    if (stoppedAt != null) {
      int level = part.pinned();
      rest.add(new Subtree(stoppedAt, level + 1, 1));
      for (int skipped = 1; skipped <= 2; skipped++) {
        List<Integer> later = new ArrayList<>(stoppedAt.subList(0, level));
        later.add(stoppedAt.get(level) + skipped * part.stride());
        if (later.get(level) < width) {
          rest.add(new Subtree(later, level, 2 * part.stride()));
        }
      }
    }
    return rest;
  }
}
