package fpa.construct.signature;

import fpa.array.UserMatrix;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.Optional;
import java.util.function.Function;

/**
 * One value that a recipe passes. Each method refuses a value of another kind, at its place in the
 * text.
 */
@Internal
public interface Argument {
  int number();

  /** A number of up to 64 bits. */
  long count();

  int[] numbers();

  /** Text in quotes, or a named number as text. */
  String text();

  /** What a nested recipe gives, or the {@link UserMatrix} of a file name or of lists. */
  Object input();

  /** The name of the file, if it is one. */
  Optional<String> path();

  /** The same argument, evaluated so that an array gives its rows and not only its size. */
  Argument withRows();

  RecipeContext context();

  /** The refusal of this argument, where something else was expected. */
  InputException expected(String kind);

  /** An input of a type. A user's matrix goes through the checker. */
  default <T> T input(Class<T> type, String kind, Function<UserMatrix, T> checker) {
    Object value = input();
    if (value instanceof UserMatrix matrix) {
      return checker.apply(matrix);
    }
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    throw expected(kind);
  }
}
