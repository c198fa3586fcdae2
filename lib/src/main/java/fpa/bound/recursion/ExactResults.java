package fpa.bound.recursion;

import fpa.array.Shape;
import fpa.core.Internal;
import fpa.core.Resources;
import java.util.List;

/** The cells that an exhaustive search has settled, each with the command that repeats it. */
@Internal
public final class ExactResults {
  /** M_λ(n,d) = rows. */
  public record Result(Shape shape, int d, int rows, String command) {}

  public static final List<Result> STORED =
      Resources.lines("bound/exact.csv").stream()
          .map(line -> line.split(",", -1))
          .map(
              fields ->
                  new Result(
                      new Shape(Integer.parseInt(fields[0]), Integer.parseInt(fields[1])),
                      Integer.parseInt(fields[2]),
                      Integer.parseInt(fields[3]),
                      fields[4]))
          .toList();

  private ExactResults() {}
}
