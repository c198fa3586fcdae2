package fpa.group;

import fpa.core.Internal;
import java.util.Arrays;

/** Distinct packed words, in the order that they were added. */
@Internal
public final class WordSet {
  private long[] words = new long[16];
  private int size;

  /** Open addressing over word numbers from 1. */
  private int[] slots = new int[32];

  public static WordSet of(long[] words) {
    WordSet set = new WordSet();
    Arrays.stream(words).forEach(set::add);
    return set;
  }

  public int size() {
    return size;
  }

  public long get(int index) {
    return words[index];
  }

  public long[] toArray() {
    return Arrays.copyOf(words, size);
  }

  public boolean contains(long word) {
    return slots[slot(word)] != 0;
  }

  /** Returns whether the word is new. */
  public boolean add(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size);
      slots = new int[4 * size];
      for (int index = 0; index < size; index++) {
        slots[slot(words[index])] = index + 1;
      }
    }
    int slot = slot(word);
    if (slots[slot] != 0) {
      return false;
    }
    words[size] = word;
    slots[slot] = ++size;
    return true;
  }

  private int slot(long word) {
    int slot =
        (int)
            (((word ^ (word >>> 31)) * 0x9E3779B97F4A7C15L)
                >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0 && words[slots[slot] - 1] != word) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
