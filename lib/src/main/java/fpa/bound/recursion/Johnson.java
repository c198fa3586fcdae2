package fpa.bound.recursion;

import fpa.array.Composition;
import fpa.bound.program.Certificate;
import fpa.bound.semidefinite.Claim;
import fpa.core.Counting;
import fpa.core.Internal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Upper bounds for every composition, joined by Johnson's recursion. Fix a place: the rows that
 * hold symbol i there are, less that place, a code of the same distance with one i fewer. Summing
 * over i bounds the rows, and so does counting all the i's, since some place holds at least their
 * share. A bound on a short composition, by Plotkin's count, a certificate or a search, so lifts to
 * all above it.
 */
@Internal
public final class Johnson {
  /** The number of compositions grows exponentially. */
  public static final int MAX_LENGTH = Certificate.MAX_LENGTH;

  /**
   * A bound on one composition.
   *
   * @param detail the scheme or the command behind the rule
   * @param from the bounds that the recursion drew on
   */
  public record Step(
      Composition counts, BigInteger value, Basis basis, String detail, List<Step> from) {
    /** The bounds other than 1 that the recursion comes down to. */
    public Set<Step> leaves() {
      Set<Step> leaves = new LinkedHashSet<>();
      Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Deque<Step> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
        Step step = open.remove();
        if (step.basis != Basis.RECURSION) {
          leaves.add(step);
        } else if (seen.add(step)) {
          open.addAll(step.from);
        }
      }
      return leaves;
    }

    /** What the bound rests on, in words. */
    public List<String> details() {
      if (basis != Basis.RECURSION) {
        return detail.isEmpty() ? List.of() : List.of(detail);
      }
      return leaves().stream()
          .map(
              leaf ->
                  "composition ["
                      + leaf.counts
                      + "] has at most "
                      + leaf.value
                      + " rows: "
                      + leaf.basis.reason()
                      + (leaf.detail.isEmpty() ? "" : ", " + leaf.detail))
          .toList();
    }
  }

  /** Gives a checked certificate for a composition and distance, if it has one below the limit. */
  public interface Certificates {
    Optional<Certificate> below(Composition counts, int d, BigInteger limit);
  }

  private final Map<Composition, @Nullable Step[]> known = new HashMap<>();
  private final Certificates certificates;
  private final Map<Composition, List<ExactResults.Result>> exact;

  private final Map<Composition, List<Claim>> claims = new HashMap<>();

  public Johnson(
      Certificates certificates, List<ExactResults.Result> exact, List<String> semidefinite) {
    for (String line : semidefinite) {
      Claim claim = Claim.parse(line);
      claims.computeIfAbsent(claim.counts(), key -> new ArrayList<>()).add(claim);
    }
    this.certificates = certificates;
    this.exact = exact.stream().collect(Collectors.groupingBy(ExactResults.Result::counts));
  }

  /** With the stored certificates. That of a linear program is checked when it is used. */
  public static Johnson stored(List<ExactResults.Result> exact) {
    return stored(exact, Claim.stored());
  }

  public static Johnson stored(List<ExactResults.Result> exact, List<String> semidefinite) {
    Map<String, String> lines = new HashMap<>();
    Certificate.stored()
        .forEach(
            line -> lines.put(line.substring(0, line.indexOf(';', line.indexOf(';') + 1)), line));
    return new Johnson(
        (counts, d, limit) -> {
          Optional<Certificate> found =
              Optional.ofNullable(lines.get(counts + ";" + d))
                  .map(Certificate::parse)
                  .filter(each -> each.bound().compareTo(limit) < 0);
          if (found.isPresent() && !found.get().holds()) {
            throw new IllegalStateException("a stored certificate does not hold: " + found.get());
          }
          return found;
        },
        exact,
        semidefinite);
  }

  public Step bound(Composition counts, int d) {
    if (d > counts.diameter()) {
      return new Step(counts, BigInteger.ONE, Basis.RECURSION, "", List.of());
    }
    int reached = Composition.reachedDistance(counts.each().size(), d);
    @Nullable Step[] steps = known.computeIfAbsent(counts, key -> new Step[MAX_LENGTH + 1]);
    Step step = steps[reached];
    if (step == null) {
      step = reached <= 2 ? recurse(counts, reached) : sharpen(recurse(counts, reached), reached);
      steps[reached] = step;
    }
    return step;
  }

  private Step recurse(Composition counts, int d) {
    BigInteger n = BigInteger.valueOf(counts.length());
    BigInteger sum = BigInteger.ZERO;
    List<Step> all = new ArrayList<>();
    List<Step> options = new ArrayList<>();
    for (int count : new TreeSet<>(counts.each())) {
      Step shorter = bound(counts.without(count), d);
      all.add(shorter);
      sum =
          sum.add(
              shorter.value.multiply(
                  BigInteger.valueOf(Collections.frequency(counts.each(), count))));
      options.add(
          new Step(
              counts,
              shorter.value.multiply(n).divide(BigInteger.valueOf(count)),
              Basis.RECURSION,
              "",
              List.of(shorter)));
    }
    options.add(new Step(counts, sum, Basis.RECURSION, "", all));
    return Collections.min(options, Comparator.comparing(Step::value));
  }

  private Step sharpen(Step step, int d) {
    Composition counts = step.counts;
    OptionalInt plotkin = IntegerPlotkin.bound(counts, d, Counting.saturated(step.value));
    if (plotkin.isPresent()) {
      step = new Step(counts, BigInteger.valueOf(plotkin.getAsInt()), Basis.PLOTKIN, "", List.of());
    }
    for (ExactResults.Result result : exact.getOrDefault(counts, List.of())) {
      if (result.d() <= d && result.rows() < Counting.saturated(step.value)) {
        step =
            new Step(
                counts,
                BigInteger.valueOf(result.rows()),
                Basis.SEARCH,
                "which fpa settle repeats for d = " + result.d(),
                List.of());
      }
    }
    for (Claim claim : claims.getOrDefault(counts, List.of())) {
      if (claim.d() <= d && claim.bound().compareTo(step.value) < 0) {
        String detail = "on " + claim.scheme() + ", certificate " + counts + ";" + claim.d();
        step = new Step(counts, claim.bound(), Basis.SEMIDEFINITE, detail, List.of());
      }
    }
    return certificates
        .below(counts, d, step.value)
        .map(
            found ->
                new Step(
                    counts,
                    found.bound(),
                    Basis.CERTIFICATE,
                    "in " + found.kind().words() + ", certificate " + counts + ";" + d,
                    List.of()))
        .orElse(step);
  }
}
