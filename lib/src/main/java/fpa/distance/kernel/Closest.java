package fpa.distance.kernel;

import fpa.core.Internal;
import java.io.Serializable;

/**
 * The closest pair so far. Ties go to the least first row and then the least second row, so the
 * winner does not depend on the order of the work. Rows count from 0.
 */
@Internal
public final class Closest implements Serializable {
  int distance = Integer.MAX_VALUE;
  long first = Long.MAX_VALUE;
  long second = Long.MAX_VALUE;

  public void offer(int distance, long first, long second) {
    if (distance < this.distance
        || (distance == this.distance
            && (first < this.first || (first == this.first && second < this.second)))) {
      this.distance = distance;
      this.first = first;
      this.second = second;
    }
  }

  /** A start that takes only pairs within a distance. It names no pair until one is found. */
  public Closest within(int limit) {
    Closest copy = copy();
    copy.offer(limit, Long.MAX_VALUE, Long.MAX_VALUE);
    return copy;
  }

  public Closest copy() {
    Closest copy = new Closest();
    copy.offer(distance, first, second);
    return copy;
  }

  public int distance() {
    return distance;
  }

  public long first() {
    return first;
  }

  public long second() {
    return second;
  }
}
