package fpa.construct;

import fpa.array.FrequencyArray;
import fpa.array.RowReader;
import fpa.array.RowSource;
import fpa.array.Shape;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.core.Resources;
import fpa.core.Runner;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.FindFile;
import fpa.group.Find;
import fpa.group.FindRows;
import fpa.group.WordPacking;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arrays that searches have found: those stored in this library, and any of a user's. The
 * planner needs only their sizes, so a stored find is read when its rows are wanted.
 */
@Internal
public final class Catalogue {
  public static final String INDEX = "index.txt";
  private static final Pattern NAME =
      Pattern.compile("n(\\d+)-lambda(\\d+)-d(\\d+)-rows(\\d+)\\.find");

  /** An array, and the recipe that builds it. */
  public record Entry(Shape shape, int d, BigInteger rows, Recipe recipe) {
    public String fileName() {
      return FindFile.fileName(shape, d, rows.intValueExact());
    }

    /** Its line in the file of derived arrays. */
    public String line() {
      return shape.n() + ";" + shape.lambda() + ";" + d + ";" + rows + ";" + recipe;
    }
  }

  public static final Catalogue STORED =
      new Catalogue(
          Resources.lines("construct/catalogue/" + INDEX).stream().map(Catalogue::stored).toList(),
          Resources.lines("construct/derived.txt").stream()
              .map(line -> line.split(";", -1))
              .map(
                  fields ->
                      new Entry(
                          new Shape(Integer.parseInt(fields[0]), Integer.parseInt(fields[1])),
                          Integer.parseInt(fields[2]),
                          new BigInteger(fields[3]),
                          Recipe.parse(fields[4])))
              .toList());

  private final List<Entry> entries;
  private final List<Entry> derived;

  private Catalogue(List<Entry> entries, List<Entry> derived) {
    this.entries = entries;
    this.derived = derived;
  }

  /** See {@link DerivedArrays}. */
  public List<Entry> derived() {
    return derived;
  }

  Catalogue withDerived(List<Entry> replacement) {
    return new Catalogue(entries, replacement);
  }

  List<Entry> of(Shape shape) {
    return Stream.concat(entries.stream(), derived.stream())
        .filter(entry -> entry.shape().equals(shape))
        .toList();
  }

  private static Entry stored(String fileName) {
    Matcher name = NAME.matcher(fileName);
    if (!name.matches()) {
      throw new IllegalStateException("the catalogue's index lists " + fileName);
    }
    int[] numbers = IntStream.rangeClosed(1, 4).map(i -> Integer.parseInt(name.group(i))).toArray();
    return new Entry(
        new Shape(numbers[0], numbers[1]),
        numbers[2],
        BigInteger.valueOf(numbers[3]),
        Recipe.call("found")
            .with("n", numbers[0])
            .with("lambda", numbers[1])
            .with("d", numbers[2])
            .with("rows", numbers[3]));
  }

  public List<Entry> entries() {
    return entries;
  }

  /** This catalogue and a user's find, which is verified first. */
  public Catalogue with(String path, Find find, Runner runner) {
    check(path, find, runner);
    Entry entry =
        new Entry(
            find.shape(),
            find.d(),
            BigInteger.valueOf(find.rows()),
            Recipe.call("array").with("", path));
    return new Catalogue(Stream.concat(entries.stream(), Stream.of(entry)).toList(), derived);
  }

  /** Lists the rows of a find, and refutes it unless they are what it claims. */
  public static RowSource check(String name, Find find, Runner runner) {
    return check(FindFile.rows(name, find), runner);
  }

  /** The same for rows that are already listed. */
  public static RowSource check(FindRows rows, Runner runner) {
    Verdict verdict = new Verifier(runner).claiming(rows.find().d()).verify(rows);
    if (!verdict.valid()) {
      throw new RefutedException(
          rows.name()
              + " is not the array that it claims to be: "
              + verdict.problem().orElseThrow());
    }
    return rows;
  }

  /** The stored find of an entry. */
  public static Find load(Entry entry) {
    Find find =
        FindFile.parse(
            entry.fileName(),
            String.join("\n", Resources.lines("construct/catalogue/" + entry.fileName())));
    if (!FindFile.fileName(find.shape(), find.d(), find.rows()).equals(entry.fileName())) {
      throw new RefutedException(entry.fileName() + " claims another array than its name does");
    }
    return find;
  }

  static FrequencyArray found(Shape shape, int d, int rows) {
    List<Entry> ofCell =
        STORED.entries.stream()
            .filter(entry -> entry.shape().equals(shape) && entry.d() == d)
            .toList();
    return new Found(
        ofCell.stream()
            .filter(entry -> entry.rows().intValueExact() == rows)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "the catalogue has no such array; "
                            + (ofCell.isEmpty()
                                ? "'fpa catalogue' lists what it has"
                                : "for this cell it has rows="
                                    + ofCell.get(ofCell.size() - 1).rows()))));
  }

  private static final class Found extends FrequencyArray {
    private final Find find;
    private transient volatile long @Nullable [] listed;

    Found(Entry entry) {
      super(entry.shape(), entry.rows(), entry.d());
      this.find = load(entry);
    }

    @Override
    public RowReader reader() {
      long[] known = listed;
      long[] packed = known == null ? find.words() : known;
      listed = packed;
      WordPacking words = new WordPacking(shape());
      return (index, row) -> words.unpack(packed[(int) index], row);
    }

    @Override
    public List<int[]> symmetries() {
      return find.symmetries();
    }
  }
}
