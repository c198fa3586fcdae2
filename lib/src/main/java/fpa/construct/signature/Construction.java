package fpa.construct.signature;

import static java.util.Objects.requireNonNull;

import fpa.array.Composition;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One name of the recipe language: its parameters, its help, and what it builds. */
@Internal
public final class Construction {
  private final String name;
  private final List<List<Parameter<?>>> forms = new ArrayList<>();
  private String source;
  private String summary = "";
  private String example = "";
  private IntFunction<List<String>> offers = n -> List.of();
  private Function<Composition, List<String>> offersForCounts = counts -> List.of();
  private IntFunction<List<String>> designs = n -> List.of();
  private @Nullable Function<Arguments, Object> builder;

  private Construction(String name, String source) {
    this.name = name;
    this.source = source;
  }

  /** Starts to declare a name that gives an array. */
  public static Declaration array(String name) {
    return new Declaration(new Construction(name, ""));
  }

  /** Starts to declare a name that gives something to build arrays from. */
  public static Declaration ingredient(String name) {
    return new Declaration(new Construction(name, "ingredient"));
  }

  /** A construction that is being declared. */
  public static final class Declaration {
    private final Construction declared;

    private Declaration(Construction declared) {
      this.declared = declared;
    }

    /** One way to call it. */
    public Declaration form(Parameter<?>... parameters) {
      declared.forms.add(List.of(parameters));
      return this;
    }

    /** Its number in Huczynska and Mullen's paper. */
    public Declaration theorem(String number) {
      declared.source = number;
      return this;
    }

    public Declaration summary(String text) {
      declared.summary = text;
      return this;
    }

    /** A recipe for a small array that uses it. The tests build and measure it. */
    public Declaration example(String recipe) {
      declared.example = recipe;
      return this;
    }

    /** For each length n, the recipes of that length that the planner should consider. */
    public Declaration offers(IntFunction<List<String>> recipes) {
      declared.offers = recipes;
      return this;
    }

    /** The same for each composition, with equal counts or not. */
    public Declaration offersForCounts(Function<Composition, List<String>> recipes) {
      declared.offersForCounts = recipes;
      return offers(
          n -> Composition.equalOfLength(n).stream().map(recipes).flatMap(List::stream).toList());
    }

    /**
     * For each length, a few recipes of unequal counts, from which the planner goes on to others.
     */
    public Declaration designs(IntFunction<List<String>> recipes) {
      declared.designs = recipes;
      return this;
    }

    public Construction builds(Function<Arguments, Object> builder) {
      declared.builder = builder;
      return declared;
    }
  }

  public String name() {
    return name;
  }

  /** Its forms, with " or " between them. */
  public String usage() {
    return forms.stream()
        .map(
            form ->
                form.stream()
                    .map(Parameter::usage)
                    .collect(Collectors.joining(",", name + "(", ")")))
        .collect(Collectors.joining(" or "));
  }

  /** The names of its parameters. */
  public List<String> parameters() {
    return forms.stream()
        .flatMap(List::stream)
        .map(Parameter::name)
        .filter(each -> !each.isEmpty())
        .distinct()
        .toList();
  }

  /** Whether some form has a parameter of this name. */
  public boolean declares(String parameter) {
    for (List<Parameter<?>> form : forms) {
      for (Parameter<?> each : form) {
        if (each.name().equals(parameter)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Its place in Huczynska and Mullen's paper, or "ingredient" or "" where it has none. */
  public String source() {
    return source;
  }

  public String summary() {
    return summary;
  }

  public String example() {
    return example;
  }

  public List<String> offers(int n) {
    return offers.apply(n);
  }

  public List<String> offers(Composition counts) {
    return offersForCounts.apply(counts);
  }

  public List<String> designs(int n) {
    return designs.apply(n);
  }

  public Object build(Arguments given) {
    return requireNonNull(builder).apply(given);
  }
}
