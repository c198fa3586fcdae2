package fpa.report;

import fpa.array.Composition;
import fpa.audit.Hint;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.distance.Verdict;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Tokens;
import fpa.storage.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Turns the library's remedies and hints into the options and commands that a user can type. */
@Internal
public final class Advice {
  private Advice() {}

  /** A refusal, with its remedy at the end of the first line. */
  public static String of(InputException refusal) {
    String[] parts = String.valueOf(refusal.getMessage()).split("\n", 2);
    parts[0] += refusal.remedy().map(remedy -> "; " + of(remedy, remedy.isInRecipe())).orElse("");
    return String.join("\n", parts);
  }

  public static List<String> notes(Reading reading, boolean inRecipe) {
    return reading.notes().stream()
        .map(
            note ->
                note.text()
                    + Optional.ofNullable(note.remedy())
                        .map(remedy -> "; " + of(remedy, inRecipe))
                        .orElse(""))
        .toList();
  }

  private static String of(Remedy remedy, boolean inRecipe) {
    List<String> values = remedy.values();
    BinaryOperator<String> option =
        (name, value) ->
            inRecipe
                ? name
                    + "="
                    + (Tokens.isDigits(value) || value.length() == 1 ? value : "\"" + value + "\"")
                : "--" + name + " " + value;
    String first = values.isEmpty() ? "" : values.get(0);
    String advice =
        switch (remedy.kind()) {
          case NAME_FORMAT ->
              "pass "
                  + values.stream()
                      .map(name -> option.apply("format", name))
                      .collect(Collectors.joining(" or "));
          case NAME_FORMAT_AND_LENGTH ->
              "pass "
                  + option.apply("format", first)
                  + (inRecipe ? "," : " ")
                  + option.apply("n", values.get(1))
                  + ", or "
                  + option.apply("format", values.get(2));
          case CHOOSE_COLUMNS ->
              "pass "
                  + option.apply("columns", first)
                  + (values.size() == 1
                      ? ""
                      : ", or " + option.apply("format", values.get(1)) + " to take whole lines");
          case CHOOSE_LINES ->
              "pass "
                  + option.apply("lines", values.isEmpty() ? "FIRST-LAST" : first)
                  + " to say which lines hold the rows";
          case SKIP_LINE -> "if it is no row, pass " + option.apply("skip", first);

          case SKIP_OR_KEEP_LINE ->
              "pass "
                  + option.apply("skip", first)
                  + " to drop it, or "
                  + option.apply("skip", before(first))
                  + " to keep it";
          case GIVE_LENGTH -> (inRecipe ? "n=" : "--n") + " gives another";
          case GIVE_FIELD -> option.apply("field", "Q") + " names the field";
          case CHOOSE_ARRAY ->
              "choose with "
                  + option.apply("array", "1")
                  + " to "
                  + first
                  + (values.size() == 1
                      ? ""
                      : ", or by name ("
                          + String.join(", ", values.subList(1, values.size()))
                          + ")")
                  + (first.equals("1")
                      ? ""
                      : ", or join them with " + option.apply("array", ReadOptions.ALL_ARRAYS));
          case CHOOSE_OTHER_ARRAY -> (inRecipe ? "array=" : "--array") + " chooses another";
          case LIST_FINDS -> "'fpa catalogue' lists what it has";
        };
    return advice
        + (inRecipe && remedy.kind() != Remedy.Kind.LIST_FINDS ? " (in file(\"PATH\",...))" : "");
  }

  private static String before(String line) {
    return String.valueOf(Long.parseLong(line) - 1);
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
    if (hint instanceof Hint.UnequalCounts unequal) {
      Composition counts = unequal.counts();
      return "to check it as a constant "
          + (counts.symbols() == 2
              ? "weight code, pass --weight " + counts.count(1)
              : "composition code, pass --counts " + counts);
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

  /**
   * The command that stores the array in a file, read with these options, in the catalogue "mine".
   */
  public static String addToCatalogue(String path, List<String> options) {
    String file = Place.isStandard(path) ? "FILE" : quoted(path);
    return options.isEmpty()
        ? "./fpa catalogue mine --add " + file
        : "./fpa convert "
            + file
            + " "
            + options.stream().map(Advice::quoted).collect(Collectors.joining(" "))
            + " --out - | ./fpa catalogue mine --add -";
  }

  /** An fpa command, as a shell takes it. */
  public static String command(List<String> words) {
    return words.stream().map(Advice::quoted).collect(Collectors.joining(" ", "./fpa ", ""));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
