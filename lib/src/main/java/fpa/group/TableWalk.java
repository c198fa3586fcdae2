package fpa.group;

/** The walk for words of one long: each image is a generator's table applied to an earlier one. */
final class TableWalk extends OrbitWalk {
  private static final int IMAGE_TICKS = 5;

  private final WordPacking words;
  private final Action action;
  private final int[] parents;
  private final int[] steps;
  private final long[] images;

  TableWalk(WordPacking words, Group group) {
    super(words);
    this.words = words;
    this.action = new Action(words, group.generators());
    this.parents = group.parents();
    this.steps = group.steps();
    this.images = new long[group.order()];
  }

  /** The representative is the least word, as a signed number. */
  @Override
  public int size(long[] packed, int at, int d, boolean onlyLeast) {
    long word = packed[at];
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
        ticks += (long) IMAGE_TICKS * element;
        return 0;
      }
    }
    ticks += (long) IMAGE_TICKS * images.length;
    least[0] = smallest;
    return images.length / fixing;
  }

  @Override
  public long[] orbit(long[] word, int at) {
    return size(word, at, 0, false) == images.length
        ? images.clone()
        : WordSet.of(images, 1).toArray();
  }
}
