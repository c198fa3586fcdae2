package fpa.report;

import fpa.audit.Hint;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.distance.Verdict;
import fpa.format.input.Reading;
import java.util.List;

/** Turns the library's remedies and hints into the options and commands that a user can type. */
@Internal
public final class Advice {
  private Advice() {}

  /** A refusal, with its remedy at the end of the first line. */
  public static String of(InputException refusal) {
    String[] parts = String.valueOf(refusal.getMessage()).split("\n", 2);
    parts[0] += refusal.remedy().map(remedy -> "; " + of(remedy)).orElse("");
    return String.join("\n", parts);
  }

  public static List<String> notes(Reading reading) {
    return reading.notes().stream().map(note -> note.text() + "; " + of(note.remedy())).toList();
  }

  private static String of(Remedy remedy) {
    List<String> values = remedy.values();
    return switch (remedy.kind()) {
      case NAME_FORMAT -> "pass --format " + String.join(" or --format ", values);
      case SKIP_LINE -> "if it is no row, pass --skip " + values.get(0);
      case KEEP_LINE -> "if it is a row, pass --skip " + before(values.get(0));
      case SKIP_OR_KEEP_LINE ->
          "pass --skip "
              + values.get(0)
              + " to drop it, or --skip "
              + before(values.get(0))
              + " to keep it";
      case GIVE_LENGTH -> "--n gives another";
      case CHOOSE_ARRAY ->
          "choose with --array 1 to "
              + values.get(0)
              + (values.size() == 1
                  ? ""
                  : ", or by name (" + String.join(", ", values.subList(1, values.size())) + ")");
      case CHOOSE_OTHER_ARRAY -> "--array chooses another";
      case LIST_FINDS -> "'fpa catalogue' lists what it has";
    };
  }

  private static long before(String line) {
    return Long.parseLong(line) - 1;
  }

  /** A hint about the file at a path, which was perhaps read transposed. */
  public static String of(Hint hint, String path, boolean transposed) {
    String file =
        "file(\""
            + (path.equals("-") ? "FILE" : path).replace("\"", "\"\"").replace("'", "'\\''")
            + "\")";
    if (hint instanceof Hint.LatinSquares squares) {
      return "these are "
          + squares.count()
          + " mutually orthogonal Latin squares of order "
          + squares.order()
          + "; try: fpa build 'mofs("
          + file
          + ")' --out a.txt";
    }
    if (hint instanceof Hint.HadamardMatrix matrix) {
      return "this is a Hadamard matrix of order "
          + matrix.order()
          + ", which gives "
          + matrix.rows()
          + " rows: fpa build 'hadamard("
          + file
          + ")' --out a.txt";
    }
    Verdict columns = ((Hint.ColumnsFormArray) hint).columns();
    return "the columns form an array of "
        + columns.rows()
        + " rows with n = "
        + columns.n()
        + ", lambda = "
        + columns.lambda().orElseThrow()
        + " and distance "
        + columns.distance().orElse(columns.n())
        + (transposed ? "; leave out --transpose" : "; pass --transpose");
  }
}
