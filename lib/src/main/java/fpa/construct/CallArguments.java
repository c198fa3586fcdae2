package fpa.construct;

import fpa.array.FrequencyArray;
import fpa.array.Shape;
import fpa.array.UserMatrix;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.RefutedException;
import fpa.core.Spelling;
import fpa.design.Hadamard;
import fpa.design.OrthogonalArray;
import fpa.design.Squares;
import fpa.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The arguments of one call in a recipe, as the types that its construction needs. */
final class CallArguments {
  private final Recipe recipe;
  private final Construction construction;
  private final RecipeContext context;
  private final BitSet used = new BitSet();

  private CallArguments(Recipe recipe, RecipeContext context) {
    this.recipe = recipe;
    this.construction = Construction.named(recipe.name()).orElseThrow();
    this.context = context;
  }

  /** Refuses a misspelt name anywhere in a recipe, before any work is done. */
  static void checkNames(Recipe recipe) {
    Construction construction =
        Construction.named(recipe.name())
            .orElseThrow(
                () ->
                    recipe.error(
                        -1,
                        "there is no construction "
                            + recipe.name()
                            + "; did you mean "
                            + Spelling.nearest(
                                recipe.name(),
                                Construction.all().stream().map(Construction::name).toList())
                            + "?"));
    for (int i = 0; i < recipe.arguments().size(); i++) {
      Recipe.Argument argument = recipe.arguments().get(i);
      if (!argument.name().isEmpty() && !construction.parameters().contains(argument.name())) {
        throw recipe.error(
            i,
            recipe.name()
                + " has no parameter "
                + argument.name()
                + "; "
                + (construction.parameters().isEmpty()
                    ? "write " + construction.usage()
                    : "did you mean "
                        + Spelling.nearest(argument.name(), construction.parameters())
                        + "?"));
      }
      if (argument.name().isEmpty() && argument.value() instanceof Long) {
        throw recipe.error(i, "numbers are passed by name: write " + construction.usage());
      }
      if (argument.value() instanceof Recipe inner) {
        checkNames(inner);
      }
    }
  }

  static FrequencyArray array(Recipe recipe, RecipeContext context) {
    Object value = evaluate(recipe, context);
    if (value instanceof UserMatrix table) {
      return StoredRows.measured(table, context.runner());
    }
    if (value instanceof FrequencyArray array) {
      return array;
    }
    throw recipe.error(
        -1,
        recipe.name()
            + " is an ingredient and not an array; use it as in "
            + Construction.named(recipe.name()).orElseThrow().example());
  }

  static Object evaluate(Recipe recipe, RecipeContext context) {
    Object value = context.evaluated().get(recipe);
    if (value != null) {
      return value;
    }
    CallArguments call = new CallArguments(recipe, context);
    try {
      value = call.construction.evaluate(call);
    } catch (RecipeException | RefutedException e) {
      throw e;
    } catch (InputException e) {
      throw recipe.error(-1, recipe.name() + ": " + e.getMessage());
    }
    if (call.used.cardinality() < recipe.arguments().size()) {
      throw call.misuse(call.used.nextClearBit(0), "this argument does not go with the others");
    }
    context.evaluated().put(recipe, value);
    return value;
  }

  RecipeContext context() {
    return context;
  }

  /** Whether the parameter is given; "" asks for an unnamed input. */
  boolean has(String name) {
    return recipe.get(name).isPresent();
  }

  int number(String name) {
    int index = take(name);
    return toInt(value(index), index);
  }

  int number(String name, int otherwise) {
    return has(name) ? number(name) : otherwise;
  }

  /** A list of numbers, or one alone. */
  int[] numbers(String name) {
    int index = take(name);
    return value(index) instanceof List<?> items
        ? items.stream().mapToInt(item -> toInt(item, index)).toArray()
        : new int[] {toInt(value(index), index)};
  }

  String text() {
    int index = take("");
    if (value(index) instanceof String text) {
      return text;
    }
    throw misuse(index, "expected a file name in quotes");
  }

  /** GF(q). */
  Field field() {
    return Field.of(number("q"));
  }

  /** GF(q^i). */
  Field extension() {
    long order =
        Counting.saturatedPower(field().order(), InputException.inRange("i", number("i"), 1, 16));
    return Field.of(InputException.inRange("q^i", order, 2, Field.MAX_ORDER));
  }

  Shape shape() {
    return new Shape(number("n"), number("lambda"));
  }

  /** The next input of this name: what a recipe gives, or the table of a file name or of lists. */
  Object input(String name) {
    return input(take(name), context);
  }

  /** An input of a type; a table goes through the checker. */
  <T> T input(String name, Class<T> type, String kind, Function<UserMatrix, T> checker) {
    int index = take(name);
    return convert(input(index, context), index, type, kind, checker);
  }

  UserMatrix table(String name) {
    return input(name, UserMatrix.class, "a file or a list of rows", table -> table);
  }

  Squares squares() {
    return input("", Squares.class, "squares", Squares::checked);
  }

  Hadamard hadamard() {
    return has("") ? Hadamard.checked(table("")) : Hadamard.of(number("n"));
  }

  /** An orthogonal array; a table has its runs as rows. */
  OrthogonalArray orthogonal(String name) {
    return input(
        name,
        OrthogonalArray.class,
        "an orthogonal array",
        table ->
            OrthogonalArray.checked(
                table.transposed(),
                "an orthogonal array of strength 2 with its runs as rows",
                "columns"));
  }

  FrequencyArray array() {
    return array(take(""), context);
  }

  FrequencyArray arrayWithRows() {
    return array(take(""), context.withRows());
  }

  /** An array whose rows show all pairs of symbols equally often. */
  OrthogonalArray balanced() {
    int index = take("");
    return input(index, context) instanceof OrthogonalArray known
        ? known
        : FactorRows.orthogonal(array(index, context), () -> array(index, context.withRows()));
  }

  /** All the unnamed arrays, repeated {@code copies} times. */
  List<FrequencyArray> arrays() {
    List<FrequencyArray> arrays = new ArrayList<>(List.of(array()));
    while (find("") >= 0) {
      arrays.add(array());
    }
    int copies =
        InputException.inRange("copies", number("copies", 1), 1, Shape.MAX_LENGTH / arrays.size());
    return Collections.nCopies(copies, arrays).stream().flatMap(List::stream).toList();
  }

  OuterCode outer() {
    int index = take("outer");
    Object value = input(index, context);
    return value instanceof FrequencyArray array
        ? OuterCode.of(array)
        : convert(
            value,
            index,
            OuterCode.class,
            "an array or words(...)",
            table -> OuterCode.measured(table, context.runner()));
  }

  private FrequencyArray array(int index, RecipeContext in) {
    return convert(
        input(index, in),
        index,
        FrequencyArray.class,
        "an array",
        table -> StoredRows.measured(table, in.runner()));
  }

  private <T> T convert(
      Object value, int index, Class<T> type, String kind, Function<UserMatrix, T> checker) {
    if (value instanceof UserMatrix table) {
      return checker.apply(table);
    }
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    throw misuse(index, "expected " + kind);
  }

  private Object input(int index, RecipeContext in) {
    Object value = value(index);
    if (value instanceof Recipe inner) {
      return evaluate(inner, in);
    }
    if (value instanceof String path) {
      return in.file(path);
    }
    if (!(value instanceof List<?> rows)) {
      return value;
    }
    int[][] table =
        rows.stream()
            .map(
                row ->
                    row instanceof List<?> entries
                        ? entries.stream().mapToInt(entry -> toInt(entry, index)).toArray()
                        : new int[0])
            .toArray(int[][]::new);
    if (table.length == 0
        || Arrays.stream(table).anyMatch(row -> row.length == 0 || row.length != table[0].length)) {
      throw recipe.error(index, "expected rows of one length, as in [[0,1],[1,0]]");
    }
    return new UserMatrix("the list", table);
  }

  private Object value(int index) {
    return recipe.arguments().get(index).value();
  }

  private int toInt(Object value, int index) {
    if (!(value instanceof Long number)) {
      throw misuse(index, "expected a number");
    }
    if (number != number.intValue()) {
      throw recipe.error(index, number + " is too large");
    }
    return number.intValue();
  }

  /** A named argument, or the first unnamed one that is not yet taken. */
  private int find(String name) {
    for (int i = name.isEmpty() ? used.nextClearBit(0) : 0; i < recipe.arguments().size(); i++) {
      if (recipe.arguments().get(i).name().equals(name) && !(name.isEmpty() && used.get(i))) {
        return i;
      }
    }
    return -1;
  }

  private int take(String name) {
    int index = find(name);
    if (index < 0) {
      throw misuse(-1, recipe.name() + " needs " + (name.isEmpty() ? "an input" : name));
    }
    used.set(index);
    return index;
  }

  private RecipeException misuse(int index, String message) {
    return recipe.error(index, message + ": write " + construction.usage());
  }
}
