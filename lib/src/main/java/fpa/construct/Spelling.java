package fpa.construct;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a user probably meant. */
final class Spelling {
  private Spelling() {}

  /** The first name at the least edit distance. */
  static String nearest(String typed, List<String> names) {
    String start = typed.substring(0, Math.min(typed.length(), 40)).toLowerCase(Locale.ROOT);
    return Collections.min(
        names, Comparator.comparingInt(name -> name.startsWith(start) ? 1 : edits(start, name)));
  }

  private static int edits(String a, String b) {
    int[] costs = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = costs[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replaced, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[b.length()];
  }
}
