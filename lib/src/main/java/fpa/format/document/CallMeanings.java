package fpa.format.document;

import fpa.format.document.BracketTree.Bracket;
import fpa.format.document.BracketTree.Kind;
import fpa.format.document.BracketTree.Token;
import fpa.format.document.Value.Changed;
import fpa.format.document.Value.Cycles;
import fpa.format.document.Value.Generated;
import fpa.format.document.Value.Matrix;
import fpa.format.document.Value.Member;
import fpa.format.document.Value.Range;
import fpa.format.document.Value.Remark;
import fpa.format.document.Value.Row;
import fpa.format.document.Value.Scalar;
import fpa.format.document.Value.Several;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.group.Permutations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a call does to its arguments. One that is not known to leave an array as it is is never
 * passed through.
 */
final class CallMeanings {
  private enum Meaning {
    /** A list, a matrix or a code, perhaps with a ring and sizes. */
    CONTAINER(
        "array|asarray|array\\dd|(immutable|mutable)?(dense|sparse)?matrix|mat|tensor|dataframe|vector|list|tuple|[mf]?set|frozenset|sorted|sequence|function|rec|dict|rbind|c|matrixform|tableform|grid|elementscode|codeword|permlist|print|display"),
    /** A type around one number. */
    NUMBER("(u?int|float|long|bool|str)\\d*_?|integer|zz|mpz"),
    RANGE("a?range"),
    PERMUTATION("permutation|perm|cycles?|permutationgroupelement"),
    IDENTITY("id|one|identity|identityperm"),
    GROUP("group|permutationgroup|permgroup|groupwithgenerators|groupbygenerators|subgroup|sub"),
    SYMMETRIC_GROUP("sym|symmetricgroup"),
    UNKNOWN(".*");

    private final Pattern names;

    Meaning(String names) {
      this.names = Pattern.compile(names);
    }
  }

  /** Keywords that leave the entries and their order alone. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "dtype|shape|sparse|immutable|size|device|copy|columns|index|data|ring|base_ring|nrows|ncols|domain|canonicalize|check");

  private final ExtractedArrays faults;
  private final boolean trusting;
  private final Map<String, Meaning> known = new HashMap<>();
  private int degree;
  private boolean fromZero;
  private boolean fromOne;

  /** With {@code trusting}, the user has said that unknown calls change nothing. */
  CallMeanings(ExtractedArrays faults, boolean trusting) {
    this.faults = faults;
    this.trusting = trusting;
  }

  /** The number of points that the text states, or 0. */
  int degree() {
    return degree;
  }

  void noteDegree(int stated) {
    degree = Math.max(degree, stated);
  }

  /** Whether the points are known to count from 0. */
  boolean isFromZero() {
    return fromZero;
  }

  void countFromZero() {
    fromZero = true;
  }

  /** A name with one or more brackets after it. */
  Value of(Token name, List<Bracket> brackets, ValueGrammar grammar) {
    int line = name.line();
    Meaning meaning =
        known.computeIfAbsent(
            name.text(),
            text ->
                Arrays.stream(Meaning.values())
                    .filter(
                        each ->
                            each.names
                                .matcher(
                                    text.substring(text.lastIndexOf('.') + 1)
                                        .toLowerCase(Locale.ROOT))
                                .matches())
                    .findFirst()
                    .orElseThrow());
    List<List<String>> cycles =
        meaning != Meaning.PERMUTATION
            ? List.of()
            : brackets.stream()
                .map(bracket -> CycleNotation.points(withoutSize(bracket)))
                .filter(Objects::nonNull)
                .toList();
    if (cycles.size() == brackets.size()) {
      // Only SymPy writes the cycles as arguments.
      fromZero = true;
      return Cycles.of(
          line,
          cycles.size() == 1 ? cycles : cycles.stream().filter(cycle -> !cycle.isEmpty()).toList());
    }
    List<Member> arguments = new ArrayList<>();
    for (Bracket bracket : brackets) {
      arguments.addAll(
          bracket.digits() == null
              ? grammar.members(bracket.items(), false)
              : ((Row) grammar.bracket(bracket))
                  .scalars().stream()
                      .map(scalar -> new Member(scalar, null, Kind.COMMA, true, line))
                      .toList());
    }
    List<Member> data =
        arguments.stream()
            .filter(
                member ->
                    ValueGrammar.isData(member.value())
                        && (member.key() == null || !member.name().matches("columns|index|shape")))
            .toList();
    Remark remark = ValueGrammar.remark(line, name.text(), arguments);
    Value only = arguments.size() == 1 ? arguments.get(0).value() : remark;
    if (!data.isEmpty()
        && (meaning == Meaning.GROUP
            || meaning == Meaning.PERMUTATION
            || meaning == Meaning.CONTAINER)) {
      accountForOthers(name, meaning, arguments, data, grammar);
    }
    switch (meaning) {
      case NUMBER -> {
        if (only instanceof Scalar && !brackets.get(0).items().isEmpty()) {
          return only;
        }
      }
      case RANGE -> {
        Range range = range(name, remark.sizes());
        if (range != null && remark.sizes().size() == arguments.size()) {
          return grammar.list(line, List.of(new Member(range, null, null, true, line)), false);
        }
      }
      case IDENTITY -> {
        if (data.isEmpty() && !remark.text().contains("GF")) {
          faults.passOver(line, remark.text());
          return Cycles.of(line, List.of());
        }
      }
      case SYMMETRIC_GROUP -> {
        if (data.isEmpty() && remark.sizes().size() == 1) {
          noteDegree(remark.sizes().get(0));
        }
      }
      case PERMUTATION -> {
        if (data.size() == 1
            || arguments.stream().allMatch(member -> member.name().equals("size"))) {
          return permutation(
              name, data.isEmpty() ? new Row(line, List.of()) : data.get(0).value(), arguments);
        }
        if (brackets.get(0).opener() == '(' && remark.sizes().size() > 1) {
          throw faults.fault(
              line,
              "has a " + Text.shown(name.text()) + " whose arguments fpa does not understand");
        }
      }
      case GROUP -> {
        Value inside =
            data.isEmpty()
                ? remark
                : data.size() == 1 && data.get(0).value() instanceof Matrix matrix
                    ? matrix
                    : data.size() == 1
                            && data.get(0).value() instanceof Several lists
                            && lists.members().stream()
                                .allMatch(member -> member.value() instanceof Matrix)
                        ? new Matrix(
                            line,
                            lists.members().stream()
                                .map(member -> permutation(name, member.value(), List.of()))
                                .toList())
                        : grammar.list(
                            line,
                            arguments.get(arguments.size() - 1).value() instanceof Cycles
                                ? arguments.stream()
                                    .dropWhile(member -> member.value() instanceof Remark)
                                    .toList()
                                : data,
                            false);
        if (arguments.size() > 1 && arguments.get(0).value() instanceof Scalar points) {
          noteDegree(Tokens.small(points.text()).orElse(0));
        }
        if (inside instanceof Matrix matrix) {
          return new Generated(line, matrix.rows());
        }
      }
      case CONTAINER -> {
        if (brackets.size() == 1
            && brackets.get(0).opener() != '<'
            && !(data.isEmpty() && brackets.get(0).opener() == '[')) {
          return container(name, arguments, data, remark, grammar);
        }
      }
      case UNKNOWN -> {}
    }
    // A type such as vector<vector<int>> holds no symbols.
    if (data.isEmpty() || (brackets.get(0).opener() == '<' && meaning != Meaning.GROUP)) {
      return remark;
    }
    Value inside = data.size() == 1 ? data.get(0).value() : new Several(line, data);
    arguments.stream()
        .filter(member -> !ValueGrammar.isData(member.value()))
        .forEach(grammar::passOver);
    return trusting ? inside : new Changed(line, name.text(), inside);
  }

  /** The bracket less a closing "size=4", which is noted. */
  private Bracket withoutSize(Bracket bracket) {
    List<BracketTree.Node> items = bracket.items();
    int at = items.size() - 3;
    if (at < 0
        || !(items.get(at) instanceof Token key
            && key.text().equals("size")
            && items.get(at + 1) instanceof Token mark
            && mark.kind() == Kind.MARK
            && items.get(at + 2) instanceof Token size
            && Tokens.small(size.text()).isPresent())) {
      return bracket;
    }
    noteDegree(Tokens.small(size.text()).orElseThrow());
    return new Bracket(
        bracket.opener(),
        bracket.line(),
        bracket.lastLine(),
        bracket.spaced(),
        items.subList(0, at),
        null);
  }

  /**
   * Beside its data a call may have keywords, and before them a ring, a parent group or sizes.
   * Anything else could be a generator or a row that was not understood.
   */
  private void accountForOthers(
      Token name,
      Meaning meaning,
      List<Member> arguments,
      List<Member> data,
      ValueGrammar grammar) {
    int first = arguments.indexOf(data.get(0));
    Set<Value> values = Collections.newSetFromMap(new IdentityHashMap<>());
    data.forEach(member -> values.add(member.value()));
    for (int at = 0; at < arguments.size(); at++) {
      Member member = arguments.get(at);
      if (values.contains(member.value())
          || (meaning == Meaning.GROUP
              && at > 0
              && member.value() instanceof Scalar word
              && ValueGrammar.isIdentity(word))) {
        continue;
      }
      boolean understood =
          meaning == Meaning.CONTAINER
              ? member.key() != null || at < first || data.size() == 1
              : member.key() != null
                  ? HARMLESS.matcher(member.name()).matches()
                  : at == 0
                      && ValueGrammar.text(member.value())
                          .matches("\\w+|(?i)(sym|alt|symmetricgroup|alternatinggroup) \\w+");
      if (!understood && (meaning != Meaning.CONTAINER || !trusting)) {
        throw faults.fault(
            member.value().line(),
            "has "
                + Text.shown(
                    (member.key() == null ? "" : member.name() + "=")
                        + ValueGrammar.text(member.value()))
                + " in "
                + Text.shown(name.text())
                + ", which fpa does not understand");
      }
      grammar.passOver(member);
    }
  }

  /** Python's range stops before its end, and Mathematica's Range counts from 1 up to it. */
  private static @Nullable Range range(Token name, List<Integer> numbers) {
    if (numbers.isEmpty()) {
      return null;
    }
    boolean closed = name.text().equals("Range");
    int step = numbers.size() > 2 ? numbers.get(2) : 1;
    return ValueGrammar.range(
        name.line(),
        String.valueOf(numbers.size() > 1 ? numbers.get(0) : closed ? 1 : 0),
        step,
        String.valueOf(
            (long) numbers.get(Math.min(1, numbers.size() - 1))
                - (closed ? 0 : Integer.signum(step))));
  }

  /** A list of images, or a list of cycles. */
  private Value permutation(Token name, Value inside, List<Member> arguments) {
    arguments.stream()
        .filter(member -> member.name().equals("size"))
        .forEach(member -> noteDegree(Tokens.small(ValueGrammar.text(member.value())).orElse(0)));
    if (inside instanceof Matrix matrix) {
      return Cycles.of(
          name.line(),
          matrix.rows().stream()
              .flatMap(
                  each ->
                      each instanceof Cycles cycles
                          ? cycles.runs().stream().flatMap(List::stream)
                          : Stream.of(((Row) each).symbols()))
              .toList());
    }
    if (!(inside instanceof Row row)) {
      return inside;
    }
    return row.size() == 0 || name.text().startsWith("Cycle")
        ? Cycles.of(name.line(), List.of(row.symbols()))
        : asCycles(row);
  }

  /**
   * SymPy leaves the fixed points off the end of a list of images, so the lists of one array are
   * read as cycles.
   */
  private Value asCycles(Row row) {
    int base = row.symbols().contains("0") ? 0 : 1;
    int[] images =
        row.symbols().stream().mapToInt(symbol -> Tokens.small(symbol).orElse(-1) - base).toArray();
    if (!Arrays.equals(
        Arrays.stream(images).sorted().toArray(), Permutations.identity(images.length))) {
      throw faults.fault(row.line(), "has a permutation whose images are not all the points");
    }
    noteDegree(images.length);
    fromZero |= base == 0;
    fromOne |= base == 1;
    if (fromZero && fromOne) {
      throw faults.fault(
          row.line(),
          "has points that count from " + base + ", but others count from " + (1 - base));
    }
    List<List<String>> cycles = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int start = 0; start < images.length; start++) {
      List<String> cycle = new ArrayList<>();
      for (int point = start; !seen.get(point); point = images[point]) {
        seen.set(point);
        cycle.add(String.valueOf(point + base));
      }
      if (cycle.size() > 1) {
        cycles.add(cycle);
      }
    }
    return Cycles.of(row.line(), cycles);
  }

  private Value container(
      Token name, List<Member> arguments, List<Member> data, Remark remark, ValueGrammar grammar) {
    int line = name.line();
    boolean record = name.text().matches("rec|dict|function");
    if (data.isEmpty() && !name.text().matches("c|vector|sequence|tuple|m?set|function|rec|dict")) {
      return remark;
    }
    if (data.size() != 1 || record) {
      return grammar.list(line, record ? arguments : data.isEmpty() ? arguments : data, false);
    }
    Value inside = data.get(0).value();
    if (!trusting
        && arguments.stream()
            .anyMatch(
                member -> member.key() != null && !HARMLESS.matcher(member.name()).matches())) {
      return new Changed(line, name.text(), inside);
    }
    List<Integer> sizes =
        ValueGrammar.remark(
                line,
                "",
                arguments.stream().filter(member -> !member.name().equals("size")).toList())
            .sizes();
    // R fills a matrix by columns. One size is Sage's number of rows and Magma's of columns.
    boolean byColumns =
        arguments.get(0).equals(data.get(0)) && name.text().equals("matrix") && !sizes.isEmpty();
    return byColumns && !trusting
        ? new Changed(line, name.text(), inside)
        : shaped(
            inside,
            sizes.size() == 1
                    && name.text().equals("matrix")
                    && inside instanceof Row row
                    && sizes.get(0) > 0
                ? List.of(sizes.get(0), row.size() / sizes.get(0))
                : sizes);
  }

  /** A flat list cut to two sizes that the text states, or a matrix that must have them. */
  Value shaped(Value value, List<Integer> sizes) {
    if (sizes.size() != 2 || sizes.get(0) < 1 || sizes.get(1) < 1) {
      return value;
    }
    int height = sizes.get(0);
    int width = sizes.get(1);
    String fault = "states " + height + " rows of " + width + " entries, but has ";
    if (value instanceof Row row && !row.scalars().isEmpty() && !row.scalars().get(0).quoted()) {
      List<Scalar> all = row.scalars();
      if ((long) height * width != all.size()) {
        throw faults.fault(value.line(), fault + all.size() + " entries");
      }
      return new Matrix(
          value.line(),
          IntStream.range(0, height)
              .<Value>mapToObj(
                  i -> new Row(all.get(i * width).line(), all.subList(i * width, (i + 1) * width)))
              .toList());
    }
    if (value instanceof Matrix matrix
        && matrix.rows().get(0) instanceof Row first
        && (matrix.rows().size() != height || first.size() != width)) {
      throw faults.fault(value.line(), fault + matrix.rows().size() + " of " + first.size());
    }
    return value;
  }
}
