package fpa.constructions;

import static fpa.constructions.Parameters.MATRIX;

import fpa.recipe.Argument;
import fpa.recipe.Construction;
import fpa.recipe.Parameter;

/** The names for a user's own matrices. */
final class MatrixIngredients {
  private static final Parameter<String> PATH = new Parameter<>("", "\"PATH\"", Argument::fileName);

  static final Construction FILE =
      Construction.ingredient("file")
          .form(PATH)
          .summary(
              "TABLE: the rows of a file. The name in quotes, or rows as [[0,1],[1,0]], will also"
                  + " do.")
          .example("hadamard(file(\"matrix.txt\"))")
          .builds(given -> given.context().file(given.get(PATH)));

  static final Construction TRANSPOSE =
      Construction.ingredient("transpose")
          .form(MATRIX)
          .summary("TABLE: its columns as rows.")
          .example("oa(transpose([[0,0,1,1],[0,1,0,1]]))")
          .builds(given -> given.get(MATRIX).transposed());

  private MatrixIngredients() {}
}
