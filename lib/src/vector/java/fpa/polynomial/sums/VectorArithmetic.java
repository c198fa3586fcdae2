package fpa.polynomial.sums;

import fpa.core.AlignedWords;
import fpa.core.Internal;
import fpa.field.Field;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Arithmetic modulo a prime on the widest vectors of this processor. Residues are floats between
 * about −p/2 and p/2. Every sum stays a whole number below 2^23, so nothing is rounded.
 */
@Internal
public final class VectorArithmetic implements LaneArithmetic {
  private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  /** Adding this and taking it away rounds to a whole number. */
  private static final float ROUNDER = 3 << 22;

  /** A float holds 24 marks exactly: those of x and −x, for twelve x. */
  private static final int POINTS = 12;

  private float[] memory = new float[0];

  /** x^k is at x·terms + k. */
  private float[] powers = new float[0];

  private float[] residues = new float[0];
  private int terms;
  private int p;

  public VectorArithmetic() {}

  private static int at(int register) {
    return AlignedWords.FLOAT_START + register * LANES;
  }

  @Override
  public void solve(Field field, Program program, int[] stems, int lanes, Roots roots) {
    if (p != field.order() || terms <= program.mostTerms()) {
      p = field.order();
      terms = program.mostTerms() + 1;
      residues = new float[p];
      for (int x = 0; x < p; x++) {
        residues[x] = 2 * x < p ? x : x - p;
      }
      powers = new float[p * terms];
      for (int i = 0; i < powers.length; i++) {
        powers[i] = residues[field.power(i / terms, i % terms)];
      }
    }
    int marks = at(program.registers());
    memory = AlignedWords.floats(marks + LANES);
    load(program, stems);
    for (int[] step : program.steps()) {
      sum(memory, step, p);
    }
    int[][] polynomials = program.polynomials();
    for (int from = 0; from <= p / 2; from += POINTS) {
      for (int lane = 0; lane < lanes; lane += 2 * WIDTH) {
        mark(polynomials[0], lane, from, Math.min(from + POINTS, p / 2 + 1), marks);
      }
      report(polynomials, lanes, from, marks, roots);
    }
  }

  private void load(Program program, int[] stems) {
    int inputs = program.inputs();
    for (int i : program.used()) {
      for (int lane = 0; lane < LANES; lane++) {
        memory[at(i) + lane] = residues[stems[lane * inputs + i]];
      }
    }
    for (int i = 0; i < program.constants().length; i++) {
      FloatVector constant = FloatVector.broadcast(SPECIES, residues[program.constants()[i]]);
      for (int lane = 0; lane < LANES; lane += WIDTH) {
        constant.intoArray(memory, at(inputs + i) + lane);
      }
    }
  }

  private static void sum(float[] memory, int[] step, float p) {
    float inverse = 1 / p;
    for (int lane = 0; lane != LANES; lane += 4 * WIDTH) {
      FloatVector a = FloatVector.zero(SPECIES);
      FloatVector b = a;
      FloatVector c = a;
      FloatVector d = a;
      for (int i = 1; i != step.length; i += 2) {
        int x = at(step[i]) + lane;
        int y = at(step[i + 1]) + lane;
        a =
            a.add(
                FloatVector.fromArray(SPECIES, memory, x)
                    .mul(FloatVector.fromArray(SPECIES, memory, y)));
        b =
            b.add(
                FloatVector.fromArray(SPECIES, memory, x + WIDTH)
                    .mul(FloatVector.fromArray(SPECIES, memory, y + WIDTH)));
        c =
            c.add(
                FloatVector.fromArray(SPECIES, memory, x + 2 * WIDTH)
                    .mul(FloatVector.fromArray(SPECIES, memory, y + 2 * WIDTH)));
        d =
            d.add(
                FloatVector.fromArray(SPECIES, memory, x + 3 * WIDTH)
                    .mul(FloatVector.fromArray(SPECIES, memory, y + 3 * WIDTH)));
      }
      int target = at(step[0]) + lane;
      a.sub(a.mul(inverse).add(ROUNDER).sub(ROUNDER).mul(p)).intoArray(memory, target);
      b.sub(b.mul(inverse).add(ROUNDER).sub(ROUNDER).mul(p)).intoArray(memory, target + WIDTH);
      c.sub(c.mul(inverse).add(ROUNDER).sub(ROUNDER).mul(p)).intoArray(memory, target + 2 * WIDTH);
      d.sub(d.mul(inverse).add(ROUNDER).sub(ROUNDER).mul(p)).intoArray(memory, target + 3 * WIDTH);
    }
  }

  /** Marks the roots among ±x, for from ≤ x &lt; to, by the even and the odd part of f. */
  private void mark(int[] f, int lane, int from, int to, int marks) {
    float[] memory = this.memory;
    float[] powers = this.powers;
    FloatVector prime = FloatVector.broadcast(SPECIES, (float) p);
    FloatVector inverse = FloatVector.broadcast(SPECIES, 1f / p);
    FloatVector rounder = FloatVector.broadcast(SPECIES, ROUNDER);
    FloatVector first = FloatVector.zero(SPECIES);
    FloatVector second = first;
    FloatVector bit = FloatVector.broadcast(SPECIES, 1f);
    for (int x = from; x != to; x++) {
      // The terms join a and c in turn, as the two change places.
      FloatVector a = FloatVector.zero(SPECIES);
      FloatVector b = a;
      FloatVector c = a;
      FloatVector d = a;
      for (int k = f.length - 1; k != -1; k--) {
        FloatVector power = FloatVector.broadcast(SPECIES, powers[x * terms + k]);
        int y = at(f[k]) + lane;
        FloatVector e = c.add(FloatVector.fromArray(SPECIES, memory, y).mul(power));
        FloatVector g = d.add(FloatVector.fromArray(SPECIES, memory, y + WIDTH).mul(power));
        c = a;
        d = b;
        a = e;
        b = g;
      }
      FloatVector u = a.add(c);
      FloatVector v = b.add(d);
      first =
          first.blend(first.add(bit), u.mul(inverse).add(rounder).sub(rounder).mul(prime).eq(u));
      second =
          second.blend(second.add(bit), v.mul(inverse).add(rounder).sub(rounder).mul(prime).eq(v));
      bit = bit.add(bit);
      u = a.sub(c);
      v = b.sub(d);
      first =
          first.blend(first.add(bit), u.mul(inverse).add(rounder).sub(rounder).mul(prime).eq(u));
      second =
          second.blend(second.add(bit), v.mul(inverse).add(rounder).sub(rounder).mul(prime).eq(v));
      bit = bit.add(bit);
    }
    first.intoArray(memory, marks + lane);
    second.intoArray(memory, marks + lane + WIDTH);
  }

  private void report(int[][] polynomials, int lanes, int from, int marks, Roots roots) {
    for (int start = 0; start < lanes; start += 64) {
      // Gathered without a branch, since which lanes have a root cannot be predicted.
      long marked = 0;
      for (int i = Math.min(64, lanes - start) - 1; i >= 0; i--) {
        marked = marked << 1 | -Float.floatToRawIntBits(memory[marks + start + i]) >>> 31;
      }
      for (; marked != 0; marked &= marked - 1) {
        int lane = start + Long.numberOfTrailingZeros(marked);
        for (int bits = (int) memory[marks + lane]; bits != 0; bits &= bits - 1) {
          int bit = Integer.numberOfTrailingZeros(bits);
          int x = from + bit / 2;
          int root = x + (bit & 1) * (p - 2 * x);
          if (root < p && restVanish(polynomials, lane, root)) {
            roots.add(lane, root);
          }
        }
      }
    }
  }

  private boolean restVanish(int[][] polynomials, int lane, int x) {
    for (int i = 1; i < polynomials.length; i++) {
      int[] f = polynomials[i];
      float value = 0;
      for (int k = 0; k != f.length; k++) {
        value += memory[at(f[k]) + lane] * powers[x * terms + k];
      }
      if ((value * (1f / p) + ROUNDER - ROUNDER) * p != value) {
        return false;
      }
    }
    return true;
  }
}
