package fpa.construct;

import fpa.array.Composition;
import fpa.construct.finds.VerifiedFind;
import fpa.core.Internal;
import fpa.core.Runner;
import fpa.format.document.FindFile;
import fpa.format.write.Export;
import fpa.group.Find;
import java.math.BigInteger;

/** An array that is kept as a find. */
@Internal
public record StoredOrbits(Find find) implements StoredArray {
  /** The array of a recipe, in whole orbits of the symmetries that it is known to have. */
  public static StoredOrbits of(Promise promise) {
    return promise.find().map(StoredOrbits::new).orElseGet(() -> listing(promise, promise.size()));
  }

  /** The first rows of a recipe. */
  public static StoredOrbits listing(Promise promise, BigInteger rows) {
    Find.requireListable("the array", promise.composition(), rows);
    return new StoredOrbits(
        VerifiedFind.listed(
            Export.of(promise.build(), rows.longValueExact()),
            promise.composition(),
            promise.distance()));
  }

  @Override
  public Composition composition() {
    return find.composition();
  }

  @Override
  public int d() {
    return find.d();
  }

  @Override
  public long rows() {
    return find.rows();
  }

  @Override
  public String ending() {
    return FIND;
  }

  @Override
  public String text() {
    return FindFile.print(find);
  }

  @Override
  public Catalogue.Entry entry(String path) {
    return new Catalogue.Entry(
        composition(),
        d(),
        BigInteger.valueOf(rows()),
        Recipe.call("array").with("", path).toString());
  }

  @Override
  public int verify(String name, Runner runner) {
    return VerifiedFind.of(name, find, runner).distance();
  }
}
