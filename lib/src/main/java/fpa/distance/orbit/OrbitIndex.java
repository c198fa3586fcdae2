package fpa.distance.orbit;

import fpa.core.Internal;
import fpa.distance.bucket.Cover;
import fpa.group.Permutations;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import java.util.List;

/**
 * Finds which of many orbits come close to a word, as {@link OrbitScan} does for one. The inner
 * images of the orbits' words are hashed by each set of places in a cover. A close pair agrees on
 * one of those sets, so an outer image of the word need only meet the entries in its buckets.
 */
@Internal
public final class OrbitIndex {
  /** Told of each close pair, perhaps several times. */
  public interface Listener {
    /** Takes the orbit's place in the list, and returns whether to stop. */
    boolean met(int orbit, int distance);
  }

  /** So many reads that do not wait for each other hide the memory's delay. */
  private static final int READS = 128;

  private final IndexPlan plan;
  private final SplitGroup group;
  private final WordPacking words;
  private final int width;
  private final int d;
  private final int sets;
  private final int buckets;
  private final long[] masks;

  /** The inner images of each orbit in turn. */
  private final long[] entries;

  /** For each set and each of its buckets, copies of the entries there and their orbits. */
  private final long[] sorted;

  private final short[] orbitOf;
  private final int[] starts;

  private final int block;
  private final int[] image;
  private final long[] images;
  private final int[] from;
  private final int[] to;
  private final int[] firstDistances;
  private double ticks;

  /** Takes a word from each orbit. */
  public OrbitIndex(IndexPlan plan, StabilizerChain chain, List<int[]> rows) {
    this.plan = plan;
    words = new WordPacking(plan.composition());
    width = words.width();
    group = new SplitGroup(words, chain, plan.points());
    d = plan.cover().distance() + 1;
    masks = masks(plan, words);
    sets = masks.length / width;
    buckets = plan.buckets();
    block = READS / sets + 1;
    image = new int[plan.composition().n()];
    images = new long[block * width];
    from = new int[block * sets];
    to = new int[block * sets];
    firstDistances = new int[block * sets];
    int count = rows.size() * group.innerCount();
    entries = new long[count * width];
    for (int entry = 0; entry < count; entry++) {
      group.innerImage(entry % group.innerCount(), rows.get(entry / group.innerCount()), image);
      words.pack(image, entries, entry * width);
    }
    sorted = new long[(sets * count + 1) * width];
    orbitOf = new short[sets * count];
    starts = new int[sets * buckets + 1];
    for (int set = 0; set < sets; set++) {
      sort(set, count);
    }
    starts[sets * buckets] = sets * count;
    ticks = plan.buildTicks();
  }

  private static long[] masks(IndexPlan plan, WordPacking words) {
    int allBits = 2 * Integer.highestOneBit(plan.composition().symbols() - 1) - 1;
    int units = plan.cover().units();
    return words.packAll(
        plan.cover().sets().stream()
            .map(
                set ->
                    Permutations.of(
                        plan.composition().n(),
                        place -> Cover.holds(set, units, place) ? allBits : 0))
            .toList());
  }

  /** A counting sort, which moves each start from its bucket's end down to its beginning. */
  private void sort(int set, int count) {
    int[] bucketOf = new int[count];
    for (int entry = 0; entry < count; entry++) {
      bucketOf[entry] = bucket(entries, entry * width, set);
      starts[bucketOf[entry]]++;
    }
    for (int bucket = set * buckets, end = set * count; bucket < (set + 1) * buckets; bucket++) {
      end += starts[bucket];
      starts[bucket] = end;
    }
    for (int entry = 0; entry < count; entry++) {
      int at = --starts[bucketOf[entry]];
      orbitOf[at] = (short) (entry / group.innerCount());
      for (int part = 0; part < width; part++) {
        sorted[at * width + part] = entries[entry * width + part];
      }
    }
  }

  private int bucket(long[] list, int at, int set) {
    long hash = mixed(list[at] & masks[set * width]);
    if (width > 1) {
      hash = mixed(hash ^ (list[at + 1] & masks[set * width + 1]));
      for (int part = 2; part < width; part++) {
        hash = mixed(hash ^ (list[at + part] & masks[set * width + part]));
      }
    }
    return set * buckets + (int) (((hash >>> 32) * buckets) >>> 32);
  }

  private static long mixed(long bits) {
    return (bits ^ (bits >>> 29)) * 0x9E3779B97F4A7C15L;
  }

  /** The first two longs are taken outside the loop, which is slow to enter. */
  private int distance(int entry, int at) {
    int distance = words.distance(sorted[entry * width], images[at]);
    if (width > 1) {
      distance += words.distance(sorted[entry * width + 1], images[at + 1]);
      for (int part = 2; part < width; part++) {
        distance += words.distance(sorted[entry * width + part], images[at + part]);
      }
    }
    return distance;
  }

  /** Reports the orbits that have a word closer than d, and says whether it was stopped. */
  public boolean search(int[] row, Listener listener) {
    for (int first = 0; first < group.outerCount(); first += block) {
      int count = Math.min(block, group.outerCount() - first);
      for (int query = 0; query < count; query++) {
        group.outerImage(first + query, row, image);
        words.pack(image, images, query * width);
        for (int set = 0; set < sets; set++) {
          from[query * sets + set] = bucket(images, query * width, set);
        }
      }
      fetch(count);
      for (int query = 0; query < count; query++) {
        if (compare(query, listener)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Reads where the buckets lie, and the first entry of each. */
  private void fetch(int count) {
    int met = 0;
    for (int read = 0; read < count * sets; read++) {
      to[read] = starts[from[read] + 1];
      from[read] = starts[from[read]];
      met += to[read] - from[read];
    }
    for (int query = 0; query < count; query++) {
      for (int read = query * sets; read < (query + 1) * sets; read++) {
        firstDistances[read] = distance(from[read], query * width);
      }
    }
    ticks += count * plan.queryTicks((double) met / count / sets);
  }

  private boolean compare(int query, Listener listener) {
    for (int read = query * sets; read < (query + 1) * sets; read++) {
      int end = to[read];
      for (int entry = from[read] + (firstDistances[read] < d ? 0 : 1); entry < end; entry++) {
        int distance = distance(entry, query * width);
        if (distance < d && listener.met(orbitOf[entry], distance)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The work since the last call, in units of about a nanosecond. */
  public long takeTicks() {
    long spent = (long) ticks;
    ticks = 0;
    return spent;
  }
}
