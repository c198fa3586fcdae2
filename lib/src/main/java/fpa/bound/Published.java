package fpa.bound;

import fpa.core.Internal;
import fpa.core.Resources;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bounds from the literature. They stand beside ours, and never enter them.
 *
 * @param upper null where the source gives none
 */
@Internal
public record Published(BigInteger lower, @Nullable BigInteger upper, String source) {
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
                new BigInteger(fields[3]),
                fields[4].isEmpty() ? null : new BigInteger(fields[4]),
                source));
      }
    }
    return values;
  }

  public static Optional<Published> of(Bound cell) {
    return Optional.ofNullable(
        STORED.get(List.of(cell.shape().n(), cell.shape().lambda(), cell.d())));
  }

  /** How our bounds compare, as in "lower matches; upper is weaker". */
  public String against(Bound cell) {
    return "lower "
        + verb(cell.lower().compareTo(lower))
        + (upper == null ? "" : "; upper " + verb(upper.compareTo(cell.upper())));
  }

  private static String verb(int better) {
    return better > 0 ? "beats" : better == 0 ? "matches" : "is weaker";
  }
}
