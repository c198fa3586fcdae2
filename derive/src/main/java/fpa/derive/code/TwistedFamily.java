package fpa.derive.code;

import fpa.code.CodeFamilies;
import fpa.code.Echelon;
import fpa.code.TwistedFactors;
import fpa.core.Counting;
import fpa.field.Field;
import fpa.field.Polynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The quasi-twisted codes of so many blocks, from which searches draw.
 *
 * @param border the places after the blocks, which a shift leaves alone
 * @param factors those of x^block − twist
 */
record TwistedFamily(
    Field field, int block, int blocks, int border, int twist, List<Polynomial> factors) {
  /**
   * Those with this many blocks and no border. Twists that differ by a block-th power are alike.
   */
  static List<TwistedFamily> of(Field field, int block, int blocks) {
    int classes = Counting.gcd(block, field.order() - 1);
    List<TwistedFamily> families = new ArrayList<>();
    for (int power : Counting.divisors(classes)) {
      int twist = power == classes ? 1 : field.power(field.generator(), power);
      families.add(
          new TwistedFamily(
              field, block, blocks, 0, twist, TwistedFactors.of(field, block, twist)));
    }
    return families;
  }

  /** A shift keeps a code with a border only if the twist is 1. */
  TwistedFamily bordered(int places) {
    return new TwistedFamily(field, block, blocks, places, twist, factors);
  }

  int length() {
    return block * blocks + border;
  }

  /** Some of the factors. With several blocks, the best codes have most of a block's dimension. */
  BitSet chooseFactors(Random random) {
    BitSet chosen = new BitSet();
    double share = random.nextDouble() * (blocks == 1 ? 1 : random.nextDouble());
    IntStream.range(0, factors.size())
        .filter(i -> random.nextDouble() < share)
        .forEach(chosen::set);
    return chosen;
  }

  /** The dimension of the constacyclic code that some factors generate. */
  int dimension(BitSet chosen) {
    return block - chosen.stream().map(i -> factors.get(i).degree()).sum();
  }

  /**
   * The product of some factors in one block, a random multiple of it in each later block, and a
   * random border.
   */
  int[] row(BitSet chosen, int firstBlock, Random random) {
    Polynomial generator =
        chosen.stream().mapToObj(factors::get).reduce(Polynomial.of(field, 1), Polynomial::times);
    int[] row = new int[length()];
    for (int at = firstBlock; at < blocks; at++) {
      int[] entries =
          (at == firstBlock
                  ? generator
                  : generator.times(Polynomial.of(field, entries(dimension(chosen), random))))
              .coefficients();
      System.arraycopy(entries, 0, row, at * block, entries.length);
    }
    System.arraycopy(entries(border, random), 0, row, blocks * block, border);
    return row;
  }

  /** A random row that is constant on each block. */
  int[] constantRow(Random random) {
    int[] values = entries(blocks + border, random);
    return IntStream.range(0, length())
        .map(place -> values[place < blocks * block ? place / block : place - blocks * (block - 1)])
        .toArray();
  }

  private int[] entries(int count, Random random) {
    return IntStream.range(0, count).map(i -> random.nextInt(field.order())).toArray();
  }

  /** The span of some rows and their shifts. */
  Echelon span(List<int[]> rows) {
    return Echelon.of(field, CodeFamilies.shifts(field, block, twist, rows));
  }

  String recipe(List<int[]> rows, boolean dual) {
    return (dual ? "dualtwisted" : "twisted")
        + "(q="
        + field.order()
        + ",block="
        + block
        + (twist == 1 ? "" : ",twist=" + twist)
        + ",generator="
        + Arrays.deepToString(rows.toArray()).replace(" ", "")
        + ")";
  }
}
