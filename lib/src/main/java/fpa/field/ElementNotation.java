package fpa.field;

import static java.util.Objects.requireNonNull;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Elements of a finite field as computer algebra systems print them: GAP's {@code Z(4)^2} and
 * {@code 0*Z(2)}, or polynomials in one named generator, such as {@code a+1} and {@code w^2}. All
 * these systems build a field on its Conway polynomial, and take that polynomial's root as the
 * generator.
 */
@Internal
public final class ElementNotation {
  /** Zero, or a power of the generator of GF(p^e). */
  public static final Pattern GAP =
      Pattern.compile("(0\\*)?Z\\((\\d{1,5})(?:\\^(\\d{1,2}))?\\)(?:\\^(\\d{1,9}))?");

  private static final Pattern TERM =
      Pattern.compile(
          "([+-]?)(\\d{1,9})?(?:(?<=\\d)\\*)?(\\\\?[\\p{L}$][\\p{L}\\d_]*+(?:\\.1)?)?(?:(?:\\^|\\*\\*)(\\d{1,9}))?");
  private static final Pattern SPACED_SUM =
      Pattern.compile("(?<=[\\p{L}$][\\w.^]{0,12}) \\+ (?=[\\p{L}\\d$\\\\])");
  private static final String SUPERSCRIPTS =
      "\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079";

  /**
   * c·g^k, for the generator g of a field.
   *
   * @param order that field's order, or 0 for the named generator, or 1 for a constant
   */
  private record Term(int coefficient, int order, int exponent) {}

  private final Map<String, List<Term>> sums = new LinkedHashMap<>();
  private final Set<String> generators = new HashSet<>();

  private ElementNotation() {}

  /** The notation that all these texts are in, if there is one. */
  public static Optional<ElementNotation> of(Collection<String> texts) {
    ElementNotation notation = new ElementNotation();
    for (String text : texts) {
      if (!notation.parse(text) || notation.generators.size() > 1) {
        return Optional.empty();
      }
    }
    return Optional.of(notation);
  }

  /** Whether a text can only be meant as a field element: it is no mere number or name. */
  public static boolean isEvident(String text) {
    return of(List.of(text)).filter(notation -> !notation.generators.isEmpty()).isPresent()
        && text.chars().anyMatch(c -> "^+*(".indexOf(c) >= 0 || SUPERSCRIPTS.indexOf(c) >= 0);
  }

  /** Takes the blanks out of each sum, as in "a + 1". */
  public static String joinSums(String line) {
    return line.contains(" + ") ? SPACED_SUM.matcher(line).replaceAll("+") : line;
  }

  private boolean parse(String written) {
    List<Term> terms = new ArrayList<>();
    sums.put(written, terms);
    Matcher gap = GAP.matcher(written);
    if (gap.matches()) {
      int base = Integer.parseInt(gap.group(2));
      long order = base < 2 ? 0 : Counting.saturatedPower(base, number(gap.group(3), 1));
      generators.add("Z(");
      return order <= Field.MAX_ORDER
          && PrimePower.of((int) order).isPresent()
          && terms.add(
              new Term(gap.group(1) == null ? 1 : 0, (int) order, number(gap.group(4), 1)));
    }
    String text = withCarets(written);
    Matcher term = TERM.matcher(text);
    for (int at = 0; at < text.length(); at = term.end()) {
      if (!term.region(at, text.length()).lookingAt()
          || (term.group(3) == null && (term.group(2) == null || term.group(4) != null))
          || (at > 0 && term.group(1).isEmpty())) {
        return false;
      }
      int coefficient = (term.group(1).equals("-") ? -1 : 1) * number(term.group(2), 1);
      terms.add(
          term.group(3) == null
              ? new Term(coefficient, 1, 0)
              : new Term(coefficient, 0, number(term.group(4), 1)));
      if (term.group(3) != null) {
        generators.add(term.group(3));
      }
    }
    return !terms.isEmpty();
  }

  private static String withCarets(String text) {
    StringBuilder plain = new StringBuilder();
    boolean raised = false;
    for (int at = 0; at < text.length(); at++) {
      int digit = SUPERSCRIPTS.indexOf(text.charAt(at));
      plain.append(digit < 0 ? String.valueOf(text.charAt(at)) : (raised ? "" : "^") + digit);
      raised = digit >= 0;
    }
    return plain.toString();
  }

  private static int number(@Nullable String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }

  /** Whether the texts name their field, as GAP's do. */
  public boolean namesItsField() {
    return generators.contains("Z(");
  }

  /**
   * The least field that has all the elements and, unless they name it, in which they are in
   * reduced form.
   */
  public Optional<Field> leastField() {
    List<Term> terms = sums.values().stream().flatMap(List::stream).distinct().toList();
    int sumDegree =
        sums.values().stream()
            .filter(sum -> sum.size() > 1)
            .flatMap(List::stream)
            .mapToInt(Term::exponent)
            .max()
            .orElse(0);
    int power = terms.stream().mapToInt(Term::exponent).max().orElse(0);
    int least = terms.stream().mapToInt(Term::order).max().orElse(2);
    return IntStream.rangeClosed(Math.max(2, least), Field.MAX_ORDER)
        .mapToObj(PrimePower::of)
        .flatMap(Optional::stream)
        .filter(q -> namesItsField() || (q.exponent() > sumDegree && q.value() - 1 > power))
        .filter(q -> terms.stream().allMatch(term -> holds(q, term)))
        .map(q -> Field.of(q.value()))
        .limit(8)
        .filter(
            field ->
                namesItsField()
                    || sums.keySet().stream()
                            .mapToInt(text -> value(text, field))
                            .distinct()
                            .count()
                        == sums.size())
        .findFirst();
  }

  private static boolean holds(PrimePower q, Term term) {
    if (term.order() > 1) {
      PrimePower subfield = PrimePower.ofFieldOrder(term.order());
      return subfield.prime() == q.prime() && q.exponent() % subfield.exponent() == 0;
    }
    // In a prime field a named generator could be any element.
    return Math.abs(term.coefficient()) < q.prime() && (term.order() == 1 || q.exponent() > 1);
  }

  /** The number of one of the texts as an element of a field. One that is not in it is refused. */
  public int value(String text, Field field) {
    int sum = 0;
    for (Term term : requireNonNull(sums.get(text))) {
      if (!holds(new PrimePower(field.characteristic(), field.degree()), term)) {
        throw new InputException(text + " is no element of " + field);
      }
      long step = term.order() > 1 ? (field.order() - 1) / (term.order() - 1) : 1;
      sum =
          field.add(
              sum,
              field.multiply(
                  Math.floorMod(term.coefficient(), field.characteristic()),
                  field.power(field.generator(), step * term.exponent())));
    }
    return sum;
  }
}
