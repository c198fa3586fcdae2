package fpa.construct;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Location;
import fpa.core.RefutedException;
import fpa.core.Runner;
import fpa.format.InputFormats;
import fpa.format.document.FindFile;
import fpa.format.input.Text;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;

/**
 * A stored union of cosets, as docs/formats.md gives it.
 *
 * @param line its claim and its recipe, as {@link Catalogue.Entry#line} writes them
 */
@Internal
public record UnionFile(String name, String line) implements Serializable {
  public static final String ENDING = ".union";

  private static final String HEADER = InputFormats.UNION + 1;

  /** The name that a catalogue gives the file. */
  public static String fileName(Catalogue.Entry union) {
    return FindFile.stem(union.shape(), union.d(), union.rows().longValueExact()) + ENDING;
  }

  public static String print(Catalogue.Entry union) {
    return HEADER + "\n" + union.line() + "\n";
  }

  public static UnionFile read(Location file) {
    List<String> lines =
        Text.read(file)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    if (lines.size() != 2
        || !lines.get(0).equals(HEADER)
        || !lines.get(1).matches("(\\d{1,9};){3}\\d{1,18};cosets\\([^;]*")) {
      throw new InputException(
          file.name()
              + " is no union of cosets, or is from a later release: expected '"
              + HEADER
              + "' and then one line N;LAMBDA;D;ROWS;cosets(...)");
    }
    return new UnionFile(file.name(), lines.get(1));
  }

  /** What it claims, which is not yet checked. */
  public Catalogue.Entry entry() {
    return Catalogue.Entry.parse(line);
  }

  /** Counts its rows and proves their distance, and refutes any other claim. */
  void verify() {
    Catalogue.Entry claim;
    Promise promise;
    try {
      claim = entry();
      claim.shape().requireDistance(claim.d());
      if (claim.recipe().namesFile()) {
        throw new InputException("the recipe must name no file");
      }
      promise = claim.recipe().promise(Runner.inProcess(1));
    } catch (InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
    if (!promise.shape().equals(claim.shape())
        || !promise.size().equals(claim.rows())
        || promise.distance() < claim.d()) {
      throw new RefutedException(
          name
              + " claims "
              + described(claim.shape(), claim.d(), claim.rows())
              + ", but its recipe has "
              + described(promise.shape(), promise.distance(), promise.size()));
    }
  }

  private static String described(Shape shape, int d, BigInteger rows) {
    return "n=" + shape.n() + " lambda=" + shape.lambda() + " d=" + d + " rows=" + rows;
  }
}
