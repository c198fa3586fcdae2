package fpa.construct.builtin;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowReader;
import fpa.array.UserMatrix;
import fpa.construct.signature.Arguments;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.core.Counting;
import fpa.core.InputException;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Partition and extension (Bereg, Morales and Sudborough). Some parts of a separable array of
 * permutations own disjoint places and symbols. A row is kept if it holds one of its part's symbols
 * at one of its places: the first such moves to a new last place, and a new symbol takes its old
 * one. One more part just gets the new symbol at its end. Two rows of one part gain at most one
 * agreement, and two of different parts none.
 *
 * <p>Each line of owners makes one part of the result. Rows of two such gain at most one agreement.
 */
final class PartitionExtension extends FrequencyArray {
  private static final Parameter<UserMatrix> PLACES = Parameters.MATRIX.named("places");
  private static final Parameter<UserMatrix> SYMBOLS = Parameters.MATRIX.named("symbols");
  private static final Parameter<int[]> PLAIN = Parameter.numbers("plain", "[P,...]");
  private static final int MAX_ROWS = 1 << 20;

  static final Construction PARTEXTEND =
      Construction.array("partextend")
          .form(Parameters.ARRAY_WITH_ROWS, PLACES, SYMBOLS, PLAIN)
          .summary(
              "Partition and extension: permutations one place longer and one further apart. The"
                  + " tables give the part of A, from 0, that owns each place and symbol, and the"
                  + " plain part is taken whole. Each of their lines gives one part of the result.")
          .example("partextend(mofs(mols(n=4)),places=[[0,0,1,1]],symbols=[[0,1,0,1]],plain=2)")
          .builds(PartitionExtension::of);

  /** A row, and the place that the new symbol takes. */
  private record Kept(int index, int place) implements Serializable {}

  private final FrequencyArray inner;
  private final List<Kept> kept;
  private final Parts parts;

  private PartitionExtension(FrequencyArray inner, List<Kept> kept, Parts parts) {
    super(
        Composition.equal(inner.composition().n() + 1, 1),
        BigInteger.valueOf(kept.size()),
        parts.runs().size() == 1 ? parts.distance() : inner.distance());
    this.inner = inner;
    this.kept = kept;
    this.parts = parts;
  }

  private static PartitionExtension of(Arguments given) {
    FrequencyArray inner = given.get(Parameters.ARRAY_WITH_ROWS);
    int[][] places = given.get(PLACES).rows();
    int[][] symbols = given.get(SYMBOLS).rows();
    int[] plain = given.get(PLAIN);
    int n = inner.composition().n();
    if (inner.composition().most() > 1
        || places.length != plain.length
        || symbols.length != plain.length
        || places[0].length != n
        || symbols[0].length != n) {
      throw new InputException(
          "the array must be of permutations, and places and symbols must each have a line of "
              + n
              + " owners for each plain part");
    }
    InputException.inRange("the number of rows", Counting.saturated(inner.size()), 1, MAX_ROWS);
    int[] starts = inner.parts().starts();
    RowReader reader = inner.reader();
    int[] row = new int[n];
    Set<Integer> used = new HashSet<>();
    List<Kept> kept = new ArrayList<>();
    List<Parts.Run> runs = new ArrayList<>();
    for (int line = 0; line < plain.length; line++) {
      int before = kept.size();
      for (int part :
          IntStream.concat(
                  Arrays.stream(places[line]).distinct().sorted(), IntStream.of(plain[line]))
              .toArray()) {
        if (!used.add(InputException.inRange("a part", part, 0, starts.length - 2))) {
          throw new InputException("part " + part + " is used twice");
        }
        for (int index = starts[part]; index < starts[part + 1]; index++) {
          reader.read(index, row);
          int place = 0;
          while (place < n && (places[line][place] != part || symbols[line][row[place]] != part)) {
            place++;
          }
          if (place < n || part == plain[line]) {
            kept.add(new Kept(index, place));
          }
        }
      }
      runs.add(new Parts.Run(BigInteger.ONE, BigInteger.valueOf((long) kept.size() - before)));
    }
    return new PartitionExtension(
        inner, kept, new Parts(runs, Math.min(inner.parts().distance(), inner.distance() + 1)));
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public RowReader reader() {
    RowReader reader = inner.reader();
    int n = inner.composition().n();
    int[] old = new int[n];
    return (index, row) -> {
      Kept each = kept.get((int) index);
      reader.read(each.index(), old);
      System.arraycopy(old, 0, row, 0, n);
      row[n] = each.place() < n ? old[each.place()] : n;
      row[each.place()] = n;
    };
  }
}
