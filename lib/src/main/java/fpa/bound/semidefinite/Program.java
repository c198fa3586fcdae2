package fpa.bound.semidefinite;

import fpa.array.Composition;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A semidefinite program in whole numbers. Every code gives values u ≥ 0 to the variables, with 1
 * for the first, such that it has Σ pairs·u rows and each block Σ u·matrix is positive
 * semidefinite.
 */
@Internal
public record Program(List<Variable> variables, List<Block> blocks) {
  /**
   * The share that a code holds of some configurations round one of its words.
   *
   * @param distance the least in the configuration; a code of a greater distance holds none
   * @param others how many further words it has
   * @param pairs how many words make it with a given one, or 0 if it is a triple
   */
  public record Variable(int distance, int others, BigInteger pairs) {}

  /**
   * A symmetric matrix for each variable.
   *
   * @param entries by {@link #at} and then by variable
   */
  public record Block(int order, BigInteger[][] entries) {
    static Block zero(int order, int variables) {
      BigInteger[][] entries = new BigInteger[at(order, 0)][variables];
      for (BigInteger[] entry : entries) {
        Arrays.fill(entry, BigInteger.ZERO);
      }
      return new Block(order, entries);
    }
  }

  public static Program of(Composition counts) {
    return counts.symbols() == 2 ? TripleProgram.of(counts) : TableProgram.of(counts);
  }

  /** The place of an entry in a lower triangle, row by row. */
  public static int at(int row, int column) {
    int larger = Math.max(row, column);
    return larger * (larger + 1) / 2 + Math.min(row, column);
  }

  /** The first variable, and the others that a code of distance d may use. */
  public int[] allowed(int d) {
    return IntStream.range(0, variables.size())
        .filter(i -> i == 0 || variables.get(i).distance() >= d)
        .toArray();
  }
}
