package fpa.format.document;

import fpa.array.Composition;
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
import fpa.format.lines.ReadingChoice;
import fpa.group.NamedGroups;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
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
      return ReadingChoice.masks(
              bytes,
              new ReadOptions(LineFormat.MASKS.label(), options.n(), line, false, null, false),
              radix)
          .within("Brouwer's format in base " + radix);
    }
    boolean cyclic = directive.equals("$EXEC cycle");
    if (!cyclic && !directive.equals("$EXEC orbit")) {
      throw new InputException(
          bytes.name()
              + ": line "
              + line
              + " has the unknown header "
              + Text.shown(directive)
              + "; only $BASE, $EXEC orbit and $EXEC cycle are read");
    }
    byte[] all = bytes.all();
    return orbits(bytes.name(), Text.decode(all, 0, all.length), line, cyclic, options);
  }

  private static Reading orbits(
      String file, String text, int headerLine, boolean cyclic, ReadOptions options) {
    ExtractedArrays faults = new ExtractedArrays(file);
    StringBuilder generators = new StringBuilder("\n".repeat(headerLine));
    BinaryOrbits orbits = null;
    boolean inGroup = !cyclic;
    boolean closed = false;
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
      } else if (line.equals("..")) {
        closed = orbits != null;
      } else if (!line.isEmpty() && !Text.isComment(line)) {
        if (closed) {
          throw faults.fault(number, "follows the '..' that ends the words");
        }
        if (line.length() > Composition.MAX_LENGTH
            || !line.chars().allMatch(c -> c == '0' || c == '1')) {
          throw faults.fault(
              number, "is not a string of at most " + Composition.MAX_LENGTH + " bits");
        }
        int n = line.length();
        if (orbits == null) {
          orbits =
              new BinaryOrbits(
                  file,
                  n,
                  cyclic ? NamedGroups.cyclic(n) : generators(generators.toString(), n, faults));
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
      throw new InputException(
          file + " has no orbit representatives " + (cyclic ? "" : " after a line '..'"));
    }
    return new Reading(
        orbits.rows(), "Brouwer's format, the orbits of " + representatives + " representatives");
  }

  private static List<int[]> generators(String text, int n, ExtractedArrays faults) {
    CallMeanings calls = new CallMeanings(faults, false);
    calls.countFromZero();
    List<Value> written = new ArrayList<>();
    for (Value.Member member :
        new ValueGrammar(faults, true, calls).members(new BracketTree(text, faults).top(), true)) {
      if (!(member.value() instanceof Value.Cycles)) {
        throw faults.fault(
            member.value().line(), "has something other than cycles among the generators");
      }
      written.add(member.value());
    }
    if ((long) written.size() * n > 1 << 20 || written.size() > 64) {
      throw Limits.past(faults.file(), "64 generators, and 2^20 points in all");
    }
    return written.isEmpty() ? List.of() : new ListedRows(written, n, calls, faults).permutations();
  }
}
