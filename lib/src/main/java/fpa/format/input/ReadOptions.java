package fpa.format.input;

import fpa.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a user can settle about a file.
 *
 * @param format the name of its form, or {@link #ANY_FORMAT}
 * @param n the length of bit masks or permutations, or 0 to infer it
 * @param skip how many first lines to pass over, taking no others for a header; or −1 to find out
 * @param labels whether each row starts with a label, or null to find out
 * @param array the number or name of one of several arrays, or null
 * @param ingredient whether the rows are blocks or squares, so that several arrays are stacked
 */
@Internal
public record ReadOptions(
    String format,
    int n,
    int skip,
    @Nullable Boolean labels,
    @Nullable String array,
    boolean ingredient) {
  public static final String ANY_FORMAT = "auto";

  public static final ReadOptions AUTO = new ReadOptions(ANY_FORMAT, 0, -1, null, null, false);
  public static final ReadOptions INGREDIENT = new ReadOptions(ANY_FORMAT, 0, -1, null, null, true);
}
