package fpa.format.lines;

import fpa.array.Composition;
import fpa.array.RowSource;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.input.Bytes;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import java.math.BigInteger;
import java.util.List;

/** Finds the length of rows that are given as bit masks. */
final class Masks {
  private Masks() {}

  /** The layout with its length: the user's, or else that of the longest mask. */
  static LineLayout measure(
      List<Bytes> files,
      LayoutDetector.Found found,
      LineNumbers numbers,
      ReadOptions options,
      List<Reading.Note> notes) {
    LineLayout layout = found.layout();
    int longest = 1;
    long count = 0;
    BigInteger first = BigInteger.ZERO;
    BigInteger last = BigInteger.ZERO;
    long lastLine = 0;
    for (Bytes file : files) {
      try (LineReader reader = new LineReader(file, found.offset(), file.size(), true)) {
        try {
          while (reader.next()) {
            String line = reader.text();
            if (layout.splitter().passesOver(line)) {
              continue;
            }
            BigInteger mask = layout.mask(line);
            first = count++ == 0 ? mask : first;
            last = mask;
            lastLine = found.linesBefore() + reader.lines;
            longest =
                Math.max(longest, layout.radix() == 2 ? line.strip().length() : mask.bitLength());
          }
        } catch (RowSource.BadLine fault) {
          throw new InputException(
              file.name()
                  + ": line "
                  + numbers.of(found.linesBefore() + reader.lines)
                  + " "
                  + fault.getMessage(),
              fault);
        }
      }
    }
    if (options.skip() < 0 && count > 2 && first.equals(BigInteger.valueOf(count - 1))) {
      long line = found.linesBefore() + 1;
      throw InputException.settledBy(
          Remedy.of(Remedy.Kind.SKIP_OR_KEEP_LINE, line),
          files.get(0).name()
              + " is ambiguous: line "
              + line
              + " could be a bit mask or the number of those below");
    }
    if (options.lines() == null
        && count > 2
        && last.equals(BigInteger.valueOf(count - 1))
        && last.bitCount() != first.bitCount()) {
      throw InputException.settledBy(
          Remedy.of(Remedy.Kind.CHOOSE_LINES),
          files.get(0).name()
              + " is ambiguous: line "
              + numbers.of(lastLine)
              + " could be a bit mask or the number of those above");
    }
    if (layout.n() > 0) {
      return layout;
    }
    notes.add(
        new Reading.Note(
            "n = " + longest + " is inferred from the highest bit that is set",
            Remedy.of(Remedy.Kind.GIVE_LENGTH)));
    return layout.withLength(
        InputException.inRange("the length of a row", longest, 1, Composition.MAX_LENGTH));
  }
}
