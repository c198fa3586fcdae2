package fpa.channel;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.FrequencyArray;
import fpa.array.RowLocator;
import fpa.array.RowReader;
import fpa.construct.Built;
import fpa.group.Permutations;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The decoders of arrays that are too large to hold. */
class LargeArraysTest {
  /** A row with some places replaced by another symbol, by none, or by several. */
  private static long[] damaged(int[] row, int m, int errors, int erasures, Random random) {
    long[] masks = Arrays.stream(row).mapToLong(symbol -> 1L << symbol).toArray();
    int[] places = Permutations.random(row.length, random);
    for (int i = 0; i < Math.min(row.length, errors + erasures); i++) {
      long other = 1L << ((row[places[i]] + 1 + random.nextInt(m - 1)) % m);
      masks[places[i]] =
          i < errors ? other : random.nextBoolean() ? masks[places[i]] | other : -1L >>> -m;
    }
    return masks;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "all(n=6,lambda=2)",
        "alternating(n=6)",
        "checksum(n=9,lambda=3,d=4,q=3)",
        "coset(bch(q=3,n=9,d=4),lambda=3)",
        "singer(n=14,d=6)",
        "mathieu(n=11)",
        "extend(hadamard(n=8),symbols=2)",
        "pad(hadamard(n=8),lambda=5)",
        "split(hadamard(n=12),lambda=2)",
        "found(n=12,lambda=3,d=6,rows=1320)",
        "interleave(all(n=4,lambda=2),copies=2,outer=hadamard(n=8))",
        "partition(mofs(q=4,i=1),copies=2,outer=hadamard(n=8))",
        "partition(all(n=3,lambda=1),all(n=2,lambda=1),outer=words(counts=[3,2]))",
        "partition(all(n=2,lambda=2),hadamard(n=4),outer=constantweight(n=6,weight=2,d=3))",
        "partition(whole(all(n=3,lambda=1)),copies=3,outer=shifts(n=9,lambda=3),distance=2)",
        "transversal(whole(all(n=3,lambda=1)),copies=4,distance=3)",
        "transversal(mofs(q=3,i=1),copies=2,packing=[[0,1],[1,2],[2,0]])",
        "partwise(parts(all(n=3,lambda=1),size=[1,2]),copies=2)",
        "separable(n=4)"
      })
  void aLocatorFindsWhatAPassOverAllRowsFinds(String recipe) {
    FrequencyArray array = Built.array(recipe);
    RowReader reader = array.reader();
    int[][] rows = new int[array.size().intValueExact()][array.composition().n()];
    IntStream.range(0, rows.length).forEach(index -> reader.read(index, rows[index]));
    RowLocator locator = array.locator().orElseThrow();
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      long[] masks =
          damaged(
              rows[random.nextInt(rows.length)],
              array.composition().symbols(),
              random.nextInt(3),
              random.nextInt(4),
              random);
      int radius = random.nextInt(5);
      List<RowLocator.Located> found = locator.within(masks, radius);
      assertThat(found)
          .allSatisfy(each -> assertThat(each.row()).isEqualTo(rows[(int) each.index()]));
      assertThat(found.stream().mapToInt(each -> (int) each.index()).sorted().toArray())
          .isEqualTo(
              IntStream.range(0, rows.length)
                  .filter(
                      index ->
                          IntStream.range(0, masks.length)
                                  .filter(place -> (masks[place] >>> rows[index][place] & 1) == 0)
                                  .count()
                              <= radius)
                  .toArray());
    }
  }

  private static BitSet cells(long[] masks, int m) {
    BitSet cells = new BitSet();
    IntStream.range(0, masks.length * m)
        .filter(cell -> (masks[cell / m] >>> (cell % m) & 1) != 0)
        .forEach(cells::set);
    return cells;
  }

  private static void assertCorrectsUpToTheDistance(FrequencyArray array, Codebook book) {
    Random random = new Random(1);
    int m = array.composition().symbols();
    for (int errors = 0; 2 * errors < array.distance(); errors++) {
      long index = random.nextLong(book.size().longValueExact());
      BitSet word =
          cells(damaged(array.row(index), m, errors, array.distance() - 1 - 2 * errors, random), m);
      assertThat(book.nearest(List.of(word)))
          .containsExactly(new Codebook.Nearest(BigInteger.valueOf(index), errors));
    }
  }

  @ParameterizedTest
  @Tag("slow")
  @ValueSource(
      strings = {
        "mathieu(n=24)",
        "alternating(n=32)",
        "found(n=16,lambda=1,d=8,rows=44190720)",
        "checksum(n=24,lambda=8,d=3,q=3)",
        "partition(whole(mathieu(n=12)),copies=2,outer=hadamard(n=24))"
      })
  void aStructureCorrectsUpToTheDistance(String recipe) {
    FrequencyArray array = Built.array(recipe);
    assertThat(Codebook.of(array)).isInstanceOf(LocatedBook.class);
    assertCorrectsUpToTheDistance(array, Codebook.of(array));
  }

  @Test
  void soDoesAStreamOfSlices() {
    FrequencyArray array = Built.array("pgl(q=11)");
    assertCorrectsUpToTheDistance(array, new StreamedBook(array, 100));
  }

  @Test
  @Tag("slow")
  void aStreamedMessageComesBack() throws IOException {
    Codec codec = new Codec(Built.array("polynomials(q=29,degree=9)"));
    assertThat(codec.book).isInstanceOf(StreamedBook.class);
    byte[] message = new byte[200];
    new Random(1).nextBytes(message);
    StringBuilder lines = new StringBuilder();
    codec.encode(
        new ByteArrayInputStream(message),
        row ->
            lines.append(
                Arrays.stream(row)
                    .skip(1)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(" ", (row[0] + 1) % 29 + " ", "\n"))));
    ByteArrayOutputStream back = new ByteArrayOutputStream();
    assertThat(codec.decode(new StringReader(lines.toString()), back, RUNNER).intact()).isTrue();
    assertThat(back.toByteArray()).isEqualTo(message);
  }
}
