package fpa.channel;

import fpa.array.Composition;
import fpa.distance.pack.Census;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The factors have places and symbols of their own, so each is decoded by itself and the misses add
 * up.
 */
record ProductBook(Composition composition, List<Codebook> factors) implements Codebook {
  @Override
  public BigInteger size() {
    return factors.stream().map(Codebook::size).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  @Override
  public BiConsumer<BigInteger, int[]> reader() {
    List<BiConsumer<BigInteger, int[]>> readers = factors.stream().map(Codebook::reader).toList();
    return (index, row) -> {
      for (int i = factors.size() - 1, end = row.length, first = composition.symbols();
          i >= 0;
          i--) {
        BigInteger[] digits = index.divideAndRemainder(factors.get(i).size());
        int[] part = new int[factors.get(i).composition().n()];
        readers.get(i).accept(digits[1], part);
        index = digits[0];
        end -= part.length;
        first -= factors.get(i).composition().symbols();
        for (int place = 0; place < part.length; place++) {
          row[end + place] = part[place] + first;
        }
      }
    };
  }

  @Override
  public boolean isComplete() {
    return factors.stream().allMatch(Codebook::isComplete);
  }

  @Override
  public double secondsForPass() {
    return factors.stream().mapToDouble(Codebook::secondsForPass).sum();
  }

  @Override
  public List<Nearest> nearest(List<BitSet> received) {
    List<Nearest> whole =
        new ArrayList<>(Collections.nCopies(received.size(), new Nearest(BigInteger.ZERO, 0)));
    int start = 0;
    int symbols = 0;
    for (Codebook factor : factors) {
      int first = start;
      int firstSymbol = symbols;
      List<Nearest> parts =
          factor.nearest(
              received.stream()
                  .map(word -> window(word, first, firstSymbol, factor.composition()))
                  .toList());
      for (int i = 0; i < parts.size(); i++) {
        BigInteger high = whole.get(i).index();
        BigInteger low = parts.get(i).index();
        whole.set(
            i,
            new Nearest(
                high == null || low == null ? null : high.multiply(factor.size()).add(low),
                whole.get(i).misses() + parts.get(i).misses()));
      }
      start += factor.composition().n();
      symbols += factor.composition().symbols();
    }
    return whole;
  }

  private BitSet window(BitSet word, int firstPlace, int firstSymbol, Composition part) {
    BitSet cells = new BitSet();
    for (int place = 0; place < part.n(); place++) {
      int from = (firstPlace + place) * composition.symbols() + firstSymbol;
      for (int cell = word.nextSetBit(from);
          cell >= 0 && cell < from + part.symbols();
          cell = word.nextSetBit(cell + 1)) {
        cells.set(place * part.symbols() + cell - from);
      }
    }
    return cells;
  }

  @Override
  public double seconds() {
    return factors.stream().mapToDouble(Codebook::seconds).sum();
  }

  @Override
  public long digest() {
    return factors.stream().mapToLong(Codebook::digest).reduce(0, Census::mix);
  }
}
