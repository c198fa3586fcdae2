package fpa.bound.semidefinite;

import fpa.array.Composition;
import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Resources;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** What a {@link Proof} says: the words of a composition hold no larger code of distance d. */
@Internal
public record Claim(Composition counts, int d, BigInteger bound) {
  /** By the number of symbols, the most of one that a program may have. Its size grows fast. */
  private static final List<Integer> MOST_OF_ONE = List.of(0, 0, 16, 11, 4, 2);

  private static final Pattern FORM =
      Pattern.compile("[1-9]\\d?(,[1-9]\\d?){1,4};[1-9]\\d?;(tables|triples);\\d{1,99}");

  /** Those that the upper bounds use. Checking their proofs is left to the audit, as it is slow. */
  public static List<String> stored() {
    return Resources.lines("bound/semidefinite.txt");
  }

  public static boolean hasProgram(Composition counts) {
    int m = counts.each().size();
    return m < MOST_OF_ONE.size() && counts.each().get(0) <= MOST_OF_ONE.get(m);
  }

  public static Claim parse(String text) {
    if (!FORM.matcher(text).matches()) {
      throw new InputException("expected COUNTS;D;SCHEME;BOUND;BLOCK:VECTOR ...");
    }
    String[] fields = text.split(";", -1);
    List<Integer> each = new ArrayList<>();
    for (String count : fields[0].split(",", -1)) {
      each.add(Integer.valueOf(count));
    }
    each.sort(Comparator.reverseOrder());
    Claim claim =
        new Claim(new Composition(each), Integer.parseInt(fields[1]), new BigInteger(fields[3]));
    if (!hasProgram(claim.counts) || !claim.scheme().equals(fields[2])) {
      throw new InputException(
          "fpa has no program of " + fields[2] + " for the counts " + fields[0]);
    }
    return claim;
  }

  /** Upper bounds draw on no longer rows and no larger λ. */
  public boolean bearsOn(Collection<Shape> shapes) {
    return shapes.stream()
        .anyMatch(shape -> counts.length() <= shape.n() && counts.each().get(0) <= shape.lambda());
  }

  public String scheme() {
    return counts.each().size() == 2 ? "triples" : "tables";
  }

  @Override
  public String toString() {
    return counts + ";" + d + ";" + scheme() + ";" + bound;
  }
}
