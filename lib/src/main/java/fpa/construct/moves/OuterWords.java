package fpa.construct.moves;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The binary words of one weight along which two arrays are woven, at each distance from 3.
 *
 * @param bits at least the logarithm of their number, or −∞ where there are none
 * @param witness what shows them, or nothing for the codes of {@link WeightCodes}
 * @param <W> a witness
 */
record OuterWords<W>(
    IntToDoubleFunction bits, IntFunction<BigInteger> size, IntFunction<List<W>> witness) {
  static <W> OuterWords<W> of(SizesByDistance<W> code) {
    return new OuterWords<>(code::bits, code::size, d -> List.of(code.witness(d)));
  }
}
