package fpa.bound.semidefinite;

import fpa.array.Composition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Schrijver's θ′ for the words of a composition. A variable is a class of tables, and a block is a
 * partition ν of n, with a row for each semistandard tableau of that shape and of this content.
 *
 * <p>The polynomial of tableaux s and t is ⟨v_s, z^⊗n v_t⟩ for two functions v on the words. Its
 * coefficient at a table is thus the sum of v_s(x)·v_t(y) over the pairs with that table, and a
 * block is a multiple of the mean Gram matrix of the sums of those functions over a permuted code.
 */
final class TableProgram {
  /** One application of Σ_k z_jk ∂/∂z_ik, for a symbol j in row i of a tableau. */
  private record Lowering(int i, int j) {}

  private final List<Integer> counts;
  private final PairTables tables;
  private final List<Program.Block> blocks = new ArrayList<>();

  private TableProgram(Composition composition) {
    counts = Arrays.stream(composition.counts()).boxed().toList();
    tables = new PairTables(composition);
  }

  static Program of(Composition counts) {
    TableProgram program = new TableProgram(counts);
    program.addShapes(new int[counts.symbols()], 0, counts.n());
    return new Program(program.tables.classes, program.blocks);
  }

  /** The partitions in lexicographic order from (n) down, if they have a tableau. */
  private void addShapes(int[] shape, int row, int left) {
    if (row < shape.length) {
      for (int part = row == 0 ? left : Math.min(left, shape[row - 1]); part >= 0; part--) {
        shape[row] = part;
        addShapes(shape, row + 1, left - part);
      }
    } else if (left == 0) {
      List<List<Lowering>> tableaux = new ArrayList<>();
      addTableaux(shape.clone(), row - 1, 0, List.of(), tableaux);
      if (!tableaux.isEmpty()) {
        blocks.add(block(shape, tableaux));
      }
    }
  }

  /** Chooses how many j's end row i, fewest first. No two may share a column. */
  private void addTableaux(
      int[] rows, int j, int i, List<Lowering> word, List<List<Lowering>> all) {
    if (j == 0) {
      all.add(word);
    } else if (i == j) {
      if (rows[j] == counts.get(j)) {
        addTableaux(rows, j - 1, 0, word, all);
      }
    } else {
      // Row j of the array counts the j's placed so far, and so is no longer the tableau's row j.
      int below =
          rows[i + 1]
              - (i + 1 == j ? (int) word.stream().filter(step -> step.j() == j).count() : 0);
      List<Lowering> longer = new ArrayList<>(word);
      for (int[] next = rows.clone();
          next[i] >= below && next[j] <= counts.get(j);
          next[i]--, next[j]++) {
        addTableaux(next, j, i + 1, List.copyOf(longer), all);
        longer.add(new Lowering(i, j));
      }
    }
  }

  private Program.Block block(int[] shape, List<List<Lowering>> tableaux) {
    List<BigInteger[]> entries = new ArrayList<>();
    List<TablePolynomial> byRows = new ArrayList<>();
    lowerAll(TablePolynomial.highest(tables.packing, shape), tableaux, true, byRows::add);
    for (int s = 0; s < tableaux.size(); s++) {
      lowerAll(
          byRows.get(s),
          tableaux.subList(0, s + 1),
          false,
          p -> entries.add(p.sums(tables.tables, tables.classOf, tables.classes.size())));
    }
    return new Program.Block(tableaux.size(), entries.toArray(BigInteger[][]::new));
  }

  /** Each word starts from what it shares with the one before. */
  private static void lowerAll(
      TablePolynomial start,
      List<List<Lowering>> words,
      boolean rows,
      Consumer<TablePolynomial> results) {
    List<TablePolynomial> path = new ArrayList<>(List.of(start));
    List<Lowering> previous = List.of();
    for (List<Lowering> word : words) {
      int shared = 0;
      while (shared < Math.min(word.size(), previous.size())
          && word.get(shared).equals(previous.get(shared))) {
        shared++;
      }
      path.subList(shared + 1, path.size()).clear();
      for (Lowering step : word.subList(shared, word.size())) {
        path.add(path.get(path.size() - 1).lower(step.i(), step.j(), rows));
      }
      results.accept(path.get(path.size() - 1));
      previous = word;
    }
  }
}
