package fpa.format.document;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.document.BracketTree.Bracket;
import fpa.format.document.BracketTree.Kind;
import fpa.format.document.BracketTree.Node;
import fpa.format.document.BracketTree.Token;
import fpa.format.document.Value.Cycles;
import fpa.format.input.Reading;
import fpa.format.input.RowLikeness;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.Splitter;
import fpa.group.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Permutations as products of disjoint cycles, on points that count from 1 unless 0 occurs. */
final class CycleNotation {
  /** Written singly, a fixed point is at most this far above those that move. */
  private static final int MAX_UNMOVED = 2;

  private final ExtractedArrays faults;
  private final boolean compact;
  private final int base;
  private final int n;
  private final boolean inferred;
  private final boolean blanksSeparate;

  /**
   * Learns how all the permutations of one array are written.
   *
   * @param given the number of points, or 0
   */
  CycleNotation(List<Cycles> all, int given, CallMeanings calls, ExtractedArrays faults) {
    this.faults = faults;
    List<List<String>> cycles =
        all.stream().flatMap(each -> each.runs().stream()).flatMap(List::stream).toList();
    this.compact = !calls.isFromZero() && cycles.stream().allMatch(cycle -> cycle.size() < 2);
    BitSet used = new BitSet();
    all.forEach(
        each ->
            each.runs()
                .forEach(
                    run ->
                        run.forEach(
                            cycle ->
                                Arrays.stream(numbers(cycle, each.line())).forEach(used::set))));
    this.base = calls.isFromZero() || used.get(0) ? 0 : 1;
    for (Cycles each : base == 0 || compact ? List.<Cycles>of() : all) {
      each.runs().stream()
          .flatMap(List::stream)
          .filter(cycle -> cycle.size() == 1)
          .mapToInt(cycle -> numbers(cycle, each.line())[0])
          .filter(point -> point > 9 && point - used.previousSetBit(point - 1) > MAX_UNMOVED)
          .forEach(
              point -> {
                throw faults.fault(
                    each.line(),
                    "has ("
                        + point
                        + "), which could be one point or a cycle without commas; write all cycles"
                        + " one way");
              });
    }
    this.inferred = given == 0 && calls.degree() == 0;
    this.n =
        InputException.inRange(
            "the number of points",
            given > 0 ? given : Math.max(calls.degree(), Math.max(1, used.length() - base)),
            1,
            Composition.MAX_LENGTH);
    // Where cycles of one permutation touch, and the cycles on a line overlap, blanks stand between
    // permutations.
    this.blanksSeparate =
        all.stream().flatMap(each -> each.runs().stream()).anyMatch(run -> run.size() > 1)
            && all.stream().allMatch(each -> each.runs().size() == 1 || !isDisjoint(each));
  }

  /** The points in round brackets that hold nothing else, or null. */
  static @Nullable List<String> points(Bracket bracket) {
    List<String> points = new ArrayList<>();
    for (Node node : bracket.items()) {
      if (!(node instanceof Token token)
          || !(token.kind() == Kind.COMMA
              || (token.kind() == Kind.WORD && Tokens.isDigits(token.text())))) {
        return null;
      }
      if (token.kind() == Kind.WORD) {
        points.add(token.text());
      }
    }
    return bracket.opener() == '(' ? points : null;
  }

  /** What the round brackets of a document are. */
  enum Evidence {
    ROWS,
    CYCLES,
    EITHER,
    CYCLES_OR_SUPPORTS
  }

  /**
   * Cycles touch, or are empty, or stand beside the identity, or have different points and lengths.
   */
  static Evidence of(List<Node> top) {
    List<List<String>> groups = new ArrayList<>();
    long[] others = {0};
    boolean marked = collect(top, groups, others, true);
    if (groups.stream().allMatch(group -> group.size() < 2)) {
      groups.replaceAll(Tokens::characters);
    }
    if (groups.isEmpty()
        || others[0] > 2L * groups.stream().mapToLong(group -> group.size() + 1).sum()) {
      return Evidence.ROWS;
    }
    boolean distinct = Splitter.most(groups, group -> new HashSet<>(group).size() == group.size());
    boolean leastFirst =
        groups.stream()
            .allMatch(
                group ->
                    group.stream()
                        .allMatch(
                            point ->
                                Tokens.small(point).orElse(0)
                                    >= Tokens.small(group.get(0)).orElse(0)));
    if (marked && distinct) {
      return Evidence.CYCLES;
    }
    if (!distinct
        || groups.size() < 2
        || (Tokens.consistency(groups) >= 0.5
            && !leastFirst
            && Tokens.agreement(groups, List::size) >= 0.5
            && (groups.size() > 2 || Tokens.agreement(groups, List::size) == 1))) {
      return Evidence.ROWS;
    }
    if (Tokens.agreement(groups, List::size) < 1) {
      // One short list among many alike may be a damaged row.
      return Tokens.consistency(groups) > 0.5 && groups.stream().allMatch(group -> group.size() > 1)
          ? Evidence.EITHER
          : Evidence.CYCLES;
    }
    return Tokens.consistency(groups) > 0.5 ? Evidence.EITHER : Evidence.CYCLES_OR_SUPPORTS;
  }

  /**
   * Lists the round brackets that are no calls, counts the numbers in other brackets, and says
   * whether something marks cycles.
   */
  private static boolean collect(
      List<Node> nodes, List<List<String>> groups, long[] others, boolean top) {
    boolean marked = false;
    boolean identity = false;
    int before = groups.size();
    for (int i = 0; i < nodes.size(); i++) {
      Node previous = i == 0 ? null : nodes.get(i - 1);
      if (nodes.get(i) instanceof Bracket bracket) {
        String call =
            !bracket.spaced()
                    && previous instanceof Token name
                    && name.kind() == Kind.WORD
                    && Character.isLetterOrDigit(name.text().charAt(name.text().length() - 1))
                ? name.text()
                : "";
        List<String> points = points(bracket);
        marked |=
            call.matches("(?i)id|.*group\\w*|sub")
                || (points != null
                    && call.isEmpty()
                    && (points.isEmpty() || (!bracket.spaced() && previous instanceof Bracket)))
                || (bracket.opener() == '<'
                    && bracket.items().stream().anyMatch(Bracket.class::isInstance));
        if (points == null) {
          others[0] += bracket.digits() == null ? 0 : bracket.digits().length() / 2 + 1;
          marked |= collect(bracket.items(), groups, others, false);
        } else if (call.isEmpty()) {
          groups.add(points);
        }
      } else if (nodes.get(i) instanceof Token token && token.kind() == Kind.WORD) {
        others[0] += !top && Tokens.isDigits(token.text()) ? 1 : 0;
        identity |=
            RowLikeness.IDENTITY.matcher(token.text()).matches()
                && (i + 1 == nodes.size()
                    || nodes.get(i + 1).line() > token.line()
                    || (nodes.get(i + 1) instanceof Token next && next.kind() == Kind.COMMA));
        boolean ones =
            token.text().equals("1")
                && (previous == null || previous.line() < token.line())
                && i + 1 < nodes.size()
                && (nodes.get(i + 1).line() > token.line()
                    || (nodes.get(i + 1) instanceof Token next && next.kind() == Kind.COMMA));
        identity |=
            ones
                && !identity
                && nodes.stream()
                        .filter(node -> node instanceof Token word && Tokens.isDigits(word.text()))
                        .limit(2)
                        .count()
                    == 1;
        marked |= token.text().matches("(?i)generators?|gens|generated|cardinality");
      }
    }
    return marked || (identity && groups.size() > before);
  }

  private int[] numbers(List<String> cycle, int line) {
    return (compact ? Tokens.characters(cycle) : cycle)
        .stream()
            .mapToInt(
                text -> {
                  int point = Tokens.isDigits(text) ? Tokens.small(text).orElse(-1) : -1;
                  if (point < 0 || point > Composition.MAX_LENGTH) {
                    throw faults.fault(
                        line,
                        "has "
                            + Text.shown(text)
                            + " in a cycle, which is no point from 0 to "
                            + Composition.MAX_LENGTH);
                  }
                  return point;
                })
            .toArray();
  }

  private boolean isDisjoint(Cycles product) {
    List<int[]> cycles =
        product.runs().stream()
            .flatMap(List::stream)
            .map(cycle -> numbers(cycle, product.line()))
            .toList();
    return cycles.stream().noneMatch(cycle -> cycle.length == 0)
        && cycles.stream().flatMapToInt(Arrays::stream).distinct().count()
            == cycles.stream().mapToInt(cycle -> cycle.length).sum();
  }

  int degree() {
    return n;
  }

  int base() {
    return base;
  }

  String describe() {
    return "permutations as cycles on " + base + " to " + (base + n - 1);
  }

  List<Reading.Note> notes() {
    return inferred
        ? List.of(
            new Reading.Note(
                "n = " + n + " is inferred from the largest point",
                Remedy.of(Remedy.Kind.GIVE_LENGTH)))
        : List.of();
  }

  /** The one or more permutations that some cycles are, each as its images counted from 0. */
  List<int[]> images(Cycles written) {
    return (blanksSeparate
            ? written.runs()
            : List.of(written.runs().stream().flatMap(List::stream).toList()))
        .stream().map(cycles -> images(cycles, written.line())).toList();
  }

  private int[] images(List<List<String>> cycles, int line) {
    int[] images = Permutations.identity(n);
    BitSet seen = new BitSet();
    for (List<String> written : cycles) {
      int[] cycle = numbers(written, line);
      if (cycle.length == 0 && cycles.size() > 1) {
        throw faults.fault(line, "has () beside other cycles; put commas between the permutations");
      }
      for (int i = 0; i < cycle.length; i++) {
        if (cycle[i] - base >= n) {
          throw faults.fault(
              line, "has the point " + cycle[i] + ", outside " + base + " to " + (base + n - 1));
        }
        if (seen.get(cycle[i])) {
          throw faults.fault(
              line,
              "has the point "
                  + cycle[i]
                  + " twice"
                  + (cycles.size() > 2
                          && cycles.stream()
                              .allMatch(
                                  each ->
                                      each.size() == 3 && each.get(0).equals(cycles.get(0).get(0)))
                      ? "; if these are triples (row, column, symbol), which fpa does not read,"
                          + " write the symbols alone"
                      : ", so its cycles are not disjoint"));
        }
        seen.set(cycle[i]);
        images[cycle[i] - base] = cycle[(i + 1) % cycle.length] - base;
      }
    }
    return images;
  }
}
