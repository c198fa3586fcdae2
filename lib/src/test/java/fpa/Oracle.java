package fpa;

import fpa.array.Composition;
import fpa.core.Runner;
import fpa.distance.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Definitions written out as plainly as possible, to test against. */
public final class Oracle {
  public static final Runner RUNNER = Runner.inProcess(2);

  private Oracle() {}

  public static int distance(int[] a, int[] b) {
    int distance = 0;
    for (int i = 0; i < a.length; i++) {
      distance += a[i] == b[i] ? 0 : 1;
    }
    return distance;
  }

  /** The least distance and the first pair at it, with rows numbered from 1. */
  public static Verdict.Pair closest(int[][] rows) {
    Verdict.Pair best = new Verdict.Pair(0, 0, Integer.MAX_VALUE);
    for (int i = 0; i < rows.length; i++) {
      for (int j = i + 1; j < rows.length; j++) {
        int distance = distance(rows[i], rows[j]);
        best = distance < best.distance() ? new Verdict.Pair(i + 1, j + 1, distance) : best;
      }
    }
    return best;
  }

  public static int[][] randomRows(Random random, int rows, int n, int m) {
    int[][] array = new int[rows][n];
    for (int[] row : array) {
      for (int i = 0; i < n; i++) {
        int j = random.nextInt(i + 1);
        row[i] = row[j];
        row[j] = i % m;
      }
    }
    return array;
  }

  /** Every λ-permutation, in lexicographic order. */
  public static List<int[]> allWords(int n, int lambda) {
    return allWords(Composition.equal(n, lambda));
  }

  public static List<int[]> allWords(Composition counts) {
    List<int[]> words = new ArrayList<>();
    extend(new int[counts.n()], 0, counts.counts(), words);
    return words;
  }

  private static void extend(int[] word, int place, int[] left, List<int[]> words) {
    if (place == word.length) {
      words.add(word.clone());
    }
    for (int symbol = 0; symbol < left.length; symbol++) {
      if (left[symbol] > 0) {
        left[symbol]--;
        word[place] = symbol;
        extend(word, place + 1, left, words);
        left[symbol]++;
      }
    }
  }

  /** By Gaussian elimination, which overwrites the symmetric matrix. */
  public static boolean isPositiveDefinite(double[][] matrix) {
    for (int p = 0; p < matrix.length; p++) {
      if (!(matrix[p][p] > 0)) {
        return false;
      }
      for (int i = p + 1; i < matrix.length; i++) {
        for (int j = p + 1; j < matrix.length; j++) {
          matrix[i][j] -= matrix[i][p] * matrix[p][j] / matrix[p][p];
        }
      }
    }
    return true;
  }
}
