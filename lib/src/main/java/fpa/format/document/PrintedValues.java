package fpa.format.document;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Reading;
import fpa.format.lines.LineFormat;
import java.io.IOException;

/** Reads arrays in brackets, as programs print them and as people write permutations. */
@Internal
public final class PrintedValues implements FormatReader {
  /** What the user says that the brackets are. */
  public enum Notation {
    ANY("printed"),
    /** Rows, whatever call stands around them. */
    NESTED("nested"),
    CYCLES("cycles"),
    /** The generators of a group. */
    GROUP("group");

    private final String label;

    Notation(String label) {
      this.label = label;
    }
  }

  private final Notation notation;

  public PrintedValues(Notation notation) {
    this.notation = notation;
  }

  @Override
  public String name() {
    return notation.label;
  }

  @Override
  public boolean recognizes(Input input) {
    return notation == Notation.ANY && BracketedText.holdsTheData(input);
  }

  @Override
  public boolean wraps(String named) {
    return LineFormat.isNamed(named);
  }

  @Override
  public Reading read(Input input) throws IOException {
    try {
      return input.readBelow(
          0, (name, text, options) -> new PrintedDocument(name, text, options, notation).read());
    } catch (InputException refusal) {
      LineFormat named = LineFormat.of(input.options());
      if (named != LineFormat.PLAIN && named != LineFormat.DIGITS) {
        throw refusal;
      }
      // The user says that a line is a row, so brackets only separate its symbols.
      return named.reader().read(input);
    }
  }
}
