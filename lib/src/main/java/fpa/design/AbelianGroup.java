package fpa.design;

import fpa.core.Counting;
import fpa.core.Internal;
import fpa.field.Field;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A product of cyclic groups. An element is a number whose lowest digit belongs to the first. */
@Internal
public record AbelianGroup(List<Integer> moduli) implements Serializable {
  static AbelianGroup of(Field field) {
    return new AbelianGroup(Collections.nCopies(field.degree(), field.characteristic()));
  }

  public int order() {
    int order = 1;
    for (int modulus : moduli) {
      order *= modulus;
    }
    return order;
  }

  int add(int a, int b) {
    return combine(a, 1, b);
  }

  int subtract(int a, int b) {
    return combine(a, -1, b);
  }

  private int combine(int a, int sign, int b) {
    int result = 0;
    int unit = 1;
    for (int modulus : moduli) {
      result += unit * Math.floorMod(a / unit + sign * (b / unit), modulus);
      unit *= modulus;
    }
    return result;
  }

  /** A quotient of an order that divides this one's. Each factor gives as much of it as it can. */
  public AbelianGroup quotient(int order) {
    List<Integer> factors = new ArrayList<>();
    for (int modulus : moduli) {
      factors.add(Counting.gcd(modulus, order));
      order /= Counting.gcd(modulus, order);
    }
    return new AbelianGroup(factors);
  }

  /** The image of an element in such a quotient. */
  int project(int a, AbelianGroup quotient) {
    int result = 0;
    for (int i = 0, unit = 1;
        i < moduli.size();
        a /= moduli.get(i), unit *= quotient.moduli.get(i), i++) {
      result += unit * (a % quotient.moduli.get(i));
    }
    return result;
  }

  /** Without its factors of order 1. */
  AbelianGroup trimmed() {
    return new AbelianGroup(moduli.stream().filter(modulus -> modulus > 1).toList());
  }
}
