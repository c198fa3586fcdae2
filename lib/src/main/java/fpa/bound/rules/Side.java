package fpa.bound.rules;

import fpa.core.Internal;
import java.math.BigInteger;

/** A side of a cell. */
@Internal
public enum Side {
  LOWER,
  UPPER;

  public boolean isBetter(BigInteger bound, BigInteger known) {
    return this == LOWER ? bound.compareTo(known) > 0 : bound.compareTo(known) < 0;
  }
}
