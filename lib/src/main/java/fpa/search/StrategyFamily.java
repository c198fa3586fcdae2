package fpa.search;

import fpa.search.coset.CosetUnions;
import fpa.search.orbit.OrbitStrategies;
import fpa.search.task.Cell;
import fpa.search.task.SearchStrategy;
import java.util.List;

/**
 * Strategies whose arrays are of one kind, and which share a task. A cell gives more tasks to the
 * family that has come nearer to its bound.
 */
enum StrategyFamily {
  ORBITS(0, OrbitStrategies.ALL),
  COSETS(1, List.of(new CosetUnions()));

  /** What checkpoints call it. */
  final int number;

  @SuppressWarnings("ImmutableEnumChecker") // Strategies keep no state.
  private final List<SearchStrategy> strategies;

  StrategyFamily(int number, List<SearchStrategy> strategies) {
    this.number = number;
    this.strategies = strategies;
  }

  List<SearchStrategy> suiting(Cell cell) {
    return strategies.stream().filter(strategy -> strategy.suits(cell)).toList();
  }
}
