package fpa.constructions;

import static fpa.constructions.Parameters.D;
import static fpa.constructions.Parameters.LAMBDA;
import static fpa.constructions.Parameters.N;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.find.StoredFind;
import fpa.group.Find;
import fpa.group.WordPacking;
import fpa.recipe.Construction;
import fpa.recipe.Parameter;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a stored find, in lexicographic order. */
final class FoundRows extends FrequencyArray {
  private static final Parameter<Integer> ROWS = Parameter.number("rows");

  static final Construction FOUND =
      Construction.array("found")
          .form(N, LAMBDA, D, ROWS)
          .summary("An array from the catalogue of finds, in lexicographic order.")
          .example("found(n=6,lambda=2,d=4,rows=15)")
          .builds(
              given ->
                  new FoundRows(
                      StoredFind.of(Parameters.shape(given), given.get(D), given.get(ROWS))));

  private final Find find;
  private transient volatile long @Nullable [] listed;

  private FoundRows(StoredFind stored) {
    super(stored.shape(), BigInteger.valueOf(stored.rows()), stored.d());
    this.find = stored.load();
  }

  @Override
  public RowReader reader() {
    long[] known = listed;
    long[] packed = known == null ? find.words() : known;
    listed = packed;
    WordPacking words = new WordPacking(shape());
    return (index, row) -> words.unpack(packed, (int) index * words.width(), row);
  }

  @Override
  public List<int[]> symmetries() {
    return find.symmetries();
  }
}
