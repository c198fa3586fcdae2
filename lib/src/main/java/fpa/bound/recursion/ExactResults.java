package fpa.bound.recursion;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.core.Resources;
import java.util.List;

/** The compositions that an exhaustive search has settled. */
@Internal
public final class ExactResults {
  /** The largest code of these counts and this distance has so many rows. */
  public record Result(Composition counts, int d, int rows) {}

  public static final List<Result> STORED =
      Resources.lines("bound/exact.txt").stream()
          .map(line -> line.split(";", -1))
          .map(
              fields ->
                  new Result(
                      Composition.parse(fields[0]).sorted(),
                      Integer.parseInt(fields[1]),
                      Integer.parseInt(fields[2])))
          .toList();

  private ExactResults() {}
}
