package fpa.construct;

import fpa.array.Composition;
import fpa.construct.finds.StoredFind;
import fpa.core.Internal;
import fpa.core.Resources;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The arrays that the planner takes as given: those that searches found, and derived ones. */
@Internal
public final class Catalogue implements Serializable {
  /** The file of a catalogue that lists its entries, as the library's own does. */
  public static final String ENTRIES = "entries.txt";

  /**
   * An array, and the recipe that builds it. Its line is the form that the list of entries, the
   * derived arrays and the files of unions all have.
   */
  public record Entry(Composition composition, int d, BigInteger rows, String recipe)
      implements Serializable {
    public static Entry parse(String line) {
      String[] fields = line.split(";", 5);
      return new Entry(
          Composition.parse(Integer.parseInt(fields[0]), fields[1]),
          Integer.parseInt(fields[2]),
          new BigInteger(fields[3]),
          fields[4]);
    }

    /** What a recipe is proved to give. */
    public static Entry of(Recipe recipe, Promise promise) {
      return new Entry(
          promise.composition(), promise.distance(), promise.size(), recipe.toString());
    }

    public String line() {
      return composition.n()
          + ";"
          + composition.lambdaOrCounts()
          + ";"
          + d
          + ";"
          + rows
          + ";"
          + recipe;
    }
  }

  public static final Catalogue EMPTY = new Catalogue(List.of(), List.of());

  public static final Catalogue STORED =
      new Catalogue(
          Resources.lines(StoredFind.FOLDER + ENTRIES), Resources.lines("construct/derived.txt"));

  /** As lines, since a small job wants few of them. */
  private final List<String> entries;

  private final List<String> derived;
  private final Map<String, List<String>> byLength = new HashMap<>();
  private final Map<Integer, List<Entry>> parsed = new ConcurrentHashMap<>();

  private Catalogue(List<String> entries, List<String> derived) {
    this.entries = entries;
    this.derived = derived;
    for (List<String> lines : List.of(entries, derived)) {
      for (String line : lines) {
        byLength
            .computeIfAbsent(line.substring(0, line.indexOf(';')), key -> new ArrayList<>())
            .add(line);
      }
    }
  }

  private static List<Entry> parse(List<String> lines) {
    return lines.stream().map(Entry::parse).toList();
  }

  /** By which a checkpoint knows it. */
  public int digest() {
    return List.of(entries, derived).hashCode();
  }

  /** What searches found, oldest first. */
  public List<Entry> entries() {
    return parse(entries);
  }

  /** The arrays that are too slow to plan in every run, and that are derived from fixed seeds. */
  public List<Entry> derived() {
    return parse(derived);
  }

  public Catalogue withDerived(List<Entry> replacement) {
    return new Catalogue(entries, replacement.stream().map(Entry::line).toList());
  }

  List<Entry> ofLength(int n) {
    return parsed.computeIfAbsent(
        n, key -> parse(byLength.getOrDefault(String.valueOf(n), List.of())));
  }

  /** This catalogue, and arrays that the caller has verified, by the paths of their files. */
  public Catalogue with(Map<String, StoredArray> files) {
    return new Catalogue(
        Stream.concat(
                entries.stream(),
                files.entrySet().stream().map(file -> file.getValue().entry(file.getKey()).line()))
            .toList(),
        derived);
  }
}
