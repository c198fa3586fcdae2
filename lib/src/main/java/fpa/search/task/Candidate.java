package fpa.search.task;

import fpa.core.Internal;
import fpa.group.Action;
import fpa.group.Find;
import fpa.group.Permutations;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import fpa.group.WordSet;
import java.io.Serializable;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * An array that a group was found to have.
 *
 * @param groups that group's generators last, after those of the larger groups it descends from
 * @param representatives a word from each orbit under the last group
 */
@Internal
public record Candidate(long rows, long order, List<List<int[]>> groups, long[] representatives)
    implements Serializable {
  /** From this order on, listing the rows to choose their least as representatives is a waste. */
  private static final int LEAST_UNLISTED_ORDER = 1 << 12;

  /** Rows with no group. */
  public static Candidate of(long[] words, int width) {
    return new Candidate(words.length / width, 1, List.of(List.of()), words);
  }

  public List<int[]> generators() {
    return groups.get(groups.size() - 1);
  }

  public long[] words(WordPacking words) {
    Action action = new Action(words, generators());
    WordSet all = new WordSet(words.width());
    for (int at = 0; at < representatives.length; at += words.width()) {
      action.addOrbit(representatives, at, all, Integer.MAX_VALUE);
    }
    return all.toArray();
  }

  /** The array as it is stored, with its rows in whole orbits of the largest groups that it can. */
  public Find toFind(Cell cell) {
    return groups.size() == 1 && (!isListed() || order >= LEAST_UNLISTED_ORDER)
        ? new Find(
            cell.composition(),
            cell.distance(),
            rows,
            List.of(new Find.Layer(generators(), representatives)))
        : Find.of(
            cell.composition(),
            cell.distance(),
            words(new WordPacking(cell.composition())),
            groups);
  }

  /** Whether its group and its rows are few enough to list. */
  public boolean isListed() {
    return order <= Cell.MAX_LISTED_ORDER && rows <= Find.MAX_LISTED_ROWS;
  }

  /** An array that was verified, and the orbits of its first group unless that is too large. */
  public static List<Candidate> from(Find find) {
    WordPacking words = new WordPacking(find.composition());
    Find.Layer first = find.layers().get(0);
    Optional<Long> order =
        StabilizerChain.upTo(
                find.composition().n() + find.composition().symbols(),
                first.generators(),
                find.layers().size() == 1 ? SplitGroup.MAX_ORDER : Cell.MAX_LISTED_ORDER)
            .map(chain -> chain.order().longValueExact());
    if (order.isEmpty()) {
      return List.of(of(find.words(), words.width()));
    }
    Candidate core =
        new Candidate(
            find.rows(), order.get(), List.of(first.generators()), first.representatives());
    return find.layers().size() == 1
        ? List.of(core)
        : List.of(
            new Candidate(
                core.words(words).length / words.width(),
                core.order,
                core.groups,
                core.representatives),
            new Candidate(find.rows(), 1, List.of(first.generators(), List.of()), find.words()));
  }

  /** Writes the numbers that checkpoints hold. */
  public static void write(List<Candidate> candidates, LongConsumer out) {
    out.accept(candidates.size());
    for (Candidate candidate : candidates) {
      LongStream.of(candidate.rows, candidate.order).forEach(out);
      writeGroups(candidate.groups, out);
      out.accept(candidate.representatives.length);
      Arrays.stream(candidate.representatives).forEach(out);
    }
  }

  public static List<Candidate> read(LongBuffer in, int degree) {
    return repeat(
        in,
        () ->
            new Candidate(
                in.get(),
                in.get(),
                readGroups(in, degree),
                LongStream.range(0, in.get()).map(i -> in.get()).toArray()));
  }

  public static void writeGroups(List<List<int[]>> groups, LongConsumer out) {
    out.accept(groups.size());
    for (List<int[]> generators : groups) {
      out.accept(generators.size());
      generators.forEach(generator -> Arrays.stream(generator).asLongStream().forEach(out));
    }
  }

  public static List<List<int[]>> readGroups(LongBuffer in, int degree) {
    return repeat(in, () -> repeat(in, () -> Permutations.of(degree, point -> (int) in.get())));
  }

  private static <T> List<T> repeat(LongBuffer in, Supplier<T> item) {
    return LongStream.range(0, in.get()).mapToObj(i -> item.get()).toList();
  }
}
