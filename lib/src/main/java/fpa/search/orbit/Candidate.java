package fpa.search.orbit;

import fpa.core.Internal;
import fpa.group.Action;
import fpa.group.Find;
import fpa.group.Group;
import fpa.group.Permutations;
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
public record Candidate(int rows, int order, List<List<int[]>> groups, long[] representatives)
    implements Serializable {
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
    return Find.of(cell.shape(), cell.distance(), words(new WordPacking(cell.shape())), groups);
  }

  /** An array that was verified, and the orbits of its first group if that can be listed. */
  public static List<Candidate> from(Find find) {
    WordPacking words = new WordPacking(find.shape());
    Find.Layer first = find.layers().get(0);
    Optional<Group> group =
        Group.of(
            find.shape().n() + find.shape().symbols(), first.generators(), Cell.MAX_GROUP_ORDER);
    if (group.isEmpty()) {
      return List.of(of(find.words(), words.width()));
    }
    Candidate core =
        new Candidate(
            find.rows(), group.get().order(), List.of(first.generators()), first.representatives());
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

  /** Writes the numbers that tasks return and checkpoints hold. */
  public static void write(List<Candidate> candidates, LongConsumer out) {
    out.accept(candidates.size());
    for (Candidate candidate : candidates) {
      LongStream.of(candidate.rows, candidate.order, candidate.groups.size()).forEach(out);
      for (List<int[]> generators : candidate.groups) {
        out.accept(generators.size());
        generators.forEach(generator -> Arrays.stream(generator).asLongStream().forEach(out));
      }
      out.accept(candidate.representatives.length);
      Arrays.stream(candidate.representatives).forEach(out);
    }
  }

  public static List<Candidate> read(LongBuffer in, int degree) {
    return repeat(
        in,
        () ->
            new Candidate(
                (int) in.get(),
                (int) in.get(),
                repeat(
                    in, () -> repeat(in, () -> Permutations.of(degree, point -> (int) in.get()))),
                LongStream.range(0, in.get()).map(i -> in.get()).toArray()));
  }

  private static <T> List<T> repeat(LongBuffer in, Supplier<T> item) {
    return LongStream.range(0, in.get()).mapToObj(i -> item.get()).toList();
  }
}
