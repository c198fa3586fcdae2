package fpa.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.Composition;
import fpa.construct.finds.VerifiedFind;
import fpa.core.Runner;
import fpa.field.Field;
import fpa.group.NamedGroups;
import fpa.group.WordPacking;
import fpa.search.group.GroupSource;
import fpa.search.task.Cell;
import fpa.search.task.Effort;
import fpa.search.task.SearchContext;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LargeTrialTest {
  /** A neighbouring cell's array may be one of single rows. */
  @Test
  void aBorrowedGroupMayHaveNoGenerators() {
    Cell cell = new Cell(Composition.equal(14, 1), 9, Long.MAX_VALUE, 1683, Cell.MAX_ROWS);
    SearchContext context =
        new SearchContext(
            cell, List.of(cell.shifts()), List.of(List.of()), 0, 80, 1, new Effort(Long.MAX_VALUE));
    new NewLargeGroup().begin(context);
    new HoleFilling().attempt(context);
    assertThat(context.rows()).isGreaterThan(1683);
  }

  /** In a small cell, even the group without generators is worth a trial, and so has relatives. */
  @Test
  void theTrivialGroupHasRelatives() {
    Cell cell = new Cell(Composition.equal(8, 1), 6, Long.MAX_VALUE, 20, Cell.MAX_ROWS);
    Effort effort = new Effort(Long.MAX_VALUE);
    GroupSource groups = new GroupSource(cell, new SplittableRandom(1), effort);
    for (int i = 0; i < 20; i++) {
      assertThat(groups.relativeLarge(List.of(), 100).order()).isBetween(1L, 100L);
    }
  }

  /** At this size, a word that is drawn at random is a hole once in about e^13 times. */
  @Test
  void holesGiveManyTimesTheGreedyRows() {
    Cell cell = new Cell(Composition.equal(19, 1), 12, Long.MAX_VALUE, 97_000, Cell.MAX_ROWS);
    List<int[]> affine = NamedGroups.affine(Field.of(19), 1);
    SplittableRandom random = new SplittableRandom(1);
    Effort effort = new Effort(Long.MAX_VALUE);
    GroupSource.Drawn group =
        new GroupSource(cell, random, effort).large(NamedGroups.sum(affine, affine));
    LargeTrial trial =
        new LargeTrial(cell, new WordPacking(cell.composition()), group, random, effort);
    trial.run(200_000_000, 1);
    assertThat(
            VerifiedFind.of("x", trial.candidate().toFind(cell), Runner.inProcess(1)).find().rows())
        .isGreaterThan(13 * 97_000);
  }
}
