package fpa.construct.signature;

import fpa.core.Internal;
import java.util.Locale;
import java.util.function.Function;

/**
 * One parameter of a construction.
 *
 * @param name its name in a recipe, or "" for an input that is passed by position
 * @param placeholder what stands for its value in the help
 * @param reader turns an argument into the value
 * @param <T> what the construction gets
 */
@Internal
public record Parameter<T>(String name, String placeholder, Function<Argument, T> reader) {
  /** A whole number, which the help shows by its initial. */
  public static Parameter<Integer> number(String name) {
    return new Parameter<>(name, name.substring(0, 1).toUpperCase(Locale.ROOT), Argument::number);
  }

  /** A list of numbers, or one alone. */
  public static Parameter<int[]> numbers(String name, String placeholder) {
    return new Parameter<>(name, placeholder, Argument::numbers);
  }

  public Parameter<T> named(String other) {
    return new Parameter<>(other, placeholder, reader);
  }

  public Parameter<T> shownAs(String other) {
    return new Parameter<>(name, other, reader);
  }

  String usage() {
    return name.isEmpty() ? placeholder : name + "=" + placeholder;
  }
}
