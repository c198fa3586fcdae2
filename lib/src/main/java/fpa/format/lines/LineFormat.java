package fpa.format.lines;

import fpa.core.Internal;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The ways to write rows on lines. */
@Internal
public enum LineFormat {
  /** Whichever the first lines show. */
  AUTO,
  /** With separators between the symbols. */
  PLAIN,
  /** With a character to a symbol. */
  DIGITS,
  /** A binary row as one integer, whose bit i is place i. */
  MASKS,
  /** The same in hexadecimal, with no 0x. */
  HEX,
  /** Strings of digits that have lost their leading zeros. */
  PADDED,
  /** A binary row as the places of its ones. */
  SUPPORTS,
  /** Several rows to a line. */
  WORDS,
  /** One run of symbols, to be cut into rows of a given length. */
  FLAT,
  /** Squares side by side, to be stacked. */
  SQUARES,
  /** Squares with a symbol of each in every cell, to be stacked. */
  SUPERIMPOSED;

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

  /** Whether the name is that of one of these. */
  public static boolean isNamed(String name) {
    return Arrays.stream(values()).anyMatch(each -> each.label().equals(name));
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
        return ReadingChoice.open(
            input.name(), List.of(input.bytes()), input.options(), LineNumbers.SAME, AUTO);
      }
    };
  }
}
