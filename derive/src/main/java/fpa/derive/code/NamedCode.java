package fpa.derive.code;

import fpa.code.CodeFamilies;
import fpa.code.LinearCode;
import fpa.field.Field;
import java.util.Optional;

/** A code and the recipe that gives it. */
record NamedCode(LinearCode code, String recipe) {
  static NamedCode reedSolomon(Field field, int n, int k) {
    return new NamedCode(
        CodeFamilies.reedSolomon(field, n, k),
        "reedsolomon(q=" + field.order() + ",n=" + n + ",k=" + k + ")");
  }

  static NamedCode bch(Field field, int n, int d) {
    return new NamedCode(
        CodeFamilies.bch(field, n, d), "bch(q=" + field.order() + ",n=" + n + ",d=" + d + ")");
  }

  NamedCode shortened() {
    return new NamedCode(code.shortened(code.length() - 1), oneShorter("shortened"));
  }

  NamedCode punctured() {
    return new NamedCode(code.punctured(code.length() - 1), oneShorter("punctured"));
  }

  private String oneShorter(String name) {
    String start =
        recipe.startsWith(name)
            ? recipe.substring(0, recipe.lastIndexOf(','))
            : name + "(" + recipe;
    return start + ",n=" + (code.length() - 1) + ")";
  }

  NamedCode extended() {
    return new NamedCode(code.extended(), "extended(" + recipe + ")");
  }

  NamedCode lengthened(NamedCode subcode, NamedCode tail) {
    return new NamedCode(
        code.lengthened(subcode.code, tail.code),
        "lengthened(" + recipe + ",subcode=" + subcode.recipe + ",tail=" + tail.recipe + ")");
  }

  Optional<NamedCode> scaledToSumZero() {
    return code.sumsToZero()
        ? Optional.of(this)
        : code.scaledToSumZero().map(scaled -> new NamedCode(scaled, "zerosum(" + recipe + ")"));
  }
}
