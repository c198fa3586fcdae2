package fpa.search.exact;

import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * A part of the exhaustive search that is still to be done. A node is named by the numbers of the
 * branches that lead to it. The part starts at the node of its path, and keeps to the first {@code
 * pinned} of those branches. At the next level it takes one branch in each {@code stride}.
 */
record Subtree(List<Integer> path, int pinned, int stride) implements Serializable {
  static final Subtree WHOLE = new Subtree(List.of(), 0, 1);

  void write(LongConsumer out) {
    out.accept(pinned);
    out.accept(stride);
    out.accept(path.size());
    path.forEach(out::accept);
  }

  static Subtree read(LongBuffer in) {
    int pinned = (int) in.get();
    int stride = (int) in.get();
    List<Integer> path = new ArrayList<>();
    for (long left = in.get(); left > 0; left--) {
      path.add((int) in.get());
    }
    return new Subtree(path, pinned, stride);
  }
}
