package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.N;

import fpa.array.Composition;
import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.signature.Construction;
import fpa.core.InputException;
import fpa.core.Lazy;
import fpa.group.Find;
import fpa.group.NamedGroups;
import fpa.group.Permutations;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Mathieu group. Its distance is the fewest points that an element moves: 8 or 16. */
final class Mathieu extends FrequencyArray implements SymbolGroup {
  static final Construction MATHIEU =
      Construction.array("mathieu")
          .form(N)
          .summary("The Mathieu group on 11, 12, 22, 23 or 24 points.")
          .example("mathieu(n=11)")
          .offers(n -> exists(n) ? List.of("mathieu(n=" + n + ")") : List.of())
          .builds(given -> Mathieu.of(given.get(N)));

  private static final Map<Integer, Integer> ORDERS =
      Map.of(11, 7920, 12, 95_040, 22, 443_520, 23, 10_200_960, 24, 244_823_040);

  private Mathieu(int n, int order) {
    super(Composition.equal(n, 1), BigInteger.valueOf(order), n <= 12 ? 8 : 16);
  }

  static boolean exists(int n) {
    return ORDERS.containsKey(n);
  }

  static Mathieu of(int n) {
    Integer order = ORDERS.get(n);
    if (order == null) {
      throw new InputException("n must be 11, 12, 22, 23 or 24, but is " + n);
    }
    return new Mathieu(n, order);
  }

  /** Rows are in lexicographic order. */
  @Override
  public long rowWith(int symbol, long j) {
    return symbol * (size().longValue() / composition().n()) + j;
  }

  @Override
  public Lazy<int[]> orbits(int lambda) {
    throw new InputException("a Mathieu group has no built-in subgroup; name one with by=");
  }

  /** The stabilizer of three points. */
  @Override
  public int leadingSubgroup() {
    int n = composition().n();
    return size().intValue() / (n * (n - 1) * (n - 2));
  }

  @Override
  public RowReader reader() {
    return new StabilizerChain(NamedGroups.mathieu(composition().n()).orElseThrow()).reader();
  }

  @Override
  public List<int[]> symmetries() {
    int n = composition().n();
    return NamedGroups.mathieu(n).orElseThrow().stream()
        .map(generator -> Permutations.sum(Permutations.identity(n), generator))
        .toList();
  }

  /** The group is one orbit, that of the identity. */
  @Override
  public Optional<RowLocator> locator() {
    long[] identity =
        new WordPacking(composition()).packAll(List.of(Permutations.identity(composition().n())));
    RowLocator orbit =
        new Find(
                composition(),
                distance(),
                size().longValue(),
                List.of(new Find.Layer(symmetries(), identity)))
            .orbitLocator();
    StabilizerChain chain =
        new StabilizerChain(NamedGroups.mathieu(composition().n()).orElseThrow());
    return Optional.of(
        (masks, radius) ->
            orbit.within(masks, radius).stream()
                .map(each -> new RowLocator.Located(chain.indexOf(each.row()), each.row()))
                .toList());
  }
}
