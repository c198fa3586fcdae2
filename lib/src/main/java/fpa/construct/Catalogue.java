package fpa.construct;

import fpa.array.Shape;
import fpa.construct.finds.StoredFind;
import fpa.core.Internal;
import fpa.core.Resources;
import fpa.derive.array.DerivedArrays;
import fpa.group.Find;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The arrays that the planner takes as given: stored finds, derived arrays, and any finds of a
 * user's.
 */
@Internal
public final class Catalogue {
  /** An array, and the recipe that builds it. */
  public record Entry(Shape shape, int d, BigInteger rows, Recipe recipe) {
    private static Entry of(StoredFind find) {
      return new Entry(
          find.shape(),
          find.d(),
          BigInteger.valueOf(find.rows()),
          Recipe.call("found")
              .with("n", find.shape().n())
              .with("lambda", find.shape().lambda())
              .with("d", find.d())
              .with("rows", find.rows()));
    }

    public static Entry parse(String line) {
      String[] fields = line.split(";", -1);
      return new Entry(
          new Shape(Integer.parseInt(fields[0]), Integer.parseInt(fields[1])),
          Integer.parseInt(fields[2]),
          new BigInteger(fields[3]),
          Recipe.parse(fields[4]));
    }

    /** Its line in the file of derived arrays. */
    public String line() {
      return shape.n() + ";" + shape.lambda() + ";" + d + ";" + rows + ";" + recipe;
    }
  }

  public static final Catalogue STORED =
      new Catalogue(
          StoredFind.ALL.stream().map(Entry::of).toList(),
          Resources.lines("construct/derived.txt").stream().map(Entry::parse).toList());

  private final List<Entry> entries;
  private final List<Entry> derived;
  private final Map<Shape, List<Entry>> byShape;

  private Catalogue(List<Entry> entries, List<Entry> derived) {
    this.entries = entries;
    this.derived = derived;
    this.byShape =
        Stream.concat(entries.stream(), derived.stream())
            .collect(Collectors.groupingBy(Entry::shape));
  }

  /** The finds. */
  public List<Entry> entries() {
    return entries;
  }

  /** See {@link DerivedArrays}. */
  public List<Entry> derived() {
    return derived;
  }

  public Catalogue withDerived(List<Entry> replacement) {
    return new Catalogue(entries, replacement);
  }

  List<Entry> of(Shape shape) {
    return byShape.getOrDefault(shape, List.of());
  }

  /** This catalogue, and a user's find in a file, which the caller has verified. */
  public Catalogue with(String path, Find find) {
    return with(
        new Entry(
            find.shape(),
            find.d(),
            BigInteger.valueOf(find.rows()),
            Recipe.call("array").with("", path)));
  }

  /** This catalogue, and an array that the caller has verified. */
  public Catalogue with(Entry entry) {
    return new Catalogue(Stream.concat(entries.stream(), Stream.of(entry)).toList(), derived);
  }
}
