package fpa.polynomial;

import fpa.field.Field;
import fpa.field.Polynomial;
import java.util.List;

/** The plain twin: evaluates a polynomial until two values collide. */
final class CandidateTest implements Completer {
  private final Field field;
  private final long[] seenIn;
  private long round;

  CandidateTest(Field field) {
    this.field = field;
    this.seenIn = new long[field.order()];
  }

  boolean permutes(int[] f) {
    round++;
    for (int x = 0; x < seenIn.length; x++) {
      int value = Polynomial.evaluate(field, f, x);
      if (seenIn[value] == round) {
        return false;
      }
      seenIn[value] = round;
    }
    return true;
  }

  /** Here the prefixes are whole polynomials. */
  @Override
  public void complete(List<int[]> prefixes, Finds finds) {
    for (int i = 0; i < prefixes.size(); i++) {
      if (permutes(prefixes.get(i))) {
        finds.add(i, prefixes.get(i));
      }
    }
  }
}
