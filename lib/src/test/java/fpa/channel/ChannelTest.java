package fpa.channel;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fpa.array.FrequencyArray;
import fpa.construct.Built;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Runner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTest {
  private static final List<String> SMALL =
      List.of(
          "all(n=5,lambda=1)",
          "all(n=6,lambda=2)",
          "all(n=6,lambda=3)",
          "hadamard(n=12)",
          "agl(q=9)",
          "hadamard(n=136)",
          "product(all(n=4,lambda=2),all(n=2,lambda=2),found(n=6,lambda=2,d=4,rows=15))",
          "found(n=12,lambda=3,d=6,rows=1320)");

  /** The plain twin of every decoder. */
  private static Codebook.Nearest byAllRows(List<int[]> rows, int m, BitSet cells) {
    int[] misses =
        rows.stream()
            .mapToInt(
                row ->
                    (int)
                        IntStream.range(0, row.length)
                            .filter(place -> !cells.get(place * m + row[place]))
                            .count())
            .toArray();
    int least = Arrays.stream(misses).min().orElseThrow();
    int[] best = IntStream.range(0, misses.length).filter(i -> misses[i] == least).toArray();
    return new Codebook.Nearest(best.length == 1 ? BigInteger.valueOf(best[0]) : null, least);
  }

  private static List<int[]> rows(FrequencyArray array) {
    return LongStream.range(0, array.size().longValueExact()).mapToObj(array::row).toList();
  }

  @Property(seed = "1", tries = 60)
  void everyDecoderFindsTheNearestRowOrTheTie(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    FrequencyArray array = Built.array(SMALL.get(random.nextInt(SMALL.size())));
    List<int[]> rows = rows(array);
    int m = array.composition().symbols();
    List<BitSet> received =
        IntStream.range(
                0,
                1
                    + random.nextInt(
                        Math.min(700, 2_000_000 / rows.size() / array.composition().n())))
            .mapToObj(
                i ->
                    new Powerline(
                            random.nextDouble(0.2),
                            random.nextDouble(0.3),
                            Math.pow(random.nextDouble(), 3))
                        .transmit(rows.get(random.nextInt(rows.size())), m, random))
            .toList();
    assertThat(Codebook.of(array).nearest(received))
        .isEqualTo(received.stream().map(cells -> byAllRows(rows, m, cells)).toList());
  }

  @Property(seed = "2", tries = 200)
  void everythingWithinTheGuaranteeIsCorrected(@ForAll long seed) {
    Random random = new Random(seed);
    FrequencyArray array = Built.array(SMALL.get(random.nextInt(SMALL.size())));
    int n = array.composition().n();
    int m = array.composition().symbols();
    int index = random.nextInt(array.size().intValueExact());
    int[] row = array.row(index);
    int jammed = random.nextInt((array.distance() - 1) / array.composition().lambda() + 1);
    int left = array.distance() - 1 - jammed * array.composition().lambda();
    int impulses = random.nextInt(left + 1);
    BitSet cells = new BitSet();
    IntStream.range(0, n).forEach(slot -> cells.set(slot * m + row[slot]));
    random.ints(left - impulses, 0, n * m).forEach(cells::flip);
    random
        .ints(jammed, 0, m)
        .forEach(
            frequency -> IntStream.range(0, n).forEach(slot -> cells.set(slot * m + frequency)));
    random.ints(impulses, 0, n).forEach(slot -> cells.set(slot * m, (slot + 1) * m));
    assertThat(Codebook.of(array).nearest(List.of(cells)).get(0).index()).isEqualTo(index);
  }

  private static List<String> encoded(Codec codec, byte[] message) throws IOException {
    List<String> lines = new ArrayList<>();
    codec.encode(
        new ByteArrayInputStream(message),
        row ->
            lines.add(
                Arrays.stream(row).mapToObj(String::valueOf).collect(Collectors.joining(" "))));
    return lines;
  }

  private static Codec.Decoded decode(Codec codec, List<String> lines, OutputStream out)
      throws IOException {
    return codec.decode(new StringReader(String.join("\r\n", lines)), out, RUNNER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "all(n=2,lambda=1);1",
        "hadamard(n=12);4",
        "pgl(q=7);8",
        "all(n=60,lambda=2);242",
        "product(all(n=30,lambda=1),mathieu(n=11));120"
      })
  void everyLengthSurvivesTheRoundTrip(String recipe, int bits) throws IOException {
    Codec codec = new Codec(Built.array(recipe));
    assertThat(codec.bitsPerRow()).isEqualTo(bits);
    Random random = new Random(bits);
    for (int length :
        IntStream.concat(IntStream.range(0, 35), IntStream.of(bits - 1, bits, 70, 1000))
            .toArray()) {
      byte[] message = new byte[length];
      if (length % 3 > 0) {
        random.nextBytes(message);
      }
      List<String> lines = encoded(codec, message);
      lines.set(0, lines.get(0).replaceFirst("\\d+", "?"));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      assertThat(decode(codec, lines, out))
          .isEqualTo(new Codec.Decoded((8 * length + 32) / bits + 1, 1, 0, List.of(), true));
      assertThat(out.toByteArray()).isEqualTo(message);
      if (lines.size() > 1) {
        assertThat(decode(codec, lines.subList(0, lines.size() - 1), out).intact()).isFalse();
      }
    }
  }

  @Test
  void aTieIsNamedByItsLine() throws IOException {
    Codec codec = new Codec(Built.array("all(n=4,lambda=1)"));
    List<String> lines = encoded(codec, new byte[] {-1, -1});
    lines.set(1, "0+1 0+1 2 3");
    lines.add(0, "# a comment");
    Codec.Decoded decoded = decode(codec, lines, new ByteArrayOutputStream());
    assertThat(decoded.failedLines()).containsExactly(3L);
    assertThat(decoded.intact()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 2",
        "0 1 2 3 0",
        "0 1 2 4",
        "0 1 2 3+",
        "0 1 2 +3",
        "0 1 ?+2 3",
        "0,1,2,3",
        "0 1 2 -3",
        "0 1 2 99999999999",
        "0 1 2 ３"
      })
  void aMalformedLineIsNamed(String line) {
    assertThatThrownBy(
            () ->
                decode(
                    new Codec(Built.array("all(n=4,lambda=1)")),
                    List.of("0 1 2 3", "", line),
                    new ByteArrayOutputStream()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("line 3");
  }

  /**
   * The exact rate sums over every row, every pattern of flips, and every set of jammed frequencies
   * and slots.
   */
  @Test
  void theSimulatedRateOfATinyCodeIsTheExactOne() {
    FrequencyArray array = Built.array("hadamard(n=4)");
    List<int[]> rows = rows(array);
    double exact = 0;
    for (int index = 0; index < rows.size(); index++) {
      for (int noise = 0; noise < 1 << 14; noise++) {
        BitSet cells = new BitSet();
        for (int cell = 0; cell < 8; cell++) {
          cells.set(
              cell,
              (rows.get(index)[cell / 2] == cell % 2) != ((noise >> cell & 1) == 1)
                  || (noise >> (8 + cell % 2) & 1) == 1
                  || (noise >> (10 + cell / 2) & 1) == 1);
        }
        double chance = 1;
        for (int bit = 0; bit < 14; bit++) {
          double p = bit < 8 ? 0.05 : bit < 10 ? 0.1 : 0.2;
          chance *= (noise >> bit & 1) == 1 ? p : 1 - p;
        }
        exact +=
            BigInteger.valueOf(index).equals(byAllRows(rows, 2, cells).index())
                ? 0
                : chance / rows.size();
      }
    }
    Powerline channel = new Powerline(0.1, 0.2, 0.05);
    ErrorRate simulated = channel.simulate(new Codec(array), 400_000, 1, RUNNER);
    assertThat(exact).isBetween(simulated.rate() - 0.002, simulated.rate() + 0.002);
    assertThat(channel.simulate(new Codec(array), 400_000, 1, Runner.inProcess(1)))
        .isEqualTo(simulated);
  }

  @ParameterizedTest
  @CsvSource({"0,0,0,0", "1,0,0,100", "0,1,0,100", "0,0,1,100"})
  void certainNoiseIsCertain(double narrowband, double impulse, double background, int errors) {
    assertThat(
            new Powerline(narrowband, impulse, background)
                .simulate(new Codec(Built.array("hadamard(n=8)")), 100, 1, RUNNER)
                .errors())
        .isEqualTo(errors);
  }

  @ParameterizedTest
  @CsvSource({"10,0", "10,1", "20,7", "20,20"})
  void eachEndOfTheIntervalLeavesItsTail(int words, int errors) {
    ErrorRate rate = new ErrorRate(words, errors);
    assertThat(errors == 0 ? rate.low() + 0.025 : binomial(words, errors, words, rate.low()))
        .isBetween(0.024999, 0.025001);
    assertThat(errors == words ? rate.high() - 0.975 : binomial(words, 0, errors, rate.high()))
        .isBetween(0.024999, 0.025001);
  }

  private static double binomial(int n, int from, int to, double p) {
    return IntStream.rangeClosed(from, to)
        .mapToDouble(
            k ->
                Counting.binomials(n, n)[k].doubleValue() * Math.pow(p, k) * Math.pow(1 - p, n - k))
        .sum();
  }
}
