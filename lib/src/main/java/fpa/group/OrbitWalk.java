package fpa.group;

import fpa.core.Internal;

/**
 * The images of one word at a time under every element of a group, with one table walk for each.
 */
@Internal
public final class OrbitWalk {
  private final WordPacking words;
  private final Action action;
  private final int[] parents;
  private final int[] steps;
  private final long[] images;
  private long least;
  private long walked;

  public OrbitWalk(WordPacking words, Group group) {
    this.words = words;
    this.action = new Action(words, group.generators());
    this.parents = group.parents();
    this.steps = group.steps();
    this.images = new long[group.order()];
  }

  /**
   * The size of a word's orbit, or 0 if two of its words are closer than d. Symmetries keep
   * distances, so it is enough to compare the word with each image.
   *
   * @param onlyLeast whether to give 0 too for a word that is not its orbit's {@link #least()}
   */
  public int size(long word, int d, boolean onlyLeast) {
    images[0] = word;
    long smallest = word;
    int fixing = 1;
    for (int element = 1; element < images.length; element++) {
      long image = action.apply(steps[element], images[parents[element]]);
      images[element] = image;
      smallest = Math.min(smallest, image);
      if (image == word) {
        fixing++;
      } else if (words.distance(word, image) < d || (onlyLeast && image < word)) {
        walked += element;
        return 0;
      }
    }
    walked += images.length;
    least = smallest;
    return images.length / fixing;
  }

  /** The representative of the orbit last measured: its least word, as a signed number. */
  public long least() {
    return least;
  }

  /** The distinct words of an orbit. */
  public long[] orbit(long word) {
    return size(word, 0, false) == images.length ? images.clone() : WordSet.of(images).toArray();
  }

  /** How many images were computed since the last call. */
  public long takeWalked() {
    long count = walked;
    walked = 0;
    return count;
  }
}
