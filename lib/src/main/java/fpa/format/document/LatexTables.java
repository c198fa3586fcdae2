package fpa.format.document;

import fpa.core.Internal;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.lines.LineFormat;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the array, tabular and matrix environments of a LaTeX file. */
@Internal
public final class LatexTables implements FormatReader {
  static final Pattern BEGIN =
      Pattern.compile("\\\\begin\\{(array|tabular|longtable|[pbBvV]?matrix|smallmatrix)}");

  private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*");
  private static final Pattern ROW_END = Pattern.compile("\\\\\\\\\\*?(\\[[^]\\n]*])?|\\\\cr\\b");
  private static final Pattern RULE =
      Pattern.compile(
          "\\\\(hline|toprule|midrule|bottomrule|endhead)\\b|\\\\(cline|cmidrule)\\{[^}]*}");
  private static final Pattern MARKUP =
      Pattern.compile("\\\\(text\\w*|math\\w*|bf|it|rm|tt|emph|quad|qquad)\\b|\\\\[,;! ]|[${}~]");

  @Override
  public String name() {
    return "latex";
  }

  @Override
  public boolean wraps(String named) {
    return LineFormat.isNamed(named);
  }

  @Override
  public boolean recognizes(Input input) {
    return !input.firstLine().isEmpty()
        && input.headLines().stream().anyMatch(line -> BEGIN.matcher(line).find());
  }

  @Override
  public Reading read(Input input) throws IOException {
    return parse(input.name(), input.text(), input.options());
  }

  private static Reading parse(String file, String source, ReadOptions options) throws IOException {
    String text = COMMENT.matcher(source.replace("\r\n", "\n").replace('\r', '\n')).replaceAll("");
    ExtractedArrays extract = new ExtractedArrays(file);
    Matcher begin = BEGIN.matcher(text);
    int line = 1;
    for (int counted = 0, end = 0; begin.find(end); ) {
      int at = begin.group(1).endsWith("matrix") ? begin.end() : afterColumns(text, begin.end());
      end = text.indexOf("\\end{" + begin.group(1) + "}", at);
      if (end < 0) {
        throw extract.fault(
            line + newlines(text, counted, begin.start()), "begins an environment that never ends");
      }
      ExtractedArrays.Block block = extract.newBlock("");
      for (Matcher rowEnd = ROW_END.matcher(text); at < end; ) {
        boolean ended = rowEnd.region(at, end).find();
        String row = RULE.matcher(text.substring(at, ended ? rowEnd.start() : end)).replaceAll("");
        line += newlines(text, counted, at);
        counted = at;
        String cells =
            MARKUP
                .matcher(row)
                .replaceAll("")
                .replaceAll("\\\\[lcvd]?dots", "...")
                .replace('\n', ' ');
        if (!cells.isBlank()) {
          block.addLine(line + newlines(row, 0, row.length() - row.stripLeading().length()), cells);
        }
        at = ended ? rowEnd.end() : end;
      }
    }
    return extract.read("a LaTeX table", options, true, List.of());
  }

  /** Passes over the column specification, whose braces nest. */
  private static int afterColumns(String text, int at) {
    for (int depth = 0; at < text.length(); at++) {
      depth += text.charAt(at) == '{' ? 1 : 0;
      if (text.charAt(at) == '}' && --depth == 0) {
        return at + 1;
      }
    }
    return at;
  }

  private static int newlines(String text, int from, int to) {
    return (int) IntStream.range(from, to).filter(at -> text.charAt(at) == '\n').count();
  }
}
