package fpa.code;

import fpa.array.Composition;
import fpa.core.Internal;
import fpa.core.Resources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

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

  /** The front of the stored codes up to a length and of some others. */
  public static List<StoredCode> storedWith(List<StoredCode> found, int maxLength) {
    return front(Stream.concat(all().stream().filter(code -> code.n <= maxLength), found.stream()));
  }

  /**
   * The codes that no other over their field beats in length, distance and checks at once. Of equal
   * ones, the first stays.
   */
  public static List<StoredCode> front(Stream<StoredCode> codes) {
    List<StoredCode> front = new ArrayList<>();
    Comparator<StoredCode> order =
        Comparator.comparingInt(StoredCode::q)
            .thenComparingInt(code -> -code.n)
            .thenComparingInt(code -> -code.d)
            .thenComparingInt(StoredCode::checks);
    for (StoredCode code : codes.sorted(order).toList()) {
      if (code.d > 2
          && front.stream()
              .noneMatch(
                  other -> other.q == code.q && other.d >= code.d && other.checks <= code.checks)) {
        front.add(code);
      }
    }
    return front;
  }

  public static StoredCode parse(String line) {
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
  public boolean serves(Composition composition) {
    return q >= composition.symbols()
        && n >= composition.n()
        && d <= composition.n()
        && checks < composition.n() - 1;
  }

  /** The recipe of the code at a length that it serves. */
  public String recipe(int length) {
    return length == n ? recipe : "shortened(" + recipe + ",n=" + length + ")";
  }
}
