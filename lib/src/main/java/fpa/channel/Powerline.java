package fpa.channel;

import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Job;
import fpa.core.Runner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The powerline channel. A row is sent as n time slots on m frequencies, and the receiver sees
 * which cells are on. The decoder is right whenever flips + impulses + λ·(jammed frequencies) &lt;
 * d.
 *
 * @param narrowband the chance that a frequency is on throughout a row
 * @param impulse the chance that a slot is on at all frequencies
 * @param background the chance that a cell is flipped, before the other two
 */
public record Powerline(double narrowband, double impulse, double background) {
  /** Refuses a probability outside 0…1. */
  public Powerline {
    requireChance("narrowband", narrowband);
    requireChance("impulse", impulse);
    requireChance("background", background);
  }

  private static void requireChance(String name, double chance) {
    if (!(chance >= 0 && chance <= 1)) {
      throw new InputException(
          "the probability of " + name + " noise must be between 0 and 1, but is " + chance);
    }
  }

  /**
   * Sends so many rows, drawn from all of the array's, and decodes them. A seed gives the same
   * count on every runner.
   *
   * @throws InputException if the array is too large to decode
   */
  public ErrorRate simulate(Codec codec, long words, long seed, Runner runner) {
    if (words < 1) {
      throw new InputException("the number of words must be at least 1, but is " + words);
    }
    codec.requireComplete();
    long[] errors = {0};
    runner.run(
        new Trials(narrowband, impulse, background, codec.book, words, codec.wordsPerTask(), seed),
        result -> errors[0] += result[0]);
    return new ErrorRate(words, errors[0]);
  }

  BitSet transmit(int[] row, int m, SplittableRandom random) {
    BitSet cells = new BitSet(row.length * m);
    for (int slot = 0; slot < row.length; slot++) {
      cells.set(slot * m + row[slot]);
    }
    forEachStruck(row.length * m, background, random, cells::flip);
    forEachStruck(
        m,
        narrowband,
        random,
        frequency ->
            IntStream.range(0, row.length).forEach(slot -> cells.set(slot * m + frequency)));
    forEachStruck(row.length, impulse, random, slot -> cells.set(slot * m, (slot + 1) * m));
    return cells;
  }

  /** The gaps between independent events are geometric. */
  private static void forEachStruck(
      int count, double chance, SplittableRandom random, IntConsumer action) {
    double spared = StrictMath.log1p(-chance);
    for (double at = 0; chance > 0 && at < count; at++) {
      at += Math.floor(StrictMath.log1p(-random.nextDouble()) / spared);
      if (at < count) {
        action.accept((int) at);
      }
    }
  }

  private record Trials(
      double narrowband,
      double impulse,
      double background,
      Codebook book,
      long words,
      int perTask,
      long seed)
      implements Job<long[]> {
    @Override
    public String name() {
      return "simulate";
    }

    @Override
    public String cut() {
      return words
          + " words, "
          + perTask
          + " to a task, of rows with digest "
          + Long.toHexString(book.digest());
    }

    @Override
    public long tasks() {
      return Counting.ceilDiv(words, perTask);
    }

    @Override
    public double seconds() {
      return words * book.seconds();
    }

    @Override
    public long[] run(long task) {
      SplittableRandom random =
          new SplittableRandom(new SplittableRandom(seed).nextLong() + task).split();
      BiConsumer<BigInteger, int[]> reader = book.reader();
      Powerline channel = new Powerline(narrowband, impulse, background);
      BigInteger size = book.size();
      int[] row = new int[book.composition().n()];
      List<BigInteger> sent = new ArrayList<>();
      List<BitSet> received = new ArrayList<>();
      while (sent.size() < Math.min(perTask, words - task * perTask)) {
        BigInteger index = draw(size, random);
        reader.accept(index, row);
        sent.add(index);
        received.add(channel.transmit(row, book.composition().symbols(), random));
      }
      List<Codebook.Nearest> nearest = book.nearest(received);
      return new long[] {
        IntStream.range(0, sent.size())
            .filter(i -> !sent.get(i).equals(nearest.get(i).index()))
            .count()
      };
    }

    private static BigInteger draw(BigInteger size, SplittableRandom random) {
      byte[] bytes = new byte[size.bitLength() / Byte.SIZE + 1];
      BigInteger index;
      do {
        random.nextBytes(bytes);
        index = new BigInteger(1, bytes).shiftRight(Byte.SIZE * bytes.length - size.bitLength());
      } while (index.compareTo(size) >= 0);
      return index;
    }
  }
}
