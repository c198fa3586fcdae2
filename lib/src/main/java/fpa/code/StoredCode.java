package fpa.code;

import fpa.array.Shape;
import fpa.core.Internal;
import fpa.core.Resources;
import java.util.ArrayList;
import java.util.List;

/**
 * A linear code that a search found. Its recipe proves its distance anew.
 *
 * @param checks its cosets cut the words of a composition into at most q^checks classes
 */
@Internal
public record StoredCode(int q, int n, int d, int checks, String recipe) {
  public static List<StoredCode> all() {
    return Stored.CODES;
  }

  private static final class Stored {
    static final List<StoredCode> CODES = load();

    private static List<StoredCode> load() {
      List<StoredCode> codes = new ArrayList<>();
      for (String line : Resources.lines("code/codes.txt")) {
        codes.add(parse(line));
      }
      return List.copyOf(codes);
    }
  }

  static StoredCode parse(String line) {
    String[] fields = line.split(";", -1);
    return new StoredCode(
        Integer.parseInt(fields[0]),
        Integer.parseInt(fields[1]),
        Integer.parseInt(fields[2]),
        Integer.parseInt(fields[3]),
        fields[4]);
  }

  public String line() {
    return q + ";" + n + ";" + d + ";" + checks + ";" + recipe;
  }

  /** Whether it can be shortened to the shape's length and keep its checks, and has its symbols. */
  public boolean serves(Shape shape) {
    return q >= shape.symbols() && n >= shape.n() && d <= shape.n() && checks < shape.n() - 1;
  }

  /** The recipe of the code at a length that it serves. */
  public String recipe(int length) {
    return length == n ? recipe : "shortened(" + recipe + ",n=" + length + ")";
  }
}
