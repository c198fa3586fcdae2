package fpa.search;

import fpa.construct.finds.VerifiedFind;
import fpa.core.Runner;
import fpa.group.Find;
import fpa.group.WordPacking;
import fpa.search.orbit.Explorer;
import fpa.search.task.BestCandidates;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import java.util.ArrayList;
import java.util.List;

/**
 * A search for a union of orbits.
 *
 * @param known the candidates to go on from
 * @param starts arrays of this distance or more that no task of the cell has seen yet
 * @param borrowed groups that did well in neighbouring cells
 * @param toBeat the rows past which an array is worth storing
 * @param deadline in milliseconds since 1970
 */
record OrbitSortie(
    Cell cell,
    List<Candidate> known,
    List<Find> starts,
    List<List<int[]>> borrowed,
    long toBeat,
    long seed,
    long millis,
    long deadline)
    implements Sortie {
  @Override
  public Orbits run(long task) {
    long began = System.currentTimeMillis();
    BestCandidates best = new BestCandidates();
    WordPacking words = new WordPacking(cell.shape());
    List<Candidate> given = new ArrayList<>(known);
    starts.forEach(find -> given.addAll(Candidate.from(find)));
    given.add(
        Candidate.of(words.packAll(List.of(words.blockRow(0), words.blockRow(1))), words.width()));
    Explorer explorer =
        new Explorer(
            cell,
            List.of(),
            given,
            seed,
            millis * Effort.TICKS_PER_STEP / 2,
            new Effort(Long.MAX_VALUE, Math.min(deadline, began + millis)));
    borrowed.forEach(explorer::borrow);
    List<Candidate> found = explorer.run();
    found.forEach(best::offer);
    Find find =
        found.get(0).rows() > toBeat
            ? VerifiedFind.ofSearch(best.compactBest().toFind(cell), Runner.inProcess(1)).find()
            : null;
    return new Orbits(
        found.stream().filter(candidate -> !known.contains(candidate)).toList(),
        System.currentTimeMillis() - began,
        find);
  }
}
