package fpa.format.document;

import fpa.array.Composition;
import fpa.core.Remedy;
import fpa.format.document.Value.Changed;
import fpa.format.document.Value.Cycles;
import fpa.format.document.Value.Matrix;
import fpa.format.document.Value.Member;
import fpa.format.document.Value.Remark;
import fpa.format.document.Value.Row;
import fpa.format.document.Value.Scalar;
import fpa.format.input.Limits;
import fpa.format.input.Prose;
import fpa.format.input.RowLikeness;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parts the data of a document from the text around it, and makes sure that the text holds no rows.
 */
final class SurroundingText {
  /** What can follow a value and change it; then what can follow and does not. */
  private static final Pattern OPERATOR = Pattern.compile("['^*+~].*|-\\d*|\\.\\p{L}.*|mod");

  private static final Pattern HARMLESS =
      Pattern.compile(
          "\\.(astype|tolist|rows|list|copy)\\b.*|\\*( ?Z\\(\\d+\\)\\^0|Z\\(2\\)|One.*)?|\\*{3,}");

  /** By line, the text that is no part of any array. */
  private final SortedMap<Integer, String> outside = new TreeMap<>();

  private final Set<Integer> dataLines = new HashSet<>();

  /** For each line with data, the text before it. */
  private final Map<Integer, String> leads = new HashMap<>();

  private final ExtractedArrays arrays;
  private final PrintedValues.Notation notation;
  private final BracketTree tree;
  private final CallMeanings calls;

  SurroundingText(
      ExtractedArrays arrays,
      PrintedValues.Notation notation,
      BracketTree tree,
      CallMeanings calls) {
    this.arrays = arrays;
    this.notation = notation;
    this.tree = tree;
    this.calls = calls;
  }

  /** The text before the data of a line. */
  String lead(int line) {
    return leads.getOrDefault(line, "");
  }

  /** By line, the text from one line up to another, without that. */
  SortedMap<Integer, String> between(int from, int to) {
    return outside.subMap(from, to);
  }

  boolean hasDataBefore(int line) {
    return dataLines.stream().anyMatch(each -> each < line);
  }

  private void leaveOut(int line, String words) {
    outside.merge(
        line,
        words,
        (before, more) -> before.length() > Limits.TOKEN_LENGTH ? before : before + " " + more);
  }

  /** The members that are arrays or rows. The others become the text outside. */
  List<Member> data(List<Member> members, boolean cycles) {
    List<Row> lists =
        members.stream()
            .map(Member::value)
            .flatMap(
                value ->
                    value instanceof Matrix matrix
                        ? matrix.rows().stream().limit(100)
                        : Stream.of(value))
            .filter(Row.class::isInstance)
            .map(Row.class::cast)
            .limit(10_000)
            .toList();
    Prose prose =
        new Prose(
            lists.stream()
                .filter(row -> row.size() <= Composition.MAX_LENGTH)
                .map(ValueGrammar::text)
                .toList());
    int width =
        lists.stream()
            .filter(row -> !prose.is(ValueGrammar.text(row)))
            .mapToInt(Row::size)
            .max()
            .orElse(0);
    boolean nested =
        members.stream()
            .anyMatch(
                member -> ValueGrammar.isData(member.value()) && !(member.value() instanceof Row));
    List<Member> data = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Member before =
          i > 0 && members.get(i - 1).lastLine() == member.value().line()
              ? members.get(i - 1)
              : null;
      Member next =
          i + 1 < members.size() && members.get(i + 1).value().line() == member.lastLine()
              ? members.get(i + 1)
              : null;
      Value value =
          member.key() == null
              ? member.value()
              : calls.shaped(member.value(), member.key().sizes());
      if (cycles && value instanceof Scalar word && isIdentity(word, member, before, next)) {
        value = Cycles.of(word.line(), List.of());
      }
      boolean aside =
          value instanceof Row row
              && ((row.size() < 1000 && prose.is(ValueGrammar.text(row)))
                  || (2 * row.size() <= width + 1
                      && row.size() < width - 1
                      && (nested || before != null || next != null))
                  || (row.size() < 2 && (nested || (next != null && next.after() == null))));
      if (next != null
          && next.value() instanceof Remark call
          && call.text().startsWith(".reshape ")
          && call.sizes().size() == 2
          && !call.text().contains("order")
          && value instanceof Row) {
        value = calls.shaped(value, call.sizes());
        next = null;
      }
      // Essence names a value in words.
      if (before != null && i > 1 && ValueGrammar.text(before.value()).equals("be")) {
        member =
            new Member(
                value,
                new Remark(value.line(), ValueGrammar.text(members.get(i - 2).value()), List.of()),
                member.after(),
                true,
                member.lastLine());
      }
      if (member.key() != null) {
        boolean lostIdentity =
            cycles
                && !ValueGrammar.isData(value)
                && RowLikeness.IDENTITY.matcher(member.name()).matches()
                && before == null;
        if (lostIdentity) {
          throw arrays.fault(
              value.line(),
              "has " + Text.shown(member.name()) + ", which could be the identity or a name",
              Remedy.of(Remedy.Kind.CHOOSE_LINES));
        }
        leaveOut(member.key().line(), member.name() + " =");
      }
      if (!ValueGrammar.isData(value) || aside) {
        leaveOut(value.line(), ValueGrammar.text(value));
        continue;
      }
      String after =
          next == null
                  || next.after() != null
                  || next.key() != null
                  || ValueGrammar.isData(next.value())
              ? ""
              : ValueGrammar.text(next.value());
      if (OPERATOR.matcher(after).matches()
          && !HARMLESS.matcher(after).matches()
          && !after.equals("-")
          && (notation == PrintedValues.Notation.ANY || value instanceof Cycles)) {
        if (value instanceof Cycles) {
          throw arrays.fault(
              member.lastLine(),
              "applies "
                  + Text.shown(after)
                  + " to a permutation; write the result as disjoint cycles");
        }
        value = new Changed(member.lastLine(), after, value);
      }
      IntStream.rangeClosed(value.line(), member.lastLine()).forEach(dataLines::add);
      leads.putIfAbsent(value.line(), outside.getOrDefault(value.line(), ""));
      data.add(member.with(value));
    }
    return data;
  }

  /**
   * A word for the identity stands where a permutation would: after a label or a comma, and before
   * a comma or the line's end.
   */
  private static boolean isIdentity(
      Scalar written, Member member, @Nullable Member before, @Nullable Member next) {
    Scalar word =
        new Scalar(
            written.line(),
            written.text().length() > 1 ? written.text().replaceFirst("\\.$", "") : written.text(),
            false);
    if (!ValueGrammar.isIdentity(word)
        || (next != null
            && next.after() == null
            && !(next.value() instanceof Cycles list
                && list.runs().size() > 1
                && before == null
                && member.key() == null
                && !word.text().equals("1")))
        || (word.text().equals("1") && !written.text().equals("1"))) {
      return false;
    }
    boolean listed = next != null && next.value() instanceof Cycles;
    if (word.text().equals("1")) {
      return listed
          || (before == null
              ? member.key() == null || member.name().matches("\\d+|\\p{L}_?\\d+|e|id")
              : member.after() != null && before.value() instanceof Cycles);
    }
    return listed
        || before == null
        || member.key() != null
        || member.after() != null
        || ValueGrammar.text(before.value()).matches("\\d+\\.?|\\)|-");
  }

  /** A row in a sentence, among rows that are not, may be an example or a representative. */
  void requireOneKindOfLine(List<Member> members) {
    Function<Member, String> words =
        member -> {
          String lead = lead(member.value().line());
          return Pattern.compile("\\p{L}{3,}").matcher(lead).find()
              ? lead.replaceAll("[\\d\\s]+", " ")
              : "";
        };
    String usual = Tokens.commonest(members, words);
    for (Member member : members) {
      String lead = words.apply(member);
      boolean named =
          member.key() != null
              && (lead.matches("\\s*\\w+ =\\s*")
                  && (Tokens.agreement(members, each -> each.key() != null) > 0.5
                      ? member.equals(members.get(0))
                          || Splitter.most(members, each -> each.key() != null)
                      : true)
                  && !lead.matches("(?i).*(best|start|seed|initial|rep).*"));
      boolean heads =
          member.key() != null
              && members.stream()
                      .filter(each -> each.value().line() == member.value().line())
                      .count()
                  > 1;
      if (!lead.equals(usual)
          && !lead.isEmpty()
          && !named
          && !heads
          && members.stream()
              .filter(each -> each.value().line() == member.value().line())
              .findFirst()
              .orElseThrow()
              .equals(member)) {
        throw arrays.fault(
            member.value().line(),
            "has brackets in a sentence, which could be a row or only mention one",
            Remedy.of(Remedy.Kind.CHOOSE_LINES));
      }
    }
  }

  /**
   * Refuses text outside the arrays that could be data, and returns the lines that hold nothing
   * else.
   */
  List<Long> accountForTheRest(List<List<String>> sample, long rows) {
    RowLikeness likeness = sample.isEmpty() ? null : new RowLikeness(sample);
    List<Long> skipped = new ArrayList<>();
    outside.forEach(
        (line, words) -> {
          List<String> tokens = Prose.tokens(words);
          boolean alone =
              !dataLines.contains(line) && !Prose.hasWord(words) && !tree.isCommand(line);
          boolean sizes =
              !sample.isEmpty()
                  && tokens.stream()
                      .allMatch(
                          token ->
                              token.equals(String.valueOf(rows))
                                  || token.equals(String.valueOf(sample.get(0).size())));
          boolean data =
              (!Prose.hasWord(words)
                      && (words.contains("...")
                          || words.contains("\u2026")
                          || tokens.contains("..")))
                  || (likeness != null && !sizes && !words.endsWith("=") && likeness.isIn(words))
                  || (alone
                      && !sizes
                      && (tokens.stream().filter(Tokens::isNumber).count() > 1
                          || words.matches("\\p{L}{1,2}")));
          if (data) {
            throw arrays.fault(
                line,
                "has "
                    + Text.shown(words)
                    + " outside the brackets, which could be a row or stand for some",
                Remedy.of(Remedy.Kind.CHOOSE_LINES));
          }
          if (!dataLines.contains(line)) {
            skipped.add((long) line);
          } else {
            arrays.passOver(line, words);
          }
        });
    return skipped;
  }
}
