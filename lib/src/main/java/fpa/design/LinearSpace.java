package fpa.design;

import fpa.array.Composition;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.field.Field;
import java.io.Serializable;
import java.util.Arrays;

/**
 * GF(q)^k. A vector is numbered by its coordinates in base q, the first being the most significant.
 */
record LinearSpace(Field field, int dimension) implements Serializable {
  LinearSpace {
    InputException.inRange("the dimension", dimension, 1, 16);
    if (Counting.saturatedPower(field.order(), dimension) > Composition.MAX_LENGTH) {
      throw new InputException(
          field.order()
              + "^"
              + dimension
              + " is past the limit of "
              + Composition.MAX_LENGTH
              + " on the length of a row");
    }
  }

  int size() {
    return (int) Counting.saturatedPower(field.order(), dimension);
  }

  /** The number of lines through the origin. */
  int directions() {
    return (size() - 1) / (field.order() - 1);
  }

  /** The vectors whose first nonzero coordinate is 1, in increasing order. */
  int direction(int index) {
    int lead = 1;
    for (; index >= lead; lead *= field.order()) {
      index -= lead;
    }
    return lead + index;
  }

  /** The dot product of a vector with each vector in turn. */
  int[] products(int vector) {
    int q = field.order();
    int[] values = new int[size()];
    for (int filled = 1; filled < values.length; filled *= q, vector /= q) {
      for (int at = filled; at < filled * q; at++) {
        values[at] = field.add(values[at % filled], field.multiply(vector % q, at / filled));
      }
    }
    return values;
  }

  int number(int[] coordinates) {
    return Arrays.stream(coordinates)
        .map(field::element)
        .reduce(0, (vector, c) -> vector * field.order() + c);
  }
}
