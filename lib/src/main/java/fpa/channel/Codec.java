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
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Sends bytes as the rows of an array, and decodes received rows to the nearest. The nearest row is
 * the one that the fewest places rule out, so it is right whenever 2·errors + erasures &lt; d. Past
 * 2^28 entries, most arrays give no row for a word outside that bound.
 */
public final class Codec {
  /** A received word has a bit for each place and symbol. */
  private static final int MAX_CELLS = 1 << 20;

  private static final int NAMED_FAILURES = 20;
  private static final int TASKS_AT_ONCE = 16;
  private static final int LOCATED_BATCH = 8192;

  /**
   * What decoding came to.
   *
   * @param corrected the rows that were decoded, and not received exactly as they are
   * @param failed those with no one nearest row, or with one that carries no message; their bits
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
    int[] row = new int[book.composition().n()];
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
   * Whether {@link #decode} takes the array.
   *
   * @hidden
   */
  @Internal
  public boolean isDecodable() {
    return (long) book.composition().n() * book.composition().symbols() <= MAX_CELLS;
  }

  /**
   * Refuses an array whose received words would be too large.
   *
   * @hidden
   */
  @Internal
  public void requireDecodable() {
    if (!isDecodable()) {
      throw new InputException("decoding is past the limit of 2^20 for n times m");
    }
  }

  /**
   * Refuses an array whose nearest row cannot always be found, as a simulation needs.
   *
   * @hidden
   */
  @Internal
  public void requireComplete() {
    requireDecodable();
    if (!book.isComplete()) {
      throw new InputException(
          "a simulation finds the nearest of all "
              + book.size()
              + " rows, which is past the limit of 2^28 entries; only all and product have such"
              + " decoders of their own");
    }
  }

  /**
   * Roughly the seconds of one core that decoding so many rows takes.
   *
   * @hidden
   */
  @Internal
  public double decodingSeconds(long rows) {
    return (double) rows * book.seconds()
        + (double) Counting.ceilDiv(rows, wordsPerTask()) * book.secondsForPass();
  }

  /**
   * Enough words to fill many tiles, in a few megabytes and a few seconds unless they share a long
   * pass.
   */
  int wordsPerTask() {
    int most =
        (int)
            Math.min(
                8192, (1 << 25) / ((long) book.composition().n() * book.composition().symbols()));
    double seconds =
        book instanceof LocatedBook ? 0 : book.secondsForPass() > 0 ? Double.POSITIVE_INFINITY : 10;
    return (int) Math.max(32, Math.min(most, seconds / book.seconds()));
  }

  /**
   * Decodes a row from each line: at each place a symbol, {@code ?}, or symbols joined by {@code
   * +}.
   *
   * @throws InputException if n times m is past 2^20, a line is malformed, or there is no row
   * @throws IOException if reading or writing fails
   */
  public Decoded decode(Reader received, OutputStream message, Runner runner) throws IOException {
    requireDecodable();
    ReceivedLines lines = new ReceivedLines(received, book.composition());
    Framing.Joiner joiner = new Framing.Joiner(message, bitsPerRow());
    List<Long> failedLines = new ArrayList<>();
    long rows = 0;
    long corrected = 0;
    long failed = 0;
    // Executors build the tables of a structure once for each batch.
    int batch = book instanceof LocatedBook ? LOCATED_BATCH : TASKS_AT_ONCE * wordsPerTask();
    for (List<ReceivedLines.Line> some = lines.next(batch);
        !some.isEmpty();
        some = lines.next(batch)) {
      rows += some.size();
      List<Codebook.Nearest> results =
          nearest(some.stream().map(ReceivedLines.Line::cells).toList(), runner);
      for (int i = 0; i < results.size(); i++) {
        BigInteger index = results.get(i).index();
        boolean carries = index != null && index.bitLength() <= bitsPerRow();
        joiner.add(index != null && carries ? index : BigInteger.ZERO);
        corrected +=
            carries
                    && (results.get(i).misses() > 0
                        || some.get(i).cells().cardinality() > book.composition().n())
                ? 1
                : 0;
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

  private List<Codebook.Nearest> nearest(List<BitSet> words, Runner runner) {
    List<Codebook.Nearest> nearest =
        new ArrayList<>(Collections.nCopies(words.size(), Codebook.Nearest.NONE));
    int[] next = {0};
    runner.run(
        new Batch(book, words, wordsPerTask(), decodingSeconds(words.size())),
        results -> {
          for (int at = 0; at < results.length; at += 2) {
            nearest.set(
                next[0],
                nearest
                    .get(next[0])
                    .or(
                        new Codebook.Nearest(
                            results[at].signum() < 0 ? null : results[at],
                            results[at + 1].intValue())));
            next[0] = (next[0] + 1) % words.size();
          }
        });
    return nearest;
  }

  /**
   * A task takes some words and one slice. For each word it gives the nearest index, or −1, and its
   * misses.
   */
  private record Batch(Codebook book, List<BitSet> words, int perTask, double estimate)
      implements Job<BigInteger[]> {
    @Override
    public String name() {
      return "decode";
    }

    private long groups() {
      return Counting.ceilDiv(words.size(), perTask);
    }

    @Override
    public long tasks() {
      return groups() * book.slices();
    }

    /** One of many short batches is no reason to start Spark. */
    @Override
    public double seconds() {
      return book.secondsForPass() > 0 ? estimate : 0;
    }

    @Override
    public long resultBytes() {
      return Math.min(perTask, words.size()) * (128L + book.size().bitLength() / Byte.SIZE);
    }

    @Override
    public BigInteger[] run(long task) {
      int first = (int) (task % groups()) * perTask;
      return book
          .nearest(words.subList(first, Math.min(words.size(), first + perTask)), task / groups())
          .stream()
          .flatMap(
              each ->
                  Stream.of(
                      Objects.requireNonNullElse(each.index(), BigInteger.ONE.negate()),
                      BigInteger.valueOf(each.misses())))
          .toArray(BigInteger[]::new);
    }
  }
}
