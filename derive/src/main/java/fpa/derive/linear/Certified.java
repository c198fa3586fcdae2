package fpa.derive.linear;

import fpa.array.Composition;
import fpa.bound.Family;
import fpa.core.Internal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The compositions whose cells the stored certificates serve. */
@Internal
public final class Certified {
  private static final int MAX_TERNARY_LENGTH = 16;

  private Certified() {}

  /** Up to a length: equal counts, every weight, and any counts of three symbols in short rows. */
  public static List<Composition> compositions(int longest) {
    return IntStream.rangeClosed(4, longest)
        .boxed()
        .flatMap(
            n ->
                Stream.concat(
                    Composition.equalOfLength(n).stream(),
                    Family.falling(n, 2, n <= MAX_TERNARY_LENGTH ? 3 : 2).stream()))
        .filter(counts -> counts.symbols() > 1)
        .distinct()
        .toList();
  }
}
