package fpa.construct;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.construct.signature.RecipeContext;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The name of an array, such as {@code product(hadamard(n=12),hadamard(n=12))}. A recipe gives the
 * same rows in the same order on every machine and in every release.
 */
public final class Recipe {
  /**
   * A passed value: a Long, a String, a List of values, or a Recipe. Its name is empty if it has
   * none.
   */
  record Passed(String name, Object value) {}

  /** Where a call stands in the text that was parsed, and where each of its arguments does. */
  record Origin(String text, int at, List<Integer> arguments) {}

  /** In place of the number of an argument. */
  static final int THE_CALL = -1;

  private final String name;
  private final List<Passed> arguments;
  private final @Nullable Origin origin;
  private int hash;

  Recipe(String name, List<Passed> arguments, @Nullable Origin origin) {
    this.name = name;
    this.arguments = arguments;
    this.origin = origin;
  }

  /** A call with its unnamed inputs; {@link #with} adds the named ones. */
  static Recipe call(String name, Recipe... inputs) {
    return new Recipe(
        name, Arrays.stream(inputs).map(input -> new Passed("", input)).toList(), null);
  }

  Recipe with(String key, Object value) {
    Passed added =
        new Passed(
            key,
            value instanceof Integer number
                ? (Object) number.longValue()
                : value instanceof int[] numbers
                    ? Arrays.stream(numbers).asLongStream().boxed().toList()
                    : value);
    return new Recipe(name, Stream.concat(arguments.stream(), Stream.of(added)).toList(), null);
  }

  Recipe with(Composition counts) {
    return (counts.hasEqualCounts() || counts.symbols() == 2 ? with("n", counts.n()) : this)
        .withCounts(counts);
  }

  /** For a call that knows the length. */
  Recipe withCounts(Composition counts) {
    return counts.hasEqualCounts()
        ? with("lambda", counts.lambda())
        : counts.symbols() == 2 ? with("weight", counts.count(1)) : with("counts", counts.counts());
  }

  /** Reads a recipe. Names and parameters are checked when it is evaluated. */
  public static Recipe parse(String text) {
    return new RecipeParser(text).parse();
  }

  /**
   * The array's composition, size and distance. It checks the ingredients, and lists no
   * polynomials.
   */
  public Promise promise(Runner runner) {
    return new Promise(this, new RecipeEvaluator(new RecipeContext(runner)));
  }

  /**
   * The promise, with files read by the caller.
   *
   * @hidden
   */
  @Internal
  public Promise promise(Runner runner, BiFunction<String, ReadOptions, Reading> files) {
    return new Promise(this, new RecipeEvaluator(new RecipeContext(runner, files)));
  }

  /**
   * The promises of many recipes, which share what they evaluate.
   *
   * @hidden
   */
  @Internal
  public static Function<String, Promise> promises(Runner runner) {
    RecipeEvaluator evaluator = new RecipeEvaluator(new RecipeContext(runner));
    return text -> new Promise(parse(text), evaluator);
  }

  /** The array itself. */
  public FrequencyArray build(Runner runner) {
    return promise(runner).build();
  }

  String name() {
    return name;
  }

  List<Passed> arguments() {
    return arguments;
  }

  List<Recipe> inputs() {
    return arguments.stream()
        .filter(argument -> argument.name().isEmpty())
        .map(argument -> (Recipe) argument.value())
        .toList();
  }

  Optional<Object> get(String key) {
    return arguments.stream()
        .filter(argument -> argument.name().equals(key))
        .map(Passed::value)
        .findFirst();
  }

  /** An error at an argument, or at {@link #THE_CALL}. */
  RecipeException error(int argument, String message) {
    return origin == null
        ? new RecipeException(message, toString(), 0)
        : new RecipeException(
            message,
            origin.text(),
            argument == THE_CALL ? origin.at() : origin.arguments().get(argument));
  }

  /** A refusal by this call's construction. */
  RecipeException error(InputException cause) {
    String message = name + ": " + cause.getMessage();
    return origin == null
        ? new RecipeException(message, toString(), 0, cause)
        : new RecipeException(message, origin.text(), origin.at(), cause);
  }

  /**
   * Whether building it reads a file.
   *
   * @hidden
   */
  @Internal
  public boolean namesFile() {
    return arguments.stream()
        .map(Passed::value)
        .anyMatch(
            value ->
                value instanceof String || (value instanceof Recipe inner && inner.namesFile()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Recipe recipe
            && hashCode() == recipe.hashCode()
            && name.equals(recipe.name)
            && arguments.equals(recipe.arguments));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * name.hashCode() + arguments.hashCode();
    }
    return hash;
  }

  /** The text that {@link #parse} reads back as an equal recipe. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    print(this, text);
    return text.toString();
  }

  private static void print(Object value, StringBuilder text) {
    if (value instanceof Recipe recipe) {
      printAll(recipe.arguments, text.append(recipe.name).append('(')).append(')');
    } else if (value instanceof Passed argument) {
      print(
          argument.value(),
          argument.name().isEmpty() ? text : text.append(argument.name()).append('='));
    } else if (value instanceof List<?> items) {
      printAll(items, text.append('[')).append(']');
    } else if (value instanceof String string) {
      text.append('"').append(string.replace("\"", "\"\"")).append('"');
    } else {
      text.append(value);
    }
  }

  private static StringBuilder printAll(List<?> items, StringBuilder text) {
    for (int i = 0; i < items.size(); i++) {
      print(items.get(i), i == 0 ? text : text.append(','));
    }
    return text;
  }
}
