package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.ARRAY;
import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.Parts;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits each symbol into a run of new ones, which take its places from left to right. Cyclic
 * shifts of each run by its largest count turn a row into a part of rows that differ everywhere:
 * λ/l of them for equal counts (Theorem 4.1).
 */
final class Split extends FrequencyArray {
  static final Construction SPLIT =
      Construction.array("split")
          .form(ARRAY, LAMBDA)
          .form(ARRAY, WEIGHT)
          .form(ARRAY, COUNTS)
          .theorem("4.1")
          .summary(
              "Splits each symbol into consecutive ones, to reach these counts. For equal counts,"
                  + " rows multiply by the ratio.")
          .example("split(hadamard(n=12),lambda=3)")
          .builds(
              given -> {
                FrequencyArray inner = given.get(ARRAY);
                return of(inner, Parameters.composition(given, inner.composition().n()));
              });

  private final FrequencyArray inner;
  private final int copies;

  /** For each symbol of the array, the new symbols in its run, and their largest count. */
  private final int[] pieces;

  private final int[] steps;

  private Split(FrequencyArray inner, Composition finer, int copies, int[] pieces, int[] steps) {
    super(finer, inner.size().multiply(BigInteger.valueOf(copies)), inner.distance());
    this.inner = inner;
    this.copies = copies;
    this.pieces = pieces;
    this.steps = steps;
  }

  private static Split of(FrequencyArray inner, Composition finer) {
    Composition coarse = inner.composition();
    int[] runs = finer.runsIn(coarse);
    int[] pieces = new int[coarse.symbols()];
    int[] steps = new int[coarse.symbols()];
    for (int symbol = 0; symbol < runs.length; symbol++) {
      pieces[runs[symbol]]++;
      steps[runs[symbol]] = Math.max(steps[runs[symbol]], finer.count(symbol));
    }
    return new Split(
        inner,
        finer,
        IntStream.range(0, steps.length)
            .map(run -> coarse.count(run) / steps[run])
            .min()
            .orElseThrow(),
        pieces,
        steps);
  }

  @Override
  public Parts parts() {
    return Parts.equal(size(), BigInteger.valueOf(copies), composition().n());
  }

  @Override
  public RowReader reader() {
    CombinedArrays.Reader reader = new CombinedArrays.Reader(List.of(inner));
    Splitter splitter = new Splitter();
    return (index, row) ->
        splitter.split(reader.row(0, index / copies), (int) (index % copies), row);
  }

  private final class Splitter {
    private final int[] word = composition().firstWord();
    private final int[] starts = new int[steps.length + 1];
    private final int[] next = new int[steps.length];

    Splitter() {
      for (int run = 0; run < steps.length; run++) {
        starts[run + 1] = starts[run] + inner.composition().count(run);
      }
    }

    void split(int[] coarse, int shift, int[] row) {
      for (int run = 0; run < next.length; run++) {
        next[run] = starts[run] + shift * steps[run];
      }
      for (int place = 0; place < row.length; place++) {
        int run = coarse[place];
        row[place] = word[next[run]];
        next[run] = next[run] + 1 == starts[run + 1] ? starts[run] : next[run] + 1;
      }
    }
  }

  /** A row misses wherever the row that it came from has no piece in the mask. */
  @Override
  public Optional<RowLocator> locator() {
    return inner
        .locator()
        .map(rows -> rows.below(BigInteger.valueOf(RowLocator.MAX_INDEX / copies + 1)))
        .map(
            rows ->
                (masks, radius) -> {
                  List<RowLocator.Located> found = new ArrayList<>();
                  Splitter splitter = new Splitter();
                  for (RowLocator.Located coarse :
                      rows.within(CombinedArrays.joined(masks, pieces), radius)) {
                    for (int shift = 0; shift < copies; shift++) {
                      int[] row = new int[masks.length];
                      splitter.split(coarse.row(), shift, row);
                      if (RowLocator.misses(masks, row) <= radius) {
                        found.add(new RowLocator.Located(coarse.index() * copies + shift, row));
                      }
                    }
                  }
                  return found;
                });
  }
}
