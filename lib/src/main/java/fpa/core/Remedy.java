package fpa.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * What would settle a refusal or overrule a guess. The library knows no command line, so whoever
 * shows the message puts this into words.
 */
@Internal
public final class Remedy implements Serializable {
  public enum Kind {
    /** Name one of the formats in the values. */
    NAME_FORMAT,
    /** Pass over the lines up to the value. */
    SKIP_LINE,
    /** Do that, or take the line in the value as a row. */
    SKIP_OR_KEEP_LINE,
    /** Give the length of a row. */
    GIVE_LENGTH,
    /** Choose an array: the values are their number, and then any names. */
    CHOOSE_ARRAY,
    /** Choose an array other than the first. */
    CHOOSE_OTHER_ARRAY,
    /** Name the first format with the length in the second value, or else name the third. */
    NAME_FORMAT_AND_LENGTH,
    /** Choose the columns in the first value, or name the format in the second. */
    CHOOSE_COLUMNS,
    /** Say which lines hold the rows. */
    CHOOSE_LINES,
    /** Give the order of the field. */
    GIVE_FIELD,
    /** Look at the list of stored finds. */
    LIST_FINDS
  }

  private final Kind kind;
  private final List<String> values;
  private final boolean inRecipe;

  private Remedy(Kind kind, List<String> values, boolean inRecipe) {
    this.inRecipe = inRecipe;
    this.kind = kind;
    this.values = values;
  }

  public Kind kind() {
    return kind;
  }

  public List<String> values() {
    return values;
  }

  public static Remedy of(Kind kind, Object... values) {
    return new Remedy(kind, Arrays.stream(values).map(String::valueOf).toList(), false);
  }

  /** Whether it is for a file that a recipe names, where the options are those of file(…). */
  public boolean isInRecipe() {
    return inRecipe;
  }

  public Remedy inRecipe() {
    return new Remedy(kind, values, true);
  }
}
