package fpa.search;

import fpa.construct.Catalogue;
import fpa.search.coset.CosetUnionSearch;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.Optional;

/**
 * A search for a union of cosets.
 *
 * @param toBeat the rows past which an array is worth storing
 * @param deadline in milliseconds since 1970
 */
record UnionSortie(Cell cell, long toBeat, long seed, long millis, long deadline)
    implements Sortie {
  @Override
  public Cosets run(long task) {
    long began = System.currentTimeMillis();
    Optional<CosetUnionSearch.Union> best =
        new CosetUnionSearch(
                cell, seed, new Effort(Long.MAX_VALUE, Math.min(deadline, began + millis)))
            .run();
    String entry =
        best.filter(union -> union.rows() > toBeat)
            .flatMap(union -> CosetUnionSearch.proved(union, cell.d()))
            .map(Catalogue.Entry::line)
            .orElse(null);
    return new Cosets(
        best.map(CosetUnionSearch.Union::rows).orElse(0L),
        System.currentTimeMillis() - began,
        entry);
  }
}
