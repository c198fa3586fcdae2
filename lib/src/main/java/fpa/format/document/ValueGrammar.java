package fpa.format.document;

import fpa.array.Composition;
import fpa.format.document.BracketTree.Bracket;
import fpa.format.document.BracketTree.Kind;
import fpa.format.document.BracketTree.Node;
import fpa.format.document.BracketTree.Token;
import fpa.format.document.Value.Cycles;
import fpa.format.document.Value.Generated;
import fpa.format.document.Value.Matrix;
import fpa.format.document.Value.Member;
import fpa.format.document.Value.Range;
import fpa.format.document.Value.Remark;
import fpa.format.document.Value.Row;
import fpa.format.document.Value.Scalar;
import fpa.format.document.Value.Several;
import fpa.format.input.Limits;
import fpa.format.input.RowLikeness;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One grammar for the lists, ranges and index annotations that programs print. {@link CallMeanings}
 * adds the calls.
 */
final class ValueGrammar {
  private static final Pattern NAME = Pattern.compile("\\.?[\\p{L}_][\\p{L}\\d_.]*+");

  private final ExtractedArrays faults;
  private final boolean cycles;
  private final CallMeanings calls;
  private long expanded;

  /** With {@code cycles}, round brackets of numbers are cycles and not rows. */
  ValueGrammar(ExtractedArrays faults, boolean cycles, CallMeanings calls) {
    this.faults = faults;
    this.cycles = cycles;
    this.calls = calls;
  }

  /** The values among some nodes, each with its key and its separator. */
  List<Member> members(List<Node> nodes, boolean top) {
    List<Member> members = new ArrayList<>();
    Remark key = null;
    Kind after = null;
    boolean spaced = true;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      Member last =
          members.isEmpty() || after != null || key != null
              ? null
              : members.get(members.size() - 1);
      spaced = key == null ? node.spaced() : spaced;
      Value value;
      if (node instanceof Bracket bracket) {
        value = bracket(bracket);
        if (value instanceof Cycles next
            && last != null
            && last.value() instanceof Cycles product
            && (!top || last.lastLine() == node.line())) {
          if (node.spaced()) {
            product.runs().addAll(next.runs());
          } else {
            product.runs().get(product.runs().size() - 1).addAll(next.runs().get(0));
          }
          members.set(
              members.size() - 1,
              new Member(product, last.key(), last.after(), last.spaced(), bracket.lastLine()));
          continue;
        }
      } else {
        Token token = (Token) node;
        if (token.kind() == Kind.COMMA
            || token.kind() == Kind.SEMICOLON
            || token.kind() == Kind.BAR) {
          if (!top && token.kind() == Kind.COMMA && after == Kind.COMMA) {
            throw faults.fault(token.line(), "has nothing between two commas");
          }
          if (key != null) {
            faults.passOver(key.line(), key.text());
          }
          after = token.kind();
          key = null;
          continue;
        }
        if (token.kind() == Kind.MARK) {
          if (!top && token.text().equals("=") && i + 1 == nodes.size()) {
            throw faults.fault(token.line(), "has nothing after '='");
          }
          Remark popped = last == null || last.lastLine() != token.line() ? null : asKey(last);
          if (last != null && popped != null) {
            members.remove(members.size() - 1);
            faults.passOver(token.line(), last.name());
            key = popped;
            after = last.after();
            spaced = last.spaced();
          }
          continue;
        }
        if (token.kind() == Kind.DOTS
            && last != null
            && i + 1 < nodes.size()
            && nodes.get(i + 1) instanceof Token end
            && extendToRange(members, end, nodes.size())) {
          i++;
          continue;
        }
        if (token.text().equals("*")
            && last != null
            && last.value() instanceof Cycles
            && i + 1 < nodes.size()
            && nodes.get(i + 1) instanceof Bracket) {
          continue;
        }
        List<Bracket> arguments = new ArrayList<>();
        while (token.kind() == Kind.WORD
            && i + 1 < nodes.size()
            && nodes.get(i + 1) instanceof Bracket next
            && !next.spaced()
            && NAME.matcher(token.text()).matches()) {
          arguments.add(next);
          i++;
        }
        value = arguments.isEmpty() ? scalar(token) : calls.of(token, arguments, this);
      }
      members.add(
          new Member(
              value,
              key,
              after,
              spaced,
              nodes.get(i) instanceof Bracket bracket ? bracket.lastLine() : node.line()));
      key = null;
      after = null;
    }
    return members;
  }

  private static @Nullable Remark asKey(Member member) {
    Value value =
        member.value() instanceof Row row && row.size() == 1
            ? row.scalars().get(0)
            : member.value();
    if (value instanceof Scalar scalar) {
      // In a chain such as "g0 = e = ()" the first name stays.
      return member.key() != null && !Tokens.isDigits(scalar.text())
          ? member.key()
          : new Remark(scalar.line(), scalar.text(), List.of());
    }
    return value instanceof Remark remark ? remark : null;
  }

  private Value scalar(Token token) {
    String[] ends = token.text().split(":", -1);
    Range range =
        token.kind() == Kind.WORD && ends.length > 1
            ? range(
                token.line(),
                ends[0],
                ends.length > 2 ? Tokens.small(ends[1]).orElse(0) : 1,
                ends[ends.length - 1])
            : null;
    return range != null
        ? range
        : new Scalar(
            token.line(),
            token.text().equals("np.True_")
                ? "1"
                : token.text().equals("np.False_") ? "0" : token.text(),
            token.kind() == Kind.QUOTED);
  }

  /** Makes the last member the start of a range. In GAP's [1, 3 .. 9] the one before it is. */
  private boolean extendToRange(List<Member> members, Token end, int nodes) {
    if (!(members.get(members.size() - 1).value() instanceof Scalar start)) {
      return false;
    }
    Scalar first =
        members.size() == 2 && nodes == 5 && members.get(0).value() instanceof Scalar before
            ? before
            : null;
    Range range =
        first == null
            ? range(start.line(), start.text(), 1, end.text())
            : range(
                start.line(),
                first.text(),
                Tokens.small(start.text()).orElse(0) - (long) Tokens.small(first.text()).orElse(0),
                end.text());
    if (range == null) {
      return false;
    }
    if (first != null) {
      members.remove(1);
    }
    members.set(members.size() - 1, members.get(members.size() - 1).with(range));
    return true;
  }

  static @Nullable Range range(int line, String from, long step, String to) {
    OptionalInt first = Tokens.small(from);
    OptionalInt last = Tokens.small(to);
    if (first.isEmpty() || last.isEmpty() || step == 0 || step != (int) step) {
      return null;
    }
    long count = Math.floorDiv((long) last.getAsInt() - first.getAsInt(), step) + 1;
    return count < 1
        ? null
        : new Range(line, first.getAsInt(), (int) step, (int) Math.min(count, Integer.MAX_VALUE));
  }

  Value bracket(Bracket bracket) {
    if (bracket.digits() != null) {
      return new Row(bracket.line(), List.of(), bracket.digits(), false);
    }
    List<String> points = cycles ? CycleNotation.points(bracket) : null;
    if (points != null) {
      return Cycles.of(bracket.line(), List.of(points));
    }
    boolean barred =
        !bracket.items().isEmpty()
            && bracket.items().get(0) instanceof Token first
            && first.kind() == Kind.BAR;
    Value value = list(bracket.line(), members(bracket.items(), false), barred);
    return bracket.opener() == '<'
            && value instanceof Matrix matrix
            && matrix.rows().get(0) instanceof Cycles
        ? new Generated(bracket.line(), matrix.rows())
        : value;
  }

  /** What the members of one list make. With {@code barred}, bars end its rows, as in MiniZinc. */
  Value list(int line, List<Member> all, boolean barred) {
    List<Member> members = withoutAnnotations(all, barred);
    if (members.size() < all.size()) {
      passOver(all.get(all.get(0).equals(members.get(0)) ? all.size() - 1 : 0));
    }
    if (members.stream()
        .allMatch(member -> member.value() instanceof Scalar || member.value() instanceof Range)) {
      return symbols(line, members, barred);
    }
    if (members.stream().noneMatch(member -> isData(member.value()))) {
      return remark(line, "", members);
    }
    boolean permutations = members.stream().anyMatch(member -> member.value() instanceof Cycles);
    List<Member> data = new ArrayList<>();
    for (Member member : members) {
      Value value = member.value();
      faults.passOver(value.line(), member.name());
      if (permutations && value instanceof Scalar word && isIdentity(word)) {
        data.add(member.with(Cycles.of(word.line(), List.of())));
      } else if (isData(value)) {
        data.add(member);
      } else if (value instanceof Range range) {
        data.add(member.with(new Row(range.line(), expand(range))));
      } else if (member.key() == null || Tokens.isDigits(member.name())) {
        throw faults.fault(value.line(), "has " + Text.shown(text(value)) + " outside any row");
      } else {
        passOver(member);
      }
    }
    boolean rows =
        data.stream()
            .allMatch(
                member ->
                    permutations
                        ? member.value() instanceof Cycles
                        : member.value() instanceof Row);
    boolean record =
        data.stream().anyMatch(member -> member.key() != null)
            && (data.size() < members.size()
                || (!permutations
                    && rows
                    && data.stream().map(member -> ((Row) member.value()).size()).distinct().count()
                        > 1
                    && !Tokens.isDigits(data.get(0).name())));
    if (!rows
        && data.stream()
            .anyMatch(
                member ->
                    member.key() == null
                        && (member.value() instanceof Row || member.value() instanceof Cycles))) {
      Value odd =
          data.stream()
              .map(Member::value)
              .filter(value -> value.getClass() != data.get(0).value().getClass())
              .findFirst()
              .orElseThrow();
      throw faults.fault(odd.line(), "has something other than a row in a list of rows");
    }
    return rows && !record ? matrices(line, data) : new Several(line, data);
  }

  void passOver(Member member) {
    faults.passOver(
        member.value().line(),
        (member.key() == null ? "" : member.name() + "=") + text(member.value()));
  }

  static boolean isIdentity(Scalar word) {
    return word.text().equals("1") || RowLikeness.IDENTITY.matcher(word.text()).matches();
  }

  static boolean isData(Value value) {
    return !(value instanceof Scalar || value instanceof Range || value instanceof Remark);
  }

  /** Drops a leading "GF(3) |" or "5 |", and a closing "; int(1..6)". */
  private List<Member> withoutAnnotations(List<Member> members, boolean barred) {
    int size = members.size();
    if (size > 1
        && members.get(size - 1).after() == Kind.SEMICOLON
        && members.get(size - 1).value() instanceof Remark) {
      return members.subList(0, size - 1);
    }
    if (size > 1
        && !barred
        && members.get(1).after() == Kind.BAR
        && (members.get(0).value() instanceof Remark
            || (members.get(0).value() instanceof Scalar && isData(members.get(1).value())))) {
      if (members.get(0).value() instanceof Scalar degree) {
        calls.noteDegree(Tokens.small(degree.text()).orElse(0));
      }
      return members.subList(1, size);
    }
    return members;
  }

  private List<Scalar> expand(Range range) {
    expanded += range.count();
    if (range.count() > Composition.MAX_LENGTH || expanded > Limits.tokens()) {
      throw faults.fault(
          range.line(),
          "has a range that is past the limit of "
              + Composition.MAX_LENGTH
              + " entries, or of "
              + Limits.tokens()
              + " in all");
    }
    return range.scalars();
  }

  private Value symbols(int line, List<Member> members, boolean barred) {
    List<String> keys = members.stream().map(Member::name).toList();
    if (!barred && keys.stream().anyMatch(key -> !key.isEmpty())) {
      if (!keys.stream().allMatch(Tokens::isDigits)) {
        return remark(line, "", members);
      }
      if (!Tokens.isNumbering(keys)) {
        throw faults.fault(line, "has indices that do not count up from 0 or 1");
      }
    }
    members.stream()
        .filter(member -> barred)
        .forEach(member -> faults.passOver(member.value().line(), member.name()));
    List<Value> rows = new ArrayList<>();
    List<Scalar> row = new ArrayList<>();
    boolean wrapped = false;
    for (Member member : members) {
      if (!row.isEmpty()
          && (member.after() == Kind.SEMICOLON || (barred && member.after() == Kind.BAR))) {
        rows.add(new Row(row.get(0).line(), row));
        row = new ArrayList<>();
      }
      wrapped |=
          !row.isEmpty()
              && member.after() == Kind.COMMA
              && member.value().line() > row.get(row.size() - 1).line();
      row.addAll(
          member.value() instanceof Range range ? expand(range) : List.of((Scalar) member.value()));
    }
    if (rows.isEmpty()) {
      return new Row(line, row, null, wrapped);
    }
    rows.add(new Row(row.get(0).line(), row));
    return new Matrix(line, rows);
  }

  /**
   * Rows that stand together with no comma are one matrix. Sage puts such matrices side by side.
   */
  private static Value matrices(int line, List<Member> rows) {
    List<Member> rest = rows.subList(1, rows.size());
    if (rows.get(0).value() instanceof Cycles
        || rest.stream().allMatch(member -> member.after() == Kind.COMMA)
        || rest.stream().noneMatch(member -> member.after() == Kind.COMMA)) {
      return new Matrix(line, rows.stream().map(Member::value).toList());
    }
    List<Matrix> all = new ArrayList<>();
    int band = 0;
    int column = 0;
    for (int i = 0; i < rows.size(); i++) {
      Member row = rows.get(i);
      boolean beside = i > 0 && row.value().line() == rows.get(i - 1).lastLine();
      column = beside ? column + 1 : 0;
      band = !beside && row.after() == Kind.COMMA ? all.size() : band;
      if (band + column >= all.size()) {
        all.add(new Matrix(row.value().line(), new ArrayList<>()));
      }
      all.get(Math.min(band + column, all.size() - 1)).rows().add(row.value());
    }
    // A comma that was forgotten leaves pieces of unequal height.
    return all.stream()
            .anyMatch(
                matrix ->
                    matrix.rows().size() < 2 || matrix.rows().size() != all.get(0).rows().size())
        ? new Matrix(line, rows.stream().map(Member::value).toList())
        : new Several(
            line,
            all.stream().map(matrix -> new Member(matrix, null, Kind.COMMA, true, line)).toList());
  }

  static Remark remark(int line, String name, List<Member> members) {
    List<Integer> sizes = new ArrayList<>();
    for (Member member : members) {
      if (member.value() instanceof Range range) {
        sizes.add(range.count());
      } else if (member.value() instanceof Scalar scalar) {
        Tokens.small(scalar.text()).ifPresent(sizes::add);
      }
    }
    return new Remark(
        line,
        (name
                + " "
                + members.stream()
                    .map(
                        member ->
                            (member.key() == null ? "" : member.name() + "=")
                                + text(member.value()))
                    .collect(Collectors.joining(" ")))
            .strip(),
        sizes);
  }

  /** The words of a value that is taken as no data. */
  static String text(Value value) {
    return value instanceof Scalar scalar
        ? scalar.text()
        : value instanceof Remark remark
            ? remark.text()
            : value instanceof Row row
                ? String.join(" ", row.symbols())
                : value instanceof Range range ? range.first() + ".." : "";
  }
}
