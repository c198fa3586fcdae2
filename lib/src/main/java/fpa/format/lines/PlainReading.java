package fpa.format.lines;

import fpa.array.Doubt;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.input.ReadOptions;
import fpa.format.input.Tokens;
import fpa.format.lines.OtherReadings.Ambiguous;
import fpa.format.lines.OtherReadings.Outcome;
import fpa.format.lines.OtherReadings.Take;
import java.util.List;
import java.util.Optional;

/** The first lines of a text, read a row to a line. Each subclass tries rivals of one kind. */
class PlainReading {
  static final int MAX_CELLS = 64;

  final String file;

  final TokenLines text;

  final SymbolTable plain;

  final String plainFormat;

  final ReadOptions options;

  final List<TokenLines.Line> lines;

  /**
   * Holds the reading of one text.
   *
   * @param plain the first rows, read a row to a line, or none if that fails
   * @param plainFormat the name of that reading
   */
  PlainReading(
      String file, TokenLines text, SymbolTable plain, String plainFormat, ReadOptions options) {
    this.file = file;
    this.text = text;
    this.plain = plain;
    this.plainFormat = plainFormat;
    this.options = options;
    this.lines = text.lines();
  }

  PlainReading(PlainReading same) {
    this(same.file, same.text, same.plain, same.plainFormat, same.options);
  }

  enum Kind {
    INTEGER,
    CHARACTER,
    WORD
  }

  static Kind kind(String token) {
    return Tokens.integer(token).isPresent()
        ? Kind.INTEGER
        : token.codePointCount(0, token.length()) == 1 && Character.isLetter(token.codePointAt(0))
            ? Kind.CHARACTER
            : Kind.WORD;
  }

  Optional<Outcome> doubt(Doubt.Reach reach, int line, String readings, Remedy remedy) {
    return Optional.of(
        new Ambiguous(
            new Doubt(
                reach,
                InputException.settledBy(
                    remedy, file + " is ambiguous: line " + line + " " + readings))));
  }

  /** A doubt between the plain reading and another. */
  Optional<Outcome> either(Doubt.Reach reach, LineFormat other, String meaning) {
    return doubt(
        reach,
        lines.get(0).number(),
        "could be " + meaning + ", or one row as it stands",
        Remedy.of(Remedy.Kind.NAME_FORMAT, other.label(), plainFormat));
  }

  static Optional<Outcome> take(LineFormat format) {
    return Optional.of(new Take(format, null));
  }
}
