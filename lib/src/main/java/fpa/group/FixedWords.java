package fpa.group;

import fpa.core.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Draws words that some symmetries fix. Their orbits are short, and too rare to be met by chance.
 * Such a word is settled by one symbol for each orbit of places.
 */
@Internal
public final class FixedWords {
  /**
   * One way to fill an orbit of places: it uses each symbol of one orbit of symbols equally often.
   */
  private record Filling(long[] symbols, int leastSymbol, int uses) {}

  private final WordPacking words;
  private final List<List<Filling>> fillings = new ArrayList<>();
  private final int[] counts;
  private final int[] left;
  private double choices;

  public FixedWords(WordPacking words, List<int[]> symmetries) {
    this.words = words;
    this.counts = words.composition().counts();
    this.left = new int[counts.length];
    boolean[] done = new boolean[words.composition().n()];
    for (int place = 0; place < done.length; place++) {
      if (!done[place]) {
        List<Filling> ways = new ArrayList<>();
        for (int symbol = 0; symbol < left.length; symbol++) {
          propagate(symmetries, place, symbol, done).ifPresent(ways::add);
        }
        fillings.add(ways);
      }
    }
    // The orbits that use up most go first, so that the small ones can complete the composition.
    fillings.sort(
        Comparator.comparingInt(ways -> -ways.stream().mapToInt(Filling::uses).max().orElse(99)));
  }

  private Optional<Filling> propagate(
      List<int[]> symmetries, int start, int symbol, boolean[] done) {
    int n = done.length;
    int[] row = new int[n];
    int[] queue = new int[n];
    Arrays.fill(row, -1);
    row[start] = symbol;
    queue[0] = start;
    boolean consistent = true;
    long[] packed = new long[words.width()];
    int least = symbol;
    int uses = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
      int place = queue[head];
      done[place] = true;
      words.toggle(packed, 0, place, row[place]);
      least = Math.min(least, row[place]);
      uses += row[place] == symbol ? 1 : 0;
      for (int[] symmetry : symmetries) {
        int image = symmetry[n + row[place]] - n;
        if (row[symmetry[place]] < 0) {
          row[symmetry[place]] = image;
          queue[tail++] = symmetry[place];
        }
        consistent &= row[symmetry[place]] == image;
      }
    }
    return consistent ? Optional.of(new Filling(packed, least, uses)) : Optional.empty();
  }

  /** Draws a fixed word, unless it meets a dead end. */
  public boolean draw(SplittableRandom random, long[] word) {
    System.arraycopy(counts, 0, left, 0, left.length);
    choices = 1;
    Arrays.fill(word, 0);
    for (List<Filling> ways : fillings) {
      int total = 0;
      for (int i = 0; i < ways.size(); i++) {
        total += room(ways.get(i));
      }
      if (total == 0) {
        return false;
      }
      int index = 0;
      for (int ticket = random.nextInt(total); ticket >= room(ways.get(index)); index++) {
        ticket -= room(ways.get(index));
      }
      Filling chosen = ways.get(index);
      choices *= (double) total / room(chosen);
      left[chosen.leastSymbol()] -= chosen.uses();
      for (int part = 0; part < word.length; part++) {
        word[part] |= chosen.symbols()[part];
      }
    }
    return true;
  }

  private int room(Filling filling) {
    return left[filling.leastSymbol()] < filling.uses() ? 0 : left[filling.leastSymbol()];
  }

  /** The reciprocal of the last word's chance, which estimates how many there are. */
  public double choices() {
    return choices;
  }

  public long drawTicks() {
    return fillings.size() * (10 + 3L * left.length);
  }
}
