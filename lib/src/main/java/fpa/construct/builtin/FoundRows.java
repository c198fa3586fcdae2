package fpa.construct.builtin;

import static fpa.construct.builtin.Parameters.COUNTS;
import static fpa.construct.builtin.Parameters.D;
import static fpa.construct.builtin.Parameters.LAMBDA;
import static fpa.construct.builtin.Parameters.N;
import static fpa.construct.builtin.Parameters.WEIGHT;

import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.finds.StoredFind;
import fpa.construct.finds.VerifiedFind;
import fpa.construct.signature.Argument;
import fpa.construct.signature.Construction;
import fpa.construct.signature.Parameter;
import fpa.construct.signature.RecipeContext;
import fpa.core.Internal;
import fpa.core.Lazy;
import fpa.group.Find;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The rows of a find. */
@Internal
public final class FoundRows extends FrequencyArray {
  private static final Parameter<Long> ROWS = new Parameter<>("rows", "R", Argument::count);

  static final Construction FOUND =
      Construction.array("found")
          .form(N, LAMBDA, D, ROWS)
          .form(N, WEIGHT, D, ROWS)
          .form(COUNTS, D, ROWS)
          .summary(
              "An array from the catalogue of finds. Up to 2^22 rows come in lexicographic order.")
          .example("found(n=6,lambda=2,d=4,rows=15)")
          .builds(
              given ->
                  new FoundRows(
                      new StoredFind(Parameters.composition(given), given.get(D), given.get(ROWS))
                          .load()));

  private final Find find;
  private final Lazy<Supplier<RowReader>> readers;

  private FoundRows(Find find) {
    super(find.composition(), BigInteger.valueOf(find.rows()), find.d());
    this.find = find;
    this.readers = new Lazy<>(find::readers);
  }

  /** A user's find that is too large to hold as a table, after it has been verified. */
  static Optional<FrequencyArray> ofFile(Argument passed, int claimed) {
    RecipeContext context = passed.context();
    return passed
        .path()
        .flatMap(
            path ->
                context
                    .findPastTable(path)
                    .map(
                        find ->
                            VerifiedFind.of(
                                path, find.claiming(Math.max(claimed, find.d())), context.runner()))
                    .map(verified -> new FoundRows(verified.find().claiming(verified.distance()))));
  }

  @Override
  public RowReader reader() {
    return readers.get().get();
  }

  @Override
  public List<int[]> symmetries() {
    return find.symmetries();
  }

  public Find find() {
    return find;
  }

  @Override
  public Optional<RowLocator> locator() {
    return find.isLarge() ? Optional.of(find.orbitLocator()) : super.locator();
  }
}
