package fpa.search.orbit;

import fpa.group.Group;
import fpa.group.Permutations;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Draws groups of symmetries for a cell: new ones, and relatives of those that did well. */
record GroupSource(Cell cell, SplittableRandom random, Effort effort) {
  /** How the symbols move with the places. */
  private enum Coupling {
    PLACES_ALONE,
    ONE_OR_THE_OTHER,
    TOGETHER,
    CONJUGATION
  }

  private enum Relative {
    OTHER_ACTION,
    OVERGROUP,
    OVERGROUP_OF_SUBGROUP,
    SUBGROUP
  }

  /**
   * Moving both at once gives the most orbits of a large distance. Only permutations can be
   * conjugated.
   */
  private static final WeightedChoice<Coupling> COUPLINGS = couplings();

  private static final WeightedChoice<Coupling> PERMUTATION_COUPLINGS =
      couplings().with(1, Coupling.CONJUGATION);

  /** Going down and up again reaches the most groups that are new. */
  private static final WeightedChoice<Relative> RELATIVES =
      new WeightedChoice<Relative>()
          .with(1, Relative.OTHER_ACTION)
          .with(2, Relative.OVERGROUP)
          .with(3, Relative.OVERGROUP_OF_SUBGROUP)
          .with(2, Relative.SUBGROUP);

  /** After so many failed guesses in a row, a group has no usable extension that guessing finds. */
  private static final int EXTENSION_GUESSES = 24;

  /** Actions on cosets are looked for in groups up to this order. */
  private static final int MAX_REPRESENTED = 2000;

  private static WeightedChoice<Coupling> couplings() {
    return new WeightedChoice<Coupling>()
        .with(1, Coupling.PLACES_ALONE)
        .with(1, Coupling.ONE_OR_THE_OTHER)
        .with(2, Coupling.TOGETHER);
  }

  /** A group with at most so many elements. */
  Optional<Group> fresh(int maxOrder) {
    Optional<Group> start = random.nextInt(5) < 2 ? cyclic(maxOrder) : classical(maxOrder);
    if (random.nextInt(4) == 0) {
      start = start.flatMap(group -> represented(group, maxOrder));
    }
    return start.map(group -> grown(group, random.nextInt(3) == 0 ? 0 : 20, maxOrder));
  }

  /** A subgroup, an overgroup, an overgroup of a subgroup, or another action of the group. */
  Optional<Group> relative(Group group, int maxOrder) {
    Relative kind = RELATIVES.draw(random);
    if (kind == Relative.OTHER_ACTION) {
      return represented(group, maxOrder);
    }
    Group base =
        kind == Relative.OVERGROUP
            ? group
            : Subgroups.proper(group, 2 + random.nextInt(6), random, effort);
    Group relative =
        kind != Relative.SUBGROUP ? grown(base, 1 + random.nextInt(2), maxOrder) : base;
    return kind == Relative.OVERGROUP && relative.order() == group.order()
        ? Optional.empty()
        : Optional.of(relative);
  }

  private Optional<Group> cyclic(int maxOrder) {
    int n = cell.shape().n();
    int m = cell.shape().symbols();
    int order = 2 + random.nextInt(random.nextBoolean() ? n - 1 : Math.min(n - 1, 6));
    int[] symbols =
        random.nextInt(4) == 0
            ? Permutations.identity(m)
            : GroupFamilies.quasiCyclic(m, order, random);
    return generate(
        List.of(Permutations.sum(GroupFamilies.quasiCyclic(n, order, random), symbols)), maxOrder);
  }

  /** A subgroup of a product of classical groups, one on the places and one on the symbols. */
  private Optional<Group> classical(int maxOrder) {
    int n = cell.shape().n();
    int m = cell.shape().symbols();
    List<int[]> onPlaces = GroupFamilies.parent(n, random);
    Supplier<int[]> places = GroupFamilies.elements(onPlaces, random);
    Supplier<int[]> symbols =
        GroupFamilies.elements(
            m == n && random.nextBoolean() ? onPlaces : GroupFamilies.parent(m, random), random);
    effort.spend(20_000);
    Coupling coupling = (m == n ? PERMUTATION_COUPLINGS : COUPLINGS).draw(random);
    Optional<Group> group = Optional.empty();
    for (int tries = 2 + random.nextInt(6); tries > 0; tries--) {
      int[] place = places.get();
      int[] element =
          switch (coupling) {
            case PLACES_ALONE -> Permutations.sum(place, Permutations.identity(m));
            case ONE_OR_THE_OTHER ->
                random.nextBoolean()
                    ? Permutations.sum(place, Permutations.identity(m))
                    : Permutations.sum(Permutations.identity(n), symbols.get());
            case CONJUGATION -> Permutations.sum(place, place);
            case TOGETHER -> Permutations.sum(place, symbols.get());
          };
      int order = Permutations.order(element);
      int[] power = Permutations.power(element, order / Subgroups.divisor(order, random));
      if (order > 1 && (group.isEmpty() || group.get().indexOf(power) < 0)) {
        Optional<Group> larger =
            generate(
                Subgroups.with(group.map(Group::generators).orElse(List.of()), power), maxOrder);
        group = larger.isPresent() ? larger : group;
      }
    }
    return group;
  }

  /** The same abstract group, acting anew on the symbols and perhaps on the places. */
  private Optional<Group> represented(Group group, int maxOrder) {
    if (group.order() > MAX_REPRESENTED) {
      return Optional.empty();
    }
    int n = cell.shape().n();
    List<int[]> places =
        random.nextInt(3) == 0
            ? Subgroups.action(group, n, random, effort)
            : group.generators().stream()
                .map(generator -> Permutations.restrict(generator, 0, n))
                .toList();
    return generate(
        Subgroups.beside(places, Subgroups.action(group, cell.shape().symbols(), random, effort)),
        maxOrder);
  }

  private Group grown(Group group, int steps, int maxOrder) {
    for (int failures = 0;
        steps > 0 && failures < EXTENSION_GUESSES && 2 * group.order() <= maxOrder;
        failures++) {
      List<int[]> generators = group.generators();
      effort.spend(3000 + 1500L * generators.size());
      Optional<Group> larger =
          Subgroups.extension(group, cell.shape().n(), random)
              .filter(cell::canPart)
              .flatMap(element -> generate(Subgroups.with(generators, element), maxOrder));
      if (larger.isPresent()) {
        group = larger.get();
        steps--;
        failures = 0;
      }
    }
    return group;
  }

  private Optional<Group> generate(List<int[]> generators, int maxOrder) {
    return Group.of(
        cell.degree(),
        generators,
        maxOrder,
        element -> {
          effort.spend(60L * generators.size());
          return cell.canPart(element);
        });
  }
}
