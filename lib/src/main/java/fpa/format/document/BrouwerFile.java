package fpa.format.document;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.Bytes;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Limits;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.lines.LineFormat;
import fpa.format.lines.LineNumbers;
import fpa.format.lines.TextRows;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** A. E. Brouwer's files of binary codes. Their header is data: nothing that it names is run. */
@Internal
public final class BrouwerFile implements FormatReader {
  static final Pattern HEADER = Pattern.compile("\\s*\\$([A-Z]+\\b.*)");

  @Override
  public String name() {
    return "brouwer";
  }

  @Override
  public boolean recognizes(Input input) {
    return HEADER.matcher(input.firstLine()).matches()
        && input.firstLine().chars().filter(c -> c == '$').count() == 1;
  }

  @Override
  public Reading read(Input input) throws IOException {
    return parse(input.bytes(), input.start() + 1, input.firstLine(), input.options());
  }

  /** Reads a file whose header is on the given line. */
  private static Reading parse(Bytes bytes, int line, String header, ReadOptions options)
      throws IOException {
    String directive = header.strip().replaceAll("\\s*=\\s*", "=").replaceAll("\\s+", " ");
    if (directive.matches("\\$BASE=(2|8|10|16)")) {
      int radix = Integer.parseInt(directive.substring("$BASE=".length()));
      return TextRows.open(
              bytes.name(),
              List.of(bytes),
              new ReadOptions(LineFormat.MASKS.label(), options.n(), line, false, null, false),
              LineNumbers.SAME,
              radix)
          .within("Brouwer's format in base " + radix);
    }
    if (!directive.equals("$EXEC orbit")) {
      throw new InputException(
          bytes.name()
              + ": line "
              + line
              + " has the unknown header "
              + Text.shown(directive)
              + "; only $BASE and $EXEC orbit are read");
    }
    byte[] all = bytes.all();
    return orbits(bytes.name(), Text.decode(all, 0, all.length), line, options);
  }

  private static Reading orbits(String file, String text, int headerLine, ReadOptions options) {
    ExtractedArrays faults = new ExtractedArrays(file);
    StringBuilder generators = new StringBuilder("\n".repeat(headerLine));
    BinaryOrbits orbits = null;
    boolean inGroup = true;
    int number = headerLine;
    int representatives = 0;
    for (Iterator<String> lines = text.lines().skip(headerLine).iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      number++;
      if (inGroup) {
        inGroup = !line.equals("..");
        if (inGroup && !line.isEmpty() && !Text.isComment(line) && !line.startsWith("(")) {
          throw faults.fault(number, "is neither a generator nor the '..' that ends them");
        }
        generators.append(inGroup ? line : "").append('\n');
      } else if (!line.isEmpty() && !Text.isComment(line)) {
        if (line.length() > Shape.MAX_LENGTH || !line.chars().allMatch(c -> c == '0' || c == '1')) {
          throw faults.fault(number, "is not a string of at most " + Shape.MAX_LENGTH + " bits");
        }
        int n = line.length();
        if (orbits == null) {
          List<Cycles.Permutation> cycles = Cycles.parse(generators.toString(), faults);
          if ((long) cycles.size() * n > 1 << 20 || cycles.size() > 64) {
            throw Limits.past(file, "64 generators, and 2^20 points in all");
          }
          orbits =
              new BinaryOrbits(
                  file,
                  n,
                  cycles.stream().map(generator -> generator.images(0, n, faults)).toList());
        }
        if (n != orbits.length() || (options.n() > 0 && n != options.n())) {
          throw faults.fault(
              number,
              "has "
                  + n
                  + " bits, but n is "
                  + (n != orbits.length() ? orbits.length() : options.n()));
        }
        if (!orbits.add(new BigInteger(line, 2))) {
          throw faults.fault(number, "lies in the orbit of an earlier line");
        }
        representatives++;
      }
    }
    if (orbits == null) {
      throw new InputException(file + " has no orbit representatives after a line '..'");
    }
    return new Reading(
        orbits.rows(), "Brouwer's format, the orbits of " + representatives + " representatives");
  }
}
