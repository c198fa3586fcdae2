package fpa.format.document;

import fpa.format.document.Value.Cycles;
import fpa.format.document.Value.Row;
import fpa.format.input.Limits;
import fpa.format.input.Reading;
import fpa.format.input.Tokens;
import fpa.group.Permutations;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows or the permutations of one array, which must be understood together. */
final class ListedRows {
  private final List<Value> values;
  private final ExtractedArrays faults;
  private final @Nullable CycleNotation cycles;

  /** The length that lists of images are filled up to, or 0. */
  private final int filled;

  ListedRows(List<Value> values, int n, CallMeanings calls, ExtractedArrays faults) {
    this.values = values;
    this.faults = faults;
    this.cycles =
        values.get(0) instanceof Cycles
            ? new CycleNotation(values.stream().map(Cycles.class::cast).toList(), n, calls, faults)
            : null;
    this.filled = cycles == null ? filledLength(n) : 0;
    long entries = (long) values.size() * (cycles == null ? filled : cycles.degree());
    if (entries > Limits.entries() / 2) {
      throw Limits.past(faults.file(), Limits.entries() / 2 + " entries from cycles");
    }
  }

  /**
   * GAP's ListPerm stops at the largest moved point. A row that was cut short would not, in every
   * list, end on one.
   */
  private int filledLength(int n) {
    if (Tokens.agreement(values, value -> ((Row) value).size()) == 1) {
      return 0;
    }
    List<List<String>> lists = values.stream().map(value -> ((Row) value).symbols()).toList();
    int longest = lists.stream().mapToInt(List::size).max().orElseThrow();
    boolean stopped =
        lists.stream()
            .allMatch(
                list ->
                    list.isEmpty()
                        || (!list.get(list.size() - 1).equals(String.valueOf(list.size()))
                            && new HashSet<>(list)
                                .equals(
                                    IntStream.rangeClosed(1, list.size())
                                        .mapToObj(String::valueOf)
                                        .collect(Collectors.toSet()))));
    return stopped
            && (lists.contains(List.<String>of())
                || lists.stream().filter(list -> list.size() < longest).count() > 1)
        ? Math.max(n, longest)
        : 0;
  }

  /** Adds one of the values to a block. */
  void write(Value value, ExtractedArrays.Block block) {
    if (cycles != null) {
      block.how = cycles.describe();
      block.notes = cycles.notes();
      int base = cycles.base();
      cycles
          .images((Cycles) value)
          .forEach(
              images ->
                  block.addLine(
                      value.line(),
                      Arrays.stream(images)
                          .mapToObj(image -> String.valueOf(image + base))
                          .collect(Collectors.joining(" "))));
      return;
    }
    Row row = (Row) value;
    if (filled > 0) {
      block.how = "lists of images, each up to its largest moved point";
      block.addRow(
          row.line(),
          Stream.concat(
                  row.symbols().stream(),
                  IntStream.rangeClosed(row.size() + 1, filled).mapToObj(String::valueOf))
              .toList());
    } else if (row.digits() != null) {
      block.addLine(row.line(), row.digits());
    } else if (row.size() == 0) {
      throw faults.fault(row.line(), "has an empty row");
    } else {
      block.addRow(row.line(), row.symbols());
    }
  }

  private int base() {
    return cycles != null ? cycles.base() : ((Row) values.get(0)).symbols().contains("0") ? 0 : 1;
  }

  /** Each as a permutation of 0…n − 1. */
  List<int[]> permutations() {
    CycleNotation notation = cycles;
    return values.stream()
        .flatMap(
            value ->
                notation != null
                    ? notation.images((Cycles) value).stream()
                    : Stream.of(permutation((Row) value)))
        .toList();
  }

  private int[] permutation(Row row) {
    int n = filled > 0 ? filled : ((Row) values.get(0)).size();
    int[] images =
        IntStream.concat(
                row.symbols().stream().mapToInt(symbol -> Tokens.small(symbol).orElse(-1) - base()),
                IntStream.range(row.size(), filled))
            .toArray();
    if (n == 0
        || !Arrays.equals(Arrays.stream(images).sorted().toArray(), Permutations.identity(n))) {
      throw faults.fault(row.line(), "has a generator that is no permutation of " + n + " points");
    }
    return images;
  }

  /** The group that they generate. */
  Reading group() {
    List<int[]> generators = permutations();
    return new Reading(
        GroupRows.of(faults.file(), generators, base()),
        "the group of "
            + generators.size()
            + (generators.size() == 1 ? " generator" : " generators"),
        cycles == null ? List.of() : cycles.notes(),
        List.of());
  }
}
