package fpa.channel;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * A message as bits: its bytes, their CRC-32, a one, and zeros to the end of a row. So the length
 * needs no header, and lost or miscorrected rows show.
 */
final class Framing {
  private Framing() {}

  /** Cuts a message into numbers of so many bits. */
  static void split(InputStream message, int bits, Consumer<BigInteger> action) throws IOException {
    CRC32 checksum = new CRC32();
    // Eight rows take a whole number of bytes.
    byte[] bytes = message.readNBytes(bits);
    for (; bytes.length == bits; bytes = message.readNBytes(bits)) {
      checksum.update(bytes);
      cut(new BigInteger(1, bytes), Byte.SIZE, bits, action);
    }
    checksum.update(bytes);
    int used = Byte.SIZE * bytes.length + Integer.SIZE + 1;
    int rows = (used + bits - 1) / bits;
    cut(
        new BigInteger(1, bytes)
            .shiftLeft(Integer.SIZE)
            .add(BigInteger.valueOf(checksum.getValue()))
            .shiftLeft(1)
            .setBit(0)
            .shiftLeft(rows * bits - used),
        rows,
        bits,
        action);
  }

  private static void cut(BigInteger whole, int rows, int bits, Consumer<BigInteger> action) {
    BigInteger mask = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    for (int row = rows - 1; row >= 0; row--) {
      action.accept(whole.shiftRight(row * bits).and(mask));
    }
  }

  /** Joins numbers to a message again. It holds back the last bits, which may be the trailer. */
  static final class Joiner {
    private final OutputStream out;
    private final int bits;
    private final CRC32 checksum = new CRC32();
    private BigInteger held = BigInteger.ZERO;
    private int length;

    Joiner(OutputStream out, int bits) {
      this.out = out;
      this.bits = bits;
    }

    void add(BigInteger number) throws IOException {
      held = held.shiftLeft(bits).or(number);
      length += bits;
      int spare = (length - bits - Integer.SIZE) / Byte.SIZE;
      if (spare >= Long.SIZE) {
        release(spare);
      }
    }

    private void release(int count) throws IOException {
      length -= Byte.SIZE * count;
      BigInteger top = held.shiftRight(length);
      held = held.subtract(top.shiftLeft(length));
      // A leading one keeps the zero bytes.
      byte[] bytes = top.setBit(Byte.SIZE * count).toByteArray();
      checksum.update(bytes, 1, count);
      out.write(bytes, 1, count);
    }

    /**
     * Writes the rest, and says whether the trailer is there and right. Without one it writes every
     * whole byte.
     */
    boolean finish() throws IOException {
      int zeros = held.getLowestSetBit();
      int body = length - zeros - 1 - Integer.SIZE;
      if (zeros < 0 || zeros >= bits || body < 0 || body % Byte.SIZE != 0) {
        release(length / Byte.SIZE);
        return false;
      }
      release(body / Byte.SIZE);
      return held.shiftRight(zeros + 1).longValueExact() == checksum.getValue();
    }
  }
}
