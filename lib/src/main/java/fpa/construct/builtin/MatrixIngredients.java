package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.MATRIX;

import fpa.array.Composition;
import fpa.construct.signature.Argument;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.InputException;
import fpa.field.Field;
import fpa.format.InputFormats;
import fpa.format.input.ReadOptions;
import fpa.format.input.Span;

/** The names for a user's own matrices. */
final class MatrixIngredients {
  private static final Parameter<String> PATH = new Parameter<>("", "\"PATH\"", Argument::text);
  private static final Parameter<String> FORMAT =
      new Parameter<>("format", "\"F\"", Argument::text);
  private static final Parameter<String> WHICH =
      new Parameter<>("array", "\"WHICH\"", Argument::text);
  private static final Parameter<Span> LINES =
      new Parameter<>("lines", "\"A-B\"", passed -> Span.parse(passed.text()));
  private static final Parameter<Span> COLUMNS = LINES.named("columns");
  private static final Parameter<Integer> SKIP = Parameter.number("skip");
  private static final Parameter<Integer> FIELD = Parameter.number("field").shownAs("Q");

  static final Construction FILE =
      Construction.ingredient("file")
          .form(PATH)
          .form(PATH, FORMAT, Parameters.N, SKIP, LINES, COLUMNS, WHICH, FIELD)
          .summary(
              "TABLE: the rows of a file. The name in quotes, or rows as [[0,1],[1,0]], will also"
                  + " do. The options are those of verify.")
          .example("hadamard(file(\"matrix.txt\"))")
          .builds(given -> given.context().file(given.get(PATH), options(given)));

  static final Construction TRANSPOSE =
      Construction.ingredient("transpose")
          .form(MATRIX)
          .summary("TABLE: its columns as rows.")
          .example("oa(transpose([[0,0,1,1],[0,1,0,1]]))")
          .builds(given -> given.get(MATRIX).transposed());

  private MatrixIngredients() {}

  private static ReadOptions options(Arguments given) {
    return new ReadOptions(
        InputFormats.require(given.get(FORMAT, ReadOptions.ANY_FORMAT)),
        given.has(Parameters.N)
            ? InputException.inRange("n", given.get(Parameters.N), 1, Composition.MAX_LENGTH)
            : 0,
        given.has(SKIP)
            ? InputException.inRange("skip", given.get(SKIP), 0, ReadOptions.MAX_SKIP)
            : -1,
        null,
        given.has(WHICH) ? given.get(WHICH) : null,
        true,
        given.has(LINES) ? given.get(LINES) : null,
        given.has(COLUMNS) ? given.get(COLUMNS) : null,
        given.has(FIELD) ? Field.of(given.get(FIELD)).order() : 0);
  }
}
