package fpa.bound;

import fpa.array.Shape;
import fpa.core.Internal;
import fpa.core.Resources;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Bounds from the literature. They stand beside ours, and never enter them.
 *
 * @param lower null where the source gives none
 * @param upper likewise
 */
@Internal
public record Published(@Nullable BigInteger lower, @Nullable BigInteger upper, String source) {
  private static final Map<List<Integer>, Published> STORED = load();

  private static Map<List<Integer>, Published> load() {
    Map<List<Integer>, Published> values = new HashMap<>();
    String source = "";
    for (String line : Resources.lines("bound/published.txt")) {
      if (line.startsWith("source ")) {
        source = line.substring("source ".length());
      } else {
        String[] fields = line.split(",", -1);
        values.put(
            Arrays.stream(fields, 0, 3).map(Integer::valueOf).toList(),
            new Published(
                fields[3].isEmpty() ? null : new BigInteger(fields[3]),
                fields[4].isEmpty() ? null : new BigInteger(fields[4]),
                source));
      }
    }
    return values;
  }

  public static Optional<Published> of(Shape shape, int d) {
    return Optional.ofNullable(STORED.get(List.of(shape.n(), shape.lambda(), d)));
  }

  /** How our bounds compare, as in "lower matches; upper is weaker". */
  public String against(BigInteger ourLower, BigInteger ourUpper) {
    StringJoiner text = new StringJoiner("; ");
    if (lower != null) {
      text.add("lower " + verb(ourLower.compareTo(lower)));
    }
    if (upper != null) {
      text.add("upper " + verb(upper.compareTo(ourUpper)));
    }
    return text.toString();
  }

  private static String verb(int better) {
    return better > 0 ? "beats" : better == 0 ? "matches" : "is weaker";
  }
}
