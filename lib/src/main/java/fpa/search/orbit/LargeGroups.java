package fpa.search.orbit;

import fpa.group.Permutations;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Draws groups that need not be listed: subgroups of a product of two classical groups. */
record LargeGroups(Cell cell, SplittableRandom random, Effort effort) {
  /** A group, and generators of it. */
  record Drawn(List<int[]> generators, StabilizerChain chain) {
    long order() {
      return chain.order().longValueExact();
    }
  }

  /** What a new generator moves, or what a relative keeps. */
  private enum Part {
    PLACES,
    SYMBOLS,
    BOTH
  }

  private static final WeightedChoice<Part> RELATIVES =
      new WeightedChoice<Part>().with(2, Part.PLACES).with(1, Part.SYMBOLS).with(1, Part.BOTH);

  /** Powers of so many random elements meet nearly every class of prime order. */
  private static final int SAMPLES = 16;

  /** A group with at most so many elements. */
  Drawn fresh(long maxOrder) {
    List<int[]> onPlaces = GroupFamilies.parent(cell.shape().n(), random);
    return within(onPlaces, onSymbols(onPlaces), maxOrder);
  }

  /** One that keeps to what a group does to the places, or to the symbols, or to both. */
  Drawn relative(List<int[]> generators, long maxOrder) {
    if (generators.isEmpty()) {
      return fresh(maxOrder);
    }
    int n = cell.shape().n();
    List<int[]> onPlaces =
        generators.stream().map(each -> Permutations.restrict(each, 0, n)).toList();
    List<int[]> onSymbols =
        generators.stream().map(each -> Permutations.restrict(each, n, each.length)).toList();
    return switch (RELATIVES.draw(random)) {
      case PLACES -> within(onPlaces, onSymbols(onPlaces), maxOrder);
      case SYMBOLS -> within(GroupFamilies.parent(n, random), onSymbols, maxOrder);
      case BOTH -> within(onPlaces, onSymbols, maxOrder);
    };
  }

  private List<int[]> onSymbols(List<int[]> onPlaces) {
    return cell.shape().lambda() == 1 && random.nextBoolean()
        ? onPlaces
        : GroupFamilies.parent(cell.shape().symbols(), random);
  }

  private Drawn within(List<int[]> onPlaces, List<int[]> onSymbols, long maxOrder) {
    int n = cell.shape().n();
    int m = cell.shape().symbols();
    Supplier<int[]> places = GroupFamilies.elements(onPlaces, random);
    Supplier<int[]> symbols = GroupFamilies.elements(onSymbols, random);
    effort.spend(20_000);
    Drawn group = of(List.of());
    double together = random.nextInt(3) / 3.0;
    for (int tries = 6 + random.nextInt(12); tries > 0 && 2 * group.order() <= maxOrder; tries--) {
      Part part =
          random.nextDouble() < together
              ? Part.BOTH
              : random.nextBoolean() ? Part.PLACES : Part.SYMBOLS;
      int[] element =
          Permutations.sum(
              part == Part.SYMBOLS ? Permutations.identity(n) : places.get(),
              part == Part.PLACES ? Permutations.identity(m) : symbols.get());
      group = with(group, power(element), maxOrder).orElse(group);
    }
    return group;
  }

  Drawn of(List<int[]> generators) {
    effort.spend(ticks(generators));
    return new Drawn(generators, SplitGroup.chain(cell.shape(), generators));
  }

  private long ticks(List<int[]> generators) {
    return 10L * cell.degree() * cell.degree() * (1 + 2L * generators.size());
  }

  private int[] power(int[] element) {
    int order = Permutations.order(element);
    return Permutations.power(element, order / Subgroups.divisor(order, random));
  }

  private Optional<Drawn> with(Drawn group, int[] element, long maxOrder) {
    effort.spend(5000);
    if (group.chain().contains(element) || !cell.canPart(element)) {
      return Optional.empty();
    }
    List<int[]> generators = Subgroups.with(group.generators(), element);
    effort.spend(ticks(generators));
    return StabilizerChain.upTo(generators, maxOrder)
        .filter(this::isStrong)
        .map(chain -> new Drawn(generators, chain));
  }

  private boolean isStrong(StabilizerChain chain) {
    for (int i = 0; i < SAMPLES; i++) {
      effort.spend(3000);
      int[] element = Subgroups.smallPower(chain.random(random), random);
      if (Permutations.moved(element, 0, element.length) > 0 && !cell.canPart(element)) {
        return false;
      }
    }
    return true;
  }
}
