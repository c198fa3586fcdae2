package fpa.polynomial;

import fpa.polynomial.sums.Pipeline;
import fpa.polynomial.sums.PowerSums;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Completes a range of the sieve's prefixes by power sums, so that both engines list in one order.
 */
record SumSearch(Space space, PowerSums plan) implements Serializable {
  /** Planning, and compiling the arithmetic. */
  static final double START_SECONDS = 1;

  static Optional<SumSearch> cheapest(Space space) {
    return all(space).stream().min(Comparator.comparingDouble(SumSearch::seconds));
  }

  static List<SumSearch> all(Space space) {
    int fixed =
        IntStream.rangeClosed(1, space.top()).filter(space.hermite()::fixes).findAny().orElse(0);
    return PowerSums.plans(space.field(), space.degree(), fixed, space.top()).stream()
        .map(plan -> new SumSearch(space, plan))
        .toList();
  }

  double seconds() {
    return space.prefixes(plan.solved() + 1) * plan.secondsPerStem();
  }

  /** Takes each find with the number of its prefix. */
  void complete(
      Prefixes prefixes, long from, long to, boolean vector, ObjLongConsumer<int[]> finds) {
    Predicate<int[]> permutes = PrimeTest.orPlain(space.field(), space.degree());
    Prefixes.Family[] family = {prefixes.family(from)};
    Pipeline pipeline =
        plan.start(
            vector,
            f -> {
              if (permutes.test(f)) {
                long number = prefixes.number(family[0], f);
                if (from <= number && number < to) {
                  finds.accept(f.clone(), number);
                }
              }
            });
    // The pipeline runs through one free coefficient too, which is quicker than numbering it.
    int open = plan.solved() + (space.hermite().fixes(plan.solved() + 1) ? 2 : 1);
    for (long next = from; next < to; ) {
      family[0] = prefixes.family(next);
      int known = Math.max(prefixes.lowest(), Math.min(open + 1, family[0].fixedFrom()));
      long step = prefixes.below(known);
      long end = Math.min(to, family[0].start() + prefixes.below(family[0].fixedFrom()));
      for (next -= (next - family[0].start()) % step; next < end; next += step) {
        pipeline.add(prefixes.get(next), known);
      }
      pipeline.drain();
    }
  }
}
