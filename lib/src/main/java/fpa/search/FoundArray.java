package fpa.search;

import fpa.construct.Catalogue;
import fpa.construct.StoredArray;
import fpa.construct.StoredOrbits;
import fpa.construct.StoredRecipe;
import fpa.group.SplitGroup;
import fpa.search.task.Candidate;
import fpa.search.task.Cell;
import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.List;
import java.util.function.LongConsumer;

/** An array that a task found, before it is verified. */
sealed interface FoundArray extends Serializable {
  long rows();

  /** That of the group that it was first found under. */
  long groupOrder(Cell cell);

  StoredArray stored(Cell cell);

  /**
   * As checkpoints hold it: the length of a recipe's line and its characters, or 0 and a candidate.
   */
  void write(LongConsumer out);

  static FoundArray read(LongBuffer in, Cell cell) {
    char[] line = new char[(int) in.get()];
    for (int i = 0; i < line.length; i++) {
      line[i] = (char) in.get();
    }
    return line.length == 0
        ? new Orbits(Candidate.read(in, cell.degree()).get(0))
        : new Named(Catalogue.Entry.parse(new String(line)));
  }

  /** A union of orbits. */
  record Orbits(Candidate candidate) implements FoundArray {
    @Override
    public long rows() {
      return candidate.rows();
    }

    @Override
    public long groupOrder(Cell cell) {
      return SplitGroup.chain(cell.composition(), candidate.groups().get(0))
          .order()
          .longValueExact();
    }

    @Override
    public StoredArray stored(Cell cell) {
      return new StoredOrbits(candidate.toFind(cell));
    }

    @Override
    public void write(LongConsumer out) {
      out.accept(0);
      Candidate.write(List.of(candidate), out);
    }
  }

  /** One that a recipe names. */
  record Named(Catalogue.Entry entry) implements FoundArray {
    @Override
    public long rows() {
      return entry.rows().longValueExact();
    }

    @Override
    public long groupOrder(Cell cell) {
      return 1;
    }

    @Override
    public StoredArray stored(Cell cell) {
      return new StoredRecipe(entry);
    }

    @Override
    public void write(LongConsumer out) {
      out.accept(entry.line().length());
      entry.line().chars().forEach(out::accept);
    }
  }
}
