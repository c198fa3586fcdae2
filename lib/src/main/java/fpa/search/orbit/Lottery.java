package fpa.search.orbit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Draws one of some named choices, each as often as it has tickets. */
final class Lottery<T> {
  private final List<T> tickets = new ArrayList<>();

  Lottery<T> with(int count, T choice) {
    tickets.addAll(Collections.nCopies(count, choice));
    return this;
  }

  T draw(SplittableRandom random) {
    return tickets.get(random.nextInt(tickets.size()));
  }
}
