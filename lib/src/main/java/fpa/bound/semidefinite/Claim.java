package fpa.bound.semidefinite;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Resources;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** What a {@link Proof} says: the words of a composition hold no larger code of distance d. */
@Internal
public record Claim(Composition counts, int d, BigInteger bound) {
  /** By the number of symbols, the longest rows of a program. Its size grows fast. */
  private static final List<Integer> LONGEST = List.of(0, 0, 32, 33, 16, 10);

  private static final Pattern FORM =
      Pattern.compile("[1-9]\\d?(,[1-9]\\d?){1,4};[1-9]\\d?;(tables|triples);\\d{1,99}");

  /** Those that the upper bounds use. Checking their proofs is left to the audit, as it is slow. */
  public static List<String> stored() {
    return Resources.lines("bound/semidefinite.txt");
  }

  public static boolean hasProgram(Composition counts) {
    int m = counts.symbols();
    return m < LONGEST.size() && counts.n() <= LONGEST.get(m);
  }

  public static Claim parse(String text) {
    if (!FORM.matcher(text).matches()) {
      throw new InputException("expected COUNTS;D;SCHEME;BOUND;BLOCK:VECTOR ...");
    }
    String[] fields = text.split(";", -1);
    Claim claim =
        new Claim(
            Composition.parse(fields[0]).sorted(),
            Integer.parseInt(fields[1]),
            new BigInteger(fields[3]));
    if (!hasProgram(claim.counts) || !claim.scheme().equals(fields[2])) {
      throw new InputException(
          "fpa has no program of " + fields[2] + " for the counts " + fields[0]);
    }
    return claim;
  }

  /** Upper bounds draw on no longer rows and no larger counts. */
  public boolean bearsOn(Collection<Composition> compositions) {
    return compositions.stream()
        .anyMatch(
            composition -> counts.n() <= composition.n() && counts.most() <= composition.most());
  }

  public String scheme() {
    return counts.symbols() == 2 ? "triples" : "tables";
  }

  @Override
  public String toString() {
    return counts + ";" + d + ";" + scheme() + ";" + bound;
  }
}
