package fpa.format.document;

import fpa.array.CountedRows;
import fpa.array.RowReader;
import fpa.array.RowSource;
import fpa.format.input.Limits;
import fpa.group.Permutations;
import fpa.group.StabilizerChain;
import java.util.Arrays;
import java.util.List;

/** The elements of a permutation group, in lexicographic order. */
final class GroupRows extends CountedRows {
  /** These keep the stabilizer chain to seconds, and the rows to what one machine verifies. */
  private static final int MAX_DEGREE = 512;

  private static final int MAX_GENERATORS = 4096;
  private static final long MAX_ENTRIES = 1L << 28;

  private final List<int[]> generators;
  private final int base;

  private GroupRows(String name, List<int[]> generators, long order, int base) {
    super(name, order, generators.get(0).length);
    this.generators = generators;
    this.base = base;
  }

  /** The group of some permutations of 0…n − 1, whose points the file counts from the base. */
  static GroupRows of(String name, List<int[]> generators, int base) {
    int n = generators.get(0).length;
    if (n > MAX_DEGREE || generators.size() > MAX_GENERATORS) {
      throw Limits.past(
          name, MAX_DEGREE + " points and " + MAX_GENERATORS + " generators for a group");
    }
    long most = Math.min(MAX_ENTRIES, 8L * Limits.entries()) / n;
    StabilizerChain chain =
        StabilizerChain.upTo(generators, most)
            .orElseThrow(() -> Limits.past(name, most + " elements in its group"));
    return new GroupRows(name, generators, chain.order().longValueExact(), base);
  }

  /** Whether some permutations are all the elements of a group, each once. */
  static boolean areAll(List<int[]> elements) {
    return elements.get(0).length <= MAX_DEGREE
        && elements.stream().map(Arrays::toString).distinct().count() == elements.size()
        && StabilizerChain.upTo(elements, 2L * elements.size())
            .filter(chain -> chain.order().longValueExact() == elements.size())
            .isPresent();
  }

  @Override
  public String label(int label) {
    return String.valueOf(label + base);
  }

  @Override
  public List<int[]> symmetries() {
    return generators.stream()
        .map(generator -> Permutations.sum(Permutations.identity(length()), generator))
        .toList();
  }

  @Override
  protected Cursor open(long from, int count) {
    RowReader elements = new StabilizerChain(generators).reader();
    return RowSource.cursor(count, (index, row) -> elements.read(from + index, row));
  }
}
