package fpa.construct;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.format.InputFormats;
import fpa.format.document.FindFile;
import fpa.format.input.Location;
import fpa.format.input.Text;
import java.util.List;
import java.util.function.Supplier;

/** An array that is kept as its recipe: a union of cosets, or a derived array. */
@Internal
public record StoredRecipe(Catalogue.Entry entry) implements StoredArray {
  private static final String HEADER = InputFormats.UNION + 1;

  /** That of a union whose counts differ. */
  private static final String HEADER_WITH_COUNTS = InputFormats.UNION + 2;

  private static final String UNION_RECIPE = "cosets";

  /** Whether a file of a union can hold this recipe. */
  public static boolean isUnion(Recipe recipe) {
    return recipe.name().equals(UNION_RECIPE) && !recipe.namesFile();
  }

  static StoredRecipe read(Location file) {
    List<String> lines =
        Text.read(file)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    if (lines.size() != 2
        || !List.of(HEADER, HEADER_WITH_COUNTS).contains(lines.get(0))
        || !lines
            .get(1)
            .matches(
                "\\d{1,9};\\d{1,9}(,\\d{1,9}){0,255};\\d{1,9};\\d{1,18};"
                    + UNION_RECIPE
                    + "\\([^;]*")) {
      throw new InputException(
          file.name()
              + " is no union of cosets, or is from a later release: expected '"
              + HEADER
              + "' or 2, and then one line N;LAMBDA or COUNTS;D;ROWS;cosets(...)");
    }
    return naming(
        file.name(),
        () -> {
          Catalogue.Entry claim = Catalogue.Entry.parse(lines.get(1));
          claim.composition().requireDistance(claim.d());
          Recipe recipe = Recipe.parse(claim.recipe());
          if (recipe.namesFile()) {
            throw new InputException("the recipe must name no file");
          }
          return new StoredRecipe(
              new Catalogue.Entry(claim.composition(), claim.d(), claim.rows(), recipe.toString()));
        });
  }

  private static <T> T naming(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }

  @Override
  public Composition composition() {
    return entry.composition();
  }

  @Override
  public int d() {
    return entry.d();
  }

  @Override
  public long rows() {
    return entry.rows().longValueExact();
  }

  @Override
  public String ending() {
    return UNION;
  }

  @Override
  public String text() {
    return (composition().hasEqualCounts() ? HEADER : HEADER_WITH_COUNTS)
        + "\n"
        + entry.line()
        + "\n";
  }

  @Override
  public Catalogue.Entry entry(String path) {
    return entry;
  }

  @Override
  public int verify(String name, Runner runner) {
    return promise(name, runner).distance();
  }

  /** Counts its rows and proves their distance, and refutes any other claim. */
  public Promise promise(String name, Runner runner) {
    Promise promise = naming(name, () -> Recipe.parse(entry.recipe()).promise(runner));
    if (!promise.composition().equals(composition())
        || !promise.size().equals(entry.rows())
        || promise.distance() < d()) {
      throw new RefutedException(
          name
              + " claims "
              + FindFile.claim(composition(), d())
              + entry.rows()
              + ", but its recipe has "
              + FindFile.claim(promise.composition(), promise.distance())
              + promise.size());
    }
    return promise;
  }
}
