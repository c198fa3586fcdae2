package fpa.group;

import fpa.core.Internal;
import java.util.Arrays;

/** Distinct packed words of one width, in the order that they were added. */
@Internal
public final class WordSet {
  private final int width;
  private long[] words;
  private int size;

  /** Open addressing over word numbers from 1. */
  private int[] slots = new int[32];

  public WordSet(int width) {
    this.width = width;
    this.words = new long[16 * width];
  }

  public static WordSet of(long[] words, int width) {
    WordSet set = new WordSet(width);
    for (int at = 0; at < words.length; at += width) {
      set.add(words, at);
    }
    return set;
  }

  public int size() {
    return size;
  }

  /** The words and some spare room, until the next is added. */
  public long[] storage() {
    return words;
  }

  public long[] toArray() {
    return Arrays.copyOf(words, size * width);
  }

  public boolean contains(long[] word, int at) {
    return slots[slot(word, at)] != 0;
  }

  /** The word's number, or −1. */
  public int indexOf(long[] word, int at) {
    return slots[slot(word, at)] - 1;
  }

  /** Returns whether the word is new. */
  public boolean add(long[] word, int at) {
    if (size * width == words.length) {
      words = Arrays.copyOf(words, 2 * words.length);
      slots = new int[4 * size];
      for (int index = 0; index < size; index++) {
        slots[slot(words, index * width)] = index + 1;
      }
    }
    int slot = slot(word, at);
    if (slots[slot] != 0) {
      return false;
    }
    for (int part = 0; part < width; part++) {
      words[size * width + part] = word[at + part];
    }
    slots[slot] = ++size;
    return true;
  }

  private int slot(long[] word, int at) {
    long hash = 0;
    for (int part = 0; part < width; part++) {
      hash ^= word[at + part];
      hash = (hash ^ (hash >>> 31)) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    while (slots[slot] != 0 && !holds((slots[slot] - 1) * width, word, at)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean holds(int own, long[] word, int at) {
    return words[own] == word[at]
        && (width == 1 || Arrays.equals(words, own, own + width, word, at, at + width));
  }
}
