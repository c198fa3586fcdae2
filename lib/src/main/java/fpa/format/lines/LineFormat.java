package fpa.format.lines;

import fpa.core.Internal;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The ways to write a row on a line. */
@Internal
public enum LineFormat {
  /** Whichever the first lines show. */
  AUTO,
  /** With separators between the symbols. */
  PLAIN,
  /** With a character to a symbol. */
  DIGITS,
  /** A binary row as one integer, whose bit i is place i. */
  MASKS;

  /** What a user calls it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The one that the options name, or else AUTO. */
  public static LineFormat of(ReadOptions options) {
    for (LineFormat each : values()) {
      if (each.label().equals(options.format())) {
        return each;
      }
    }
    return AUTO;
  }

  public FormatReader reader() {
    return new FormatReader() {
      @Override
      public String name() {
        return label();
      }

      @Override
      public boolean recognizes(Input input) {
        return LineFormat.this == AUTO;
      }

      @Override
      public Reading read(Input input) throws IOException {
        return TextRows.open(
            input.name(), List.of(input.bytes()), input.options(), LineNumbers.SAME, 10);
      }
    };
  }
}
