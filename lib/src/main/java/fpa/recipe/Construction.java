package fpa.recipe;

import fpa.core.Internal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One name of the recipe language. */
@Internal
public final class Construction {
  private static final Pattern PARAMETER = Pattern.compile("(\\w+)=");

  private final String usage;
  private final String source;
  private final String summary;
  private final String example;
  private final Function<CallArguments, Object> evaluator;

  Construction(
      String usage,
      String source,
      String summary,
      String example,
      Function<CallArguments, Object> evaluator) {
    this.usage = usage;
    this.source = source;
    this.summary = summary;
    this.example = example;
    this.evaluator = evaluator;
  }

  /** The arrays, and then the ingredients. */
  public static List<Construction> all() {
    return Registry.ALL;
  }

  static Optional<Construction> named(String name) {
    return Optional.ofNullable(Registry.BY_NAME.get(name));
  }

  public String name() {
    return usage.substring(0, usage.indexOf('('));
  }

  /** Its forms, with " or " between them. */
  public String usage() {
    return usage;
  }

  public List<String> parameters() {
    return PARAMETER.matcher(usage).results().map(match -> match.group(1)).distinct().toList();
  }

  /** Its place in Huczynska and Mullen's paper, or "ingredient" or "" where it has none. */
  public String source() {
    return source;
  }

  public String summary() {
    return summary;
  }

  /** A recipe for an array that uses it. */
  public String example() {
    return example;
  }

  Object evaluate(CallArguments call) {
    return evaluator.apply(call);
  }

  private static final class Registry {
    static final List<Construction> ALL =
        Stream.of(
                DirectRecipes.all(),
                RecursiveRecipes.all(),
                CodingRecipes.arrays(),
                IngredientRecipes.all(),
                CodingRecipes.ingredients())
            .flatMap(List::stream)
            .toList();
    static final Map<String, Construction> BY_NAME =
        ALL.stream().collect(Collectors.toMap(Construction::name, Function.identity()));
  }
}
