package fpa.format.document;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.LineFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** OApackage's text format: "columns rows arrays", then each array after its number, then −1. */
@Internal
public final class OaPackage implements FormatReader {
  static final Pattern START = Pattern.compile("\\s*\\d+ +\\d+ +-?\\d+ *\\R\\s*1 *\\R");

  @Override
  public String name() {
    return "oapackage";
  }

  @Override
  public boolean recognizes(Input input) {
    String head = input.headFromStart();
    return START.matcher(head).lookingAt()
        && (!input.isWhole()
            || head.strip().endsWith("\n-1")
            || input.headLines().size() > input.start() + 3);
  }

  @Override
  public Reading read(Input input) throws IOException {
    return input.readBelow(0, OaPackage::parse);
  }

  private static Reading parse(String file, String text, ReadOptions options) throws IOException {
    ExtractedArrays extract = new ExtractedArrays(file);
    Iterator<String> lines = text.lines().iterator();
    List<Integer> header = List.of();
    ExtractedArrays.Block block = null;
    int arrays = 0;
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().strip();
      if (line.isEmpty() || Text.isComment(line)) {
        continue;
      }
      if (header.isEmpty()) {
        header =
            Arrays.stream(line.split("\\s+", 4))
                .map(token -> Tokens.small(token).orElse(0))
                .toList();
        if (header.size() != 3 || header.contains(0)) {
          throw extract.fault(
              number,
              "is not OApackage's header: the columns, rows and arrays, each at most "
                  + Integer.MAX_VALUE);
        }
      } else if (block != null && block.rows() < header.get(1)) {
        int entries = line.split("\\s+", Composition.MAX_LENGTH + 1).length;
        if (entries != header.get(0)) {
          throw extract.fault(
              number,
              "has "
                  + Text.entries(entries)
                  + ", but the header claims "
                  + header.get(1)
                  + " rows of "
                  + header.get(0));
        }
        block.addLine(number, line);
      } else if (line.equals(String.valueOf(arrays + 1))) {
        block = extract.newBlock("");
        arrays++;
      } else if (!line.equals("-1")) {
        throw extract.fault(
            number,
            "should start array "
                + (arrays + 1)
                + " or end the file, since the header claims "
                + header.get(1)
                + " rows");
      }
    }
    if (block == null
        || block.rows() != header.get(1)
        || (header.get(2) >= 0 && arrays != header.get(2))) {
      throw new InputException(
          file
              + ": the header "
              + header
              + " (columns, rows, arrays) disagrees with the data, which ends in array "
              + arrays
              + " after "
              + (block == null ? 0 : block.rows())
              + " rows");
    }
    String chosen = options.array() == null ? "1" : options.array();
    return extract.read(
        "OApackage's format, array " + chosen + " of " + arrays,
        options.withFormat(LineFormat.PLAIN.label()).rewritten(0, false).withArray(chosen),
        false,
        arrays > 1 && options.array() == null
            ? List.of(
                new Reading.Note(
                    "only the first of " + arrays + " arrays was read",
                    Remedy.of(Remedy.Kind.CHOOSE_OTHER_ARRAY)))
            : List.of());
  }
}
