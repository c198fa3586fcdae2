package fpa.distance;

import fpa.core.KernelUse;
import java.util.SortedMap;
import java.util.TreeMap;

/** Merges the results of {@link ScanTask}s. */
final class Tally {
  final Closest closest = new Closest();
  final SortedMap<Integer, Long> distribution = new TreeMap<>();
  long tasks;
  KernelUse kernel = KernelUse.SCALAR;

  void add(long[] result) {
    closest.offer((int) result[0], result[1], result[2]);
    kernel = kernel.and(result[3]);
    for (int at = ScanTask.COUNTS_FROM; at < result.length; at++) {
      if (result[at] > 0) {
        distribution.merge(at - ScanTask.COUNTS_FROM, result[at], Math::addExact);
      }
    }
    tasks++;
  }
}
