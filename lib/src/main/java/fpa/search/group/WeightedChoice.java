package fpa.search.group;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Draws one of some named choices, each in proportion to its weight. */
final class WeightedChoice<T> {
  private final List<T> choices = new ArrayList<>();

  WeightedChoice<T> with(int weight, T choice) {
    choices.addAll(Collections.nCopies(weight, choice));
    return this;
  }

  T draw(SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
