package fpa.construct;

import fpa.array.Shape;
import fpa.construct.finds.StoredFind;
import fpa.core.Internal;
import fpa.core.Resources;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The arrays that the planner takes as given: those that searches found, and derived ones. */
@Internal
public final class Catalogue {
  /** The file of a catalogue that lists its entries, as the library's own does. */
  public static final String ENTRIES = "entries.txt";

  /**
   * An array, and the recipe that builds it. Its line is the form that the list of entries, the
   * derived arrays and the files of unions all have.
   */
  public record Entry(Shape shape, int d, BigInteger rows, String recipe) implements Serializable {
    public static Entry parse(String line) {
      String[] fields = line.split(";", 5);
      return new Entry(
          new Shape(Integer.parseInt(fields[0]), Integer.parseInt(fields[1])),
          Integer.parseInt(fields[2]),
          new BigInteger(fields[3]),
          fields[4]);
    }

    /** What a recipe is proved to give. */
    public static Entry of(Recipe recipe, Promise promise) {
      return new Entry(promise.shape(), promise.distance(), promise.size(), recipe.toString());
    }

    public String line() {
      return shape.n() + ";" + shape.lambda() + ";" + d + ";" + rows + ";" + recipe;
    }
  }

  public static final Catalogue EMPTY = new Catalogue(List.of(), List.of());

  public static final Catalogue STORED =
      new Catalogue(stored(StoredFind.FOLDER + ENTRIES), stored("construct/derived.txt"));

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

  private static List<Entry> stored(String name) {
    return Resources.lines(name).stream().map(Entry::parse).toList();
  }

  /** What searches found, oldest first. */
  public List<Entry> entries() {
    return entries;
  }

  /** The arrays that are too slow to plan in every run, and that are derived from fixed seeds. */
  public List<Entry> derived() {
    return derived;
  }

  public Catalogue withDerived(List<Entry> replacement) {
    return new Catalogue(entries, replacement);
  }

  List<Entry> of(Shape shape) {
    return byShape.getOrDefault(shape, List.of());
  }

  /** This catalogue, and arrays that the caller has verified, by the paths of their files. */
  public Catalogue with(Map<String, StoredArray> files) {
    return new Catalogue(
        Stream.concat(
                entries.stream(),
                files.entrySet().stream().map(file -> file.getValue().entry(file.getKey())))
            .toList(),
        derived);
  }
}
