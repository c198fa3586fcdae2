package fpa.construct.signature;

import fpa.core.Internal;

/** The arguments of one call. One that the construction does not ask for is refused afterwards. */
@Internal
public interface Arguments {
  /** Whether it is given and, if it has no name, not yet taken. */
  boolean has(Parameter<?> parameter);

  /** The argument of that name, or the next one without a name. */
  <T> T get(Parameter<T> parameter);

  default <T> T get(Parameter<T> parameter, T otherwise) {
    return has(parameter) ? get(parameter) : otherwise;
  }

  RecipeContext context();
}
