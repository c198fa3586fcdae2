package fpa.bound.semidefinite;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Resources;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The certificate of a semidefinite program: a claim, and the vectors that prove it. */
@Internal
public final class Proof {
  private static final Pattern SCHEME = Pattern.compile("[^;]*;[^;]*;(tables|triples);");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,40}(e-?\\d{1,3})?");

  private final Claim claim;
  private final Dual dual;

  private Proof(Claim claim, Dual dual) {
    this.claim = claim;
    this.dual = dual;
  }

  /** The proofs of the stored claims that bear on some shapes, as {@link #toString} writes them. */
  public static List<String> stored(Collection<Composition> compositions) {
    // The claims are a thousandth of the proofs' length.
    if (Claim.stored().stream().noneMatch(line -> Claim.parse(line).bearsOn(compositions))) {
      return List.of();
    }
    return Resources.lines("bound/semidefinite-proofs.txt").stream()
        .filter(line -> claimOf(line).bearsOn(compositions))
        .toList();
  }

  /** Whether a line of certificates is meant as one of these. */
  public static boolean isOne(String line) {
    return SCHEME.matcher(line).lookingAt();
  }

  public static Claim claimOf(String line) {
    return Claim.parse(line.substring(0, Math.max(0, line.lastIndexOf(';'))));
  }

  public static Proof parse(String line) {
    Claim claim = claimOf(line);
    List<Dual.Vector> vectors = new ArrayList<>();
    for (String vector : line.substring(line.lastIndexOf(';') + 1).split(" ", -1)) {
      String[] parts = vector.split(":", -1);
      List<String> entries = List.of(parts[parts.length - 1].split(",", -1));
      if (parts.length != 2
          || !parts[0].matches("\\d{1,4}")
          || !entries.stream().allMatch(NUMBER.asMatchPredicate())) {
        throw new InputException(
            "vector " + (vectors.size() + 1) + " is not of the form BLOCK:NUMBER,NUMBER,...");
      }
      vectors.add(
          new Dual.Vector(
              Integer.parseInt(parts[0]), entries.stream().map(BigDecimal::new).toList()));
    }
    return new Proof(claim, new Dual(vectors));
  }

  /** The proof of what some vectors show. */
  public static Proof of(Composition counts, int d, Program program, Dual dual) {
    return new Proof(new Claim(counts, d, dual.bound(program, d).orElseThrow()), dual);
  }

  /** Checks proofs on one composition in exact arithmetic, with one building of its program. */
  public static Predicate<Proof> checker(Composition counts) {
    Program program = Program.of(counts);
    return proof ->
        proof.claim.counts().equals(counts)
            && proof
                .dual
                .bound(program, proof.claim.d())
                .filter(bound -> bound.compareTo(proof.claim.bound()) <= 0)
                .isPresent();
  }

  public Claim claim() {
    return claim;
  }

  @Override
  public String toString() {
    return dual.vectors().stream()
        .map(
            y ->
                y.entries().stream()
                    .map(Proof::text)
                    .collect(Collectors.joining(",", y.block() + ":", "")))
        .collect(Collectors.joining(" ", claim + ";", ""));
  }

  private static String text(BigDecimal number) {
    return number.unscaledValue() + (number.scale() == 0 ? "" : "e" + -number.scale());
  }
}
