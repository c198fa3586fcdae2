package fpa.bound.semidefinite;

import fpa.array.Composition;
import fpa.core.Counting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Schrijver's program of 2005 on triples of binary words of weight w and length w + v. Words Y and
 * Z drop i and j of the ones of X, t of them in common, and gain as many of its zeros, s in common.
 * Each pair (k, l) has two blocks: one for X in the code, and one for X outside it.
 */
final class TripleProgram {
  /** Half the three distances in order, and t − s, which no order of the three words changes. */
  private record Triple(int least, int middle, int greatest, int excess) {}

  private interface Visitor {
    void visit(int t, int s);
  }

  private final int w;
  private final int v;
  private final BigInteger[][] binomials;
  private final Map<Triple, Integer> numbers = new HashMap<>();
  private final List<Program.Variable> variables = new ArrayList<>();

  private TripleProgram(Composition counts) {
    v = counts.count(0);
    w = counts.count(1);
    binomials =
        IntStream.rangeClosed(0, v)
            .mapToObj(n -> Counting.binomials(n, n))
            .toArray(BigInteger[][]::new);
  }

  static Program of(Composition counts) {
    return new TripleProgram(counts).build();
  }

  private Program build() {
    for (int i = 0; i <= w; i++) {
      for (int j = 0; j <= i; j++) {
        int row = i;
        int column = j;
        overlaps(i, j, (t, s) -> variable(row, column, t, s));
      }
    }
    List<Program.Block> blocks = new ArrayList<>();
    for (int k = 0; 2 * k <= w; k++) {
      // With w = v a code is averaged with its complement, and (l, k) repeats (k, l).
      for (int l = w == v ? k : 0; 2 * l <= v && l <= w - k; l++) {
        blocks.addAll(blocks(k, l));
      }
    }
    return new Program(variables, blocks);
  }

  private void overlaps(int i, int j, Visitor visitor) {
    for (int t = Math.max(0, i + j - w); t <= Math.min(i, j); t++) {
      for (int s = Math.max(0, i + j - v); s <= Math.min(i, j); s++) {
        visitor.visit(t, s);
      }
    }
  }

  private int variable(int i, int j, int t, int s) {
    int[] halves = IntStream.of(i, j, i + j - t - s).sorted().toArray();
    return numbers.computeIfAbsent(
        new Triple(halves[0], halves[1], halves[2], w == v ? Math.abs(t - s) : t - s),
        triple -> {
          int half = triple.middle();
          variables.add(
              triple.least() > 0
                  ? new Program.Variable(2 * triple.least(), 2, BigInteger.ZERO)
                  : new Program.Variable(
                      2 * half, Math.min(half, 1), choose(w, half).multiply(choose(v, half))));
          return variables.size() - 1;
        });
  }

  private List<Program.Block> blocks(int k, int l) {
    int first = Math.max(k, l);
    int order = Math.min(w - k, v - l) - first + 1;
    Program.Block inside = Program.Block.zero(order, variables.size());
    Program.Block outside = Program.Block.zero(order, variables.size());
    for (int row = 0; row < order; row++) {
      for (int column = 0; column <= row; column++) {
        int i = first + row;
        int j = first + column;
        BigInteger[] ones = betas(w, i, j, k);
        BigInteger[] zeros = betas(v, i, j, l);
        BigInteger[] in = inside.entries()[Program.at(row, column)];
        BigInteger[] out = outside.entries()[Program.at(row, column)];
        overlaps(
            i,
            j,
            (t, s) -> {
              BigInteger weight = ones[t].multiply(zeros[s]);
              int triple = variable(i, j, t, s);
              int pair = variable(i + j - t - s, 0, 0, 0);
              in[triple] = in[triple].add(weight);
              out[triple] = out[triple].subtract(weight);
              out[pair] = out[pair].add(weight);
            });
      }
    }
    return List.of(inside, outside);
  }

  /** For each t, Σ_u (−1)^(u−t) C(u,t) C(n−2k,u−k) C(n−k−u,i−u) C(n−k−u,j−u), with j ≤ i. */
  private BigInteger[] betas(int n, int i, int j, int k) {
    BigInteger[] betas = new BigInteger[j + 1];
    Arrays.fill(betas, BigInteger.ZERO);
    for (int u = k; u <= j; u++) {
      BigInteger term =
          choose(n - 2 * k, u - k)
              .multiply(choose(n - k - u, i - u))
              .multiply(choose(n - k - u, j - u));
      for (int t = u; t >= 0; t--, term = term.negate()) {
        betas[t] = betas[t].add(term.multiply(choose(u, t)));
      }
    }
    return betas;
  }

  private BigInteger choose(int n, int k) {
    return binomials[n][k];
  }
}
