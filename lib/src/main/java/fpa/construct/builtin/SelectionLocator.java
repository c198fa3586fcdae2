package fpa.construct.builtin;

import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Locates the rows of a {@link Selection} that are written into one row. The misses of its arrays
 * add up, so each is searched within the whole radius, and the choices are put together from those
 * lists.
 *
 * @param firstSymbols where the symbols of each array start in the whole row
 */
record SelectionLocator(
    List<FrequencyArray> arrays,
    List<RowLocator> locators,
    Selection selection,
    int[] firstSymbols) {
  static Optional<SelectionLocator> of(
      List<FrequencyArray> arrays, Selection selection, boolean disjoint) {
    // Copies of one array share its tables.
    IdentityHashMap<FrequencyArray, Optional<RowLocator>> shared = new IdentityHashMap<>();
    List<RowLocator> locators =
        arrays.stream()
            .flatMap(array -> shared.computeIfAbsent(array, FrequencyArray::locator).stream())
            .toList();
    int[] firstSymbols = new int[arrays.size()];
    for (int i = 1; disjoint && i < firstSymbols.length; i++) {
      firstSymbols[i] = firstSymbols[i - 1] + arrays.get(i - 1).composition().symbols();
    }
    return locators.size() < arrays.size()
        ? Optional.empty()
        : Optional.of(new SelectionLocator(arrays, locators, selection, firstSymbols));
  }

  /** A row of one array, with its misses. */
  private record Part(RowLocator.Located located, int misses) {}

  /** With the numbers of their choices. Array i stands in the places where the pattern has i. */
  List<RowLocator.Located> within(long[] masks, int[] pattern, int radius) {
    List<List<Part>> lists = new ArrayList<>();
    int spare = radius;
    for (int i = 0; i < arrays.size(); i++) {
      int array = i;
      long[] own =
          IntStream.range(0, masks.length)
              .filter(place -> pattern[place] == array)
              .mapToLong(
                  place ->
                      CombinedArrays.run(
                          masks[place],
                          firstSymbols[array],
                          arrays.get(array).composition().symbols()))
              .toArray();
      List<Part> parts =
          locators.get(i).within(own, spare).stream()
              .map(each -> new Part(each, RowLocator.misses(own, each.row())))
              .sorted(Comparator.comparingInt(Part::misses))
              .toList();
      if (parts.isEmpty()) {
        return List.of();
      }
      spare -= parts.get(0).misses();
      lists.add(parts);
    }
    List<RowLocator.Located> found = new ArrayList<>();
    combine(lists, new RowLocator.Located[lists.size()], 0, spare, pattern, found);
    return found;
  }

  /** The spare misses are those past the least of each list. */
  private void combine(
      List<List<Part>> lists,
      RowLocator.Located[] chosen,
      int array,
      int spare,
      int[] pattern,
      List<RowLocator.Located> found) {
    if (array == chosen.length) {
      long choice =
          selection.indexOf(Arrays.stream(chosen).mapToLong(RowLocator.Located::index).toArray());
      if (choice >= 0) {
        int[] used = new int[chosen.length];
        found.add(
            new RowLocator.Located(
                choice,
                Arrays.stream(pattern)
                    .map(i -> chosen[i].row()[used[i]++] + firstSymbols[i])
                    .toArray()));
      }
      return;
    }
    for (Part part : lists.get(array)) {
      int left = spare - part.misses() + lists.get(array).get(0).misses();
      if (left < 0) {
        break;
      }
      chosen[array] = part.located();
      combine(lists, chosen, array + 1, left, pattern, found);
    }
  }
}
