package fpa.construct;

import fpa.array.UserMatrix;
import fpa.construct.signature.Argument;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.construct.signature.RecipeContext;
import fpa.core.InputException;
import fpa.format.input.ReadOptions;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The arguments of one call in a recipe, and which of them its construction has taken. */
final class CallArguments implements Arguments {
  private final Recipe recipe;
  private final Construction construction;
  private final RecipeEvaluator evaluator;
  private final BitSet taken = new BitSet();

  CallArguments(Recipe recipe, Construction construction, RecipeEvaluator evaluator) {
    this.recipe = recipe;
    this.construction = construction;
    this.evaluator = evaluator;
  }

  @Override
  public RecipeContext context() {
    return evaluator.context();
  }

  @Override
  public boolean has(Parameter<?> parameter) {
    return find(parameter.name()) >= 0;
  }

  @Override
  public <T> T get(Parameter<T> parameter) {
    String name = parameter.name();
    int index = find(name);
    if (index < 0) {
      throw misuse(
          Recipe.THE_CALL, recipe.name() + " needs " + (name.isEmpty() ? "an input" : name));
    }
    taken.set(index);
    return parameter.reader().apply(new Taken(index, evaluator));
  }

  void requireAllTaken() {
    if (taken.cardinality() < recipe.arguments().size()) {
      throw misuse(taken.nextClearBit(0), "this argument does not go with the others");
    }
  }

  /** A named argument, or the first unnamed one that is not yet taken. */
  private int find(String name) {
    if (!construction.declares(name)) {
      throw new IllegalStateException(
          recipe.name() + " reads '" + name + "', which none of its forms has");
    }
    for (int i = name.isEmpty() ? taken.nextClearBit(0) : 0; i < recipe.arguments().size(); i++) {
      if (recipe.arguments().get(i).name().equals(name) && !(name.isEmpty() && taken.get(i))) {
        return i;
      }
    }
    return -1;
  }

  private RecipeException misuse(int index, String message) {
    return recipe.error(index, message + ": write " + construction.usage());
  }

  private final class Taken implements Argument {
    private final int index;
    private final Object value;
    private final RecipeEvaluator nested;

    Taken(int index, RecipeEvaluator nested) {
      this.index = index;
      this.value = recipe.arguments().get(index).value();
      this.nested = nested;
    }

    @Override
    public int number() {
      return toInt(value);
    }

    @Override
    public long count() {
      if (value instanceof Long number) {
        return number;
      }
      throw expected("a number");
    }

    @Override
    public int[] numbers() {
      return value instanceof List<?> items ? toInts(items) : new int[] {number()};
    }

    @Override
    public String text() {
      if (value instanceof String text) {
        return text;
      }
      if (value instanceof Long number && !recipe.arguments().get(index).name().isEmpty()) {
        return number.toString();
      }
      throw expected("text in quotes");
    }

    @Override
    public Object input() {
      if (value instanceof Recipe inner) {
        return nested.evaluate(inner);
      }
      if (value instanceof String path) {
        return context().file(path, ReadOptions.INGREDIENT);
      }
      if (!(value instanceof List<?> items)) {
        return value;
      }
      int[][] rows =
          items.stream()
              .map(row -> row instanceof List<?> entries ? toInts(entries) : new int[0])
              .toArray(int[][]::new);
      if (rows.length == 0
          || Arrays.stream(rows).anyMatch(row -> row.length == 0 || row.length != rows[0].length)) {
        throw recipe.error(index, "expected rows of one length, as in [[0,1],[1,0]]");
      }
      return new UserMatrix("the list", rows);
    }

    @Override
    public Optional<String> path() {
      return value instanceof String path ? Optional.of(path) : Optional.empty();
    }

    @Override
    public Argument withRows() {
      return new Taken(index, nested.withRows());
    }

    @Override
    public RecipeContext context() {
      return nested.context();
    }

    @Override
    public InputException expected(String kind) {
      return misuse(index, "expected " + kind);
    }

    private int[] toInts(List<?> items) {
      return items.stream().mapToInt(this::toInt).toArray();
    }

    private int toInt(Object item) {
      if (!(item instanceof Long number)) {
        throw expected("a number");
      }
      if (number != number.intValue()) {
        throw recipe.error(index, number + " is too large");
      }
      return number.intValue();
    }
  }
}
