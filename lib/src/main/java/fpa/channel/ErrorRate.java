package fpa.channel;

import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The words that were sent, and those that were decoded wrongly or tied. */
public record ErrorRate(long words, long errors) {
  private static final double TAIL = 0.025;

  public double rate() {
    return (double) errors / (double) words;
  }

  /** The lower end of Clopper and Pearson's exact interval of 95%. */
  public double low() {
    return errors == 0 ? 0 : chanceWithTail(errors, TAIL);
  }

  /** Its upper end. */
  public double high() {
    return errors == words ? 1 : chanceWithTail(errors + 1, 1 - TAIL);
  }

  /** The p at which so many errors or more have the given probability. */
  private double chanceWithTail(long least, double tail) {
    double below = 0;
    double above = 1;
    while (above - below > 1e-12 * above) {
      double middle = (below + above) / 2;
      if (RegularizedBeta.value(middle, (double) least, (double) (words - least + 1)) < tail) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return above;
  }
}
