package fpa.format.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What some printed text stands for. */
sealed interface Value {
  int line();

  record Scalar(int line, String text, boolean quoted) implements Value {}

  /** The integers of a range, which stand for themselves inside a list. */
  record Range(int line, int first, int step, int count) implements Value {
    List<Scalar> scalars() {
      return IntStream.range(0, count)
          .mapToObj(i -> new Scalar(line, String.valueOf(first + (long) i * step), false))
          .toList();
    }
  }

  /**
   * A list of symbols.
   *
   * @param digits the symbols with blanks between them, in place of the scalars, for plain numbers
   * @param wrapped whether it goes on over lines that end in commas
   */
  record Row(int line, List<Scalar> listed, @Nullable String digits, boolean wrapped)
      implements Value {
    Row(int line, List<Scalar> scalars) {
      this(line, scalars, null, false);
    }

    List<Scalar> scalars() {
      return digits == null
          ? listed
          : Arrays.stream(digits.split(" ")).map(text -> new Scalar(line, text, false)).toList();
    }

    List<String> symbols() {
      return digits == null
          ? listed.stream().map(Scalar::text).toList()
          : List.of(digits.split(" "));
    }

    int size() {
      return digits == null
          ? listed.size()
          : 1 + (int) digits.chars().filter(c -> c == ' ').count();
    }
  }

  /**
   * A product of cycles, each as the text of its points.
   *
   * @param runs the cycles, in runs that have no blank inside
   */
  record Cycles(int line, List<List<List<String>>> runs) implements Value {
    static Cycles of(int line, List<List<String>> cycles) {
      return new Cycles(line, new ArrayList<>(List.of(new ArrayList<>(cycles))));
    }
  }

  /** Rows, or permutations. */
  record Matrix(int line, List<Value> rows) implements Value {}

  /** A group, by its generators. */
  record Generated(int line, List<Value> generators) implements Value {}

  /** Values that are not the rows of one array. */
  record Several(int line, List<Member> members) implements Value {}

  /** An array inside a call that may change it. */
  record Changed(int line, String call, Value inside) implements Value {}

  /**
   * Text that is no array, such as a ring or a type.
   *
   * @param sizes its numbers, and the lengths of its ranges
   */
  record Remark(int line, String text, List<Integer> sizes) implements Value {}

  /**
   * A value among others.
   *
   * @param key its name or index, or null
   * @param after what separates it from the one before, or null
   */
  record Member(
      Value value,
      @Nullable Remark key,
      BracketTree.@Nullable Kind after,
      boolean spaced,
      int lastLine) {
    Member with(Value other) {
      return new Member(other, key, after, spaced, lastLine);
    }

    String name() {
      return key == null ? "" : key.text();
    }
  }
}
