package fpa.format.input;

import fpa.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a user can settle about a file.
 *
 * @param format the name of its form, or {@link #ANY_FORMAT}
 * @param n the length of a row, or 0 to infer it
 * @param skip how many first lines to pass over, taking no others for a header; or −1 to find out
 * @param labels whether each row starts with a label, or null to find out
 * @param array the number or name of one of several arrays, or {@link #ALL_ARRAYS}, or null
 * @param ingredient whether the rows need not be an array, so that several arrays are stacked
 * @param lines the only lines to read, or null
 * @param columns the only columns to read, or null
 * @param field the order of the field of its elements, or 0 to infer it
 */
@Internal
public record ReadOptions(
    String format,
    int n,
    int skip,
    @Nullable Boolean labels,
    @Nullable String array,
    boolean ingredient,
    @Nullable Span lines,
    @Nullable Span columns,
    int field) {
  public static final String ANY_FORMAT = "auto";
  public static final String ALL_ARRAYS = "all";
  public static final int MAX_SKIP = 100_000;

  public static final ReadOptions AUTO = new ReadOptions(ANY_FORMAT, 0, -1, null, null, false);
  public static final ReadOptions INGREDIENT = new ReadOptions(ANY_FORMAT, 0, -1, null, null, true);

  public ReadOptions(
      String format,
      int n,
      int skip,
      @Nullable Boolean labels,
      @Nullable String array,
      boolean ingredient) {
    this(format, n, skip, labels, array, ingredient, null, null, 0);
  }

  public ReadOptions withFormat(String other) {
    return new ReadOptions(other, n, skip, labels, array, ingredient, lines, columns, field);
  }

  /** For text that was rewritten with a row to a line. */
  public ReadOptions rewritten(int skipped, @Nullable Boolean labelled) {
    return new ReadOptions(format, n, skipped, labelled, null, ingredient, null, columns, field);
  }

  public ReadOptions withoutColumns() {
    return new ReadOptions(format, n, skip, labels, array, ingredient, lines, null, field);
  }

  public ReadOptions withArray(@Nullable String which) {
    return new ReadOptions(format, n, skip, labels, which, ingredient, lines, columns, field);
  }

  public ReadOptions withField(int order) {
    return new ReadOptions(format, n, skip, labels, array, ingredient, lines, columns, order);
  }
}
