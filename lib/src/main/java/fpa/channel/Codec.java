package fpa.channel;

import fpa.array.FrequencyArray;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Sends bytes as the rows of an array, and decodes received rows to the nearest. The nearest row is
 * the one that the fewest places rule out, so it is right whenever 2·errors + erasures &lt; d.
 */
public final class Codec {
  /** A received word has a bit for each place and symbol. */
  private static final int MAX_CELLS = 1 << 20;

  private static final int NAMED_FAILURES = 20;
  private static final int TASKS_AT_ONCE = 16;

  /**
   * What decoding came to.
   *
   * @param corrected the rows that were decoded, and not received exactly as they are
   * @param failed those with several nearest rows, or with one that carries no message; their bits
   *     are written as zeros
   * @param failedLines the lines of the first 20 of those
   * @param intact whether the message ends as it should and has its checksum
   */
  public record Decoded(
      long rows, long corrected, long failed, List<Long> failedLines, boolean intact) {}

  final Codebook book;

  /** Refuses an array of one row, which can carry nothing. */
  public Codec(FrequencyArray array) {
    if (array.size().equals(BigInteger.ONE)) {
      throw new InputException("the array has one row, so it can carry no message");
    }
    book = Codebook.of(array);
  }

  /** ⌊log2 M⌋ for M rows; but at most 62 for an array or factor other than {@code all}. */
  public int bitsPerRow() {
    return book.size().bitLength() - 1;
  }

  /**
   * Encodes a stream, and returns the number of rows. The action's array is reused.
   *
   * @throws IOException if the stream cannot be read
   */
  public long encode(InputStream message, Consumer<int[]> rows) throws IOException {
    BiConsumer<BigInteger, int[]> reader = book.reader();
    int[] row = new int[book.shape().n()];
    long[] count = {0};
    Framing.split(
        new BufferedInputStream(message, 1 << 16),
        bitsPerRow(),
        index -> {
          reader.accept(index, row);
          rows.accept(row);
          count[0]++;
        });
    return count[0];
  }

  /**
   * Refuses an array that is too large to decode.
   *
   * @hidden
   */
  @Internal
  public void requireDecodable() {
    book.requireDecodable();
    if ((long) book.shape().n() * book.shape().symbols() > MAX_CELLS) {
      throw new InputException("decoding is past the limit of 2^20 for n times m");
    }
  }

  /** Enough words to fill many tiles, in a few megabytes and a few seconds. */
  int wordsPerTask() {
    return (int)
        Math.max(
            32,
            Math.min(
                Math.min(8192, (1 << 25) / (book.shape().n() * book.shape().symbols())),
                10 / book.seconds()));
  }

  /**
   * Decodes a row from each line: at each place a symbol, {@code ?}, or symbols joined by {@code
   * +}.
   *
   * @throws InputException if the array is too large to decode, a line is malformed, or there is no
   *     row
   * @throws IOException if reading or writing fails
   */
  public Decoded decode(Reader received, OutputStream message, Runner runner) throws IOException {
    requireDecodable();
    ReceivedLines lines = new ReceivedLines(received, book.shape());
    Framing.Joiner joiner = new Framing.Joiner(message, bitsPerRow());
    List<Long> failedLines = new ArrayList<>();
    long rows = 0;
    long corrected = 0;
    long failed = 0;
    int batch = TASKS_AT_ONCE * wordsPerTask();
    for (List<ReceivedLines.Line> some = lines.next(batch);
        !some.isEmpty();
        some = lines.next(batch)) {
      rows += some.size();
      List<BigInteger> results = new ArrayList<>();
      runner.run(
          new Batch(book, some.stream().map(ReceivedLines.Line::cells).toList(), wordsPerTask()),
          each -> Collections.addAll(results, each));
      for (int i = 0; i < results.size(); i++) {
        BigInteger index = results.get(i).shiftRight(1);
        boolean carries = index.signum() >= 0 && index.bitLength() <= bitsPerRow();
        joiner.add(carries ? index : BigInteger.ZERO);
        corrected += carries && results.get(i).testBit(0) ? 1 : 0;
        if (!carries && ++failed <= NAMED_FAILURES) {
          failedLines.add(some.get(i).number());
        }
      }
    }
    if (rows == 0) {
      throw new InputException("there are no rows; even an empty message has some");
    }
    return new Decoded(rows, corrected, failed, List.copyOf(failedLines), joiner.finish());
  }

  /**
   * For each word, a task gives twice the nearest index, plus 1 unless the word is that row; or −1
   * for a tie.
   */
  private record Batch(Codebook book, List<BitSet> words, int perTask)
      implements Job<BigInteger[]> {
    @Override
    public String name() {
      return "decode";
    }

    @Override
    public long tasks() {
      return Counting.ceilDiv(words.size(), perTask);
    }

    /** One of many batches is no reason to start Spark. */
    @Override
    public double seconds() {
      return 0;
    }

    @Override
    public long resultBytes() {
      return perTask * (64L + book.size().bitLength() / Byte.SIZE);
    }

    @Override
    public BigInteger[] run(long task) {
      List<BitSet> own =
          words.subList((int) task * perTask, Math.min(words.size(), (int) (task + 1) * perTask));
      List<Codebook.Nearest> nearest = book.nearest(own);
      BigInteger[] results = new BigInteger[own.size()];
      for (int i = 0; i < results.length; i++) {
        BigInteger index = nearest.get(i).index();
        boolean exact =
            nearest.get(i).misses() == 0 && own.get(i).cardinality() == book.shape().n();
        results[i] =
            index == null
                ? BigInteger.ONE.negate()
                : index.shiftLeft(1).add(exact ? BigInteger.ZERO : BigInteger.ONE);
      }
      return results;
    }
  }
}
