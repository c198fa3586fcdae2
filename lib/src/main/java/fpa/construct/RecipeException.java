package fpa.construct;

import fpa.core.InputException;
import fpa.core.Remedy;
import java.util.Optional;

/** A fault in a recipe, shown with a caret under its place. */
final class RecipeException extends InputException {
  private static final int CONTEXT = 60;

  RecipeException(String message, String text, int at) {
    super(pointing(message, text, at));
  }

  RecipeException(String message, String text, int at, InputException cause) {
    super(pointing(message, text, at), cause);
  }

  @Override
  public Optional<Remedy> remedy() {
    return super.remedy().map(Remedy::inRecipe);
  }

  private static String pointing(String message, String text, int at) {
    return message
        + " (character "
        + (at + 1)
        + ")\n  "
        + text.substring(Math.max(0, at - CONTEXT), Math.min(text.length(), at + CONTEXT))
            .replaceAll("\\p{Cntrl}", " ")
        + "\n  "
        + " ".repeat(Math.min(at, CONTEXT))
        + "^";
  }
}
