package fpa.format.document;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Remedy;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Limits;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Permutations in cycle notation. Cycles that follow each other on a line, with no comma, are one.
 */
@Internal
public final class Cycles implements FormatReader {
  /** A product of cycles, and its line. */
  record Permutation(int line, List<int[]> cycles) {
    /** The images of the points base…base + n − 1, counted from 0. */
    int[] images(int base, int n, ExtractedArrays faults) {
      int[] images = IntStream.range(0, n).toArray();
      BitSet seen = new BitSet();
      for (int[] cycle : cycles) {
        for (int i = 0; i < cycle.length; i++) {
          if (cycle[i] - base >= n) {
            throw faults.fault(
                line, "has the point " + cycle[i] + ", outside " + base + " to " + (base + n - 1));
          }
          if (seen.get(cycle[i])) {
            throw faults.fault(
                line, "has the point " + cycle[i] + " twice, so its cycles are not disjoint");
          }
          seen.set(cycle[i]);
          images[cycle[i] - base] = cycle[(i + 1) % cycle.length] - base;
        }
      }
      return images;
    }
  }

  @Override
  public String name() {
    return "cycles";
  }

  @Override
  public boolean recognizes(Input input) {
    return !input.options().ingredient()
        && BracketedText.of(input).filter(text -> text.areCycles(input.name())).isPresent();
  }

  @Override
  public Reading read(Input input) throws IOException {
    return input.readBelow(BracketedText.titles(input), Cycles::rows);
  }

  static List<Permutation> parse(String text, ExtractedArrays faults) {
    BracketScanner scanner = new BracketScanner(text);
    List<Permutation> permutations = new ArrayList<>();
    boolean listed = false;
    int lastLine = 0;
    for (int points = 0; scanner.next(); ) {
      if (!scanner.token.equals("(")) {
        if (Tokens.isNumber(scanner.token)
            || scanner.token.equals(")")
            || scanner.token.contains("..")) {
          throw faults.fault(
              scanner.line, "has " + Text.shown(scanner.token) + " outside the cycles");
        }
        listed |= scanner.opens();
        lastLine = 0;
        continue;
      }
      // Inside a list only a comma ends a permutation, since long ones are wrapped.
      if (lastLine == 0
          || scanner.afterComma
          || scanner.afterSemicolon
          || (!listed && scanner.line != lastLine)) {
        permutations.add(new Permutation(scanner.line, new ArrayList<>()));
      }
      IntStream.Builder cycle = IntStream.builder();
      int start = scanner.line;
      for (points += 4; scanner.next() && !scanner.token.equals(")"); points++) {
        int point = Tokens.isDigits(scanner.token) ? Tokens.small(scanner.token).orElse(-1) : -1;
        if (point < 0 || point > Shape.MAX_LENGTH) {
          throw faults.fault(
              scanner.line,
              "has "
                  + Text.shown(scanner.token)
                  + " in a cycle, which is no point from 0 to "
                  + Shape.MAX_LENGTH);
        }
        cycle.add(point);
      }
      if (!scanner.token.equals(")")) {
        throw faults.fault(start, "opens a cycle that is never closed");
      }
      if (points > Limits.entries() / 2) {
        throw faults.fault(
            start, "is past the limit of " + Limits.entries() / 2 + " points in cycles");
      }
      permutations.get(permutations.size() - 1).cycles().add(cycle.build().toArray());
      lastLine = scanner.line;
    }
    return permutations;
  }

  private static Reading rows(String file, String text, ReadOptions options) throws IOException {
    ExtractedArrays extract = new ExtractedArrays(file);
    List<Permutation> permutations = parse(text, extract);
    IntSummaryStatistics points =
        permutations.stream()
            .flatMap(each -> each.cycles().stream())
            .flatMapToInt(Arrays::stream)
            .summaryStatistics();
    int base = points.getMin() == 0 ? 0 : 1;
    int n =
        options.n() > 0
            ? options.n()
            : InputException.inRange(
                "the number of points",
                Math.max(base, points.getMax()) - base + 1L,
                1,
                Shape.MAX_LENGTH);
    if ((long) n * permutations.size() > Limits.entries() / 2) {
      throw Limits.past(file, Limits.entries() / 2 + " entries from cycles");
    }
    ExtractedArrays.Block block = extract.newBlock("");
    for (Permutation permutation : permutations) {
      block.addLine(
          permutation.line(),
          Arrays.stream(permutation.images(base, n, extract))
              .mapToObj(image -> String.valueOf(image + base))
              .collect(Collectors.joining(" ")));
    }
    return extract.read(
        "permutations as cycles on " + base + " to " + (base + n - 1),
        options,
        false,
        options.n() > 0
            ? List.of()
            : List.of(
                new Reading.Note(
                    "n = " + n + " is inferred from the largest point",
                    Remedy.of(Remedy.Kind.GIVE_LENGTH))));
  }
}
