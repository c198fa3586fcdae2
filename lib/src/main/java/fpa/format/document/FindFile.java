package fpa.format.document;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.core.RefutedException;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Location;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.group.Find;
import fpa.group.FindRows;
import fpa.group.Generators;
import fpa.group.SplitGroup;
import fpa.group.StabilizerChain;
import fpa.group.WordPacking;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The stored form of a find, as docs/formats.md gives it. Version 2 is for words of over 64 bits,
 * version 3 for more rows than can be listed, and version 4 for unequal counts.
 */
@Internal
public final class FindFile {
  public static final String MAGIC = "fpa find ";
  private static final List<String> VERSIONS = List.of(MAGIC + 1, MAGIC + 2, MAGIC + 3, MAGIC + 4);
  public static final int MAX_GENERATORS = 64;
  private static final Pattern CLAIM =
      Pattern.compile(
          "n=(\\d{1,9}) (?:lambda=(?=\\d+ )|counts=(?=\\d+,))(\\d{1,9}(?:,\\d{1,9}){0,63})"
              + " d=(\\d{1,9}) rows=(\\d{1,18})");

  private final WordPacking words;
  private final List<Find.Layer> layers = new ArrayList<>();
  private List<int[]> generators = new ArrayList<>();
  private LongStream.Builder representatives = LongStream.builder();

  private FindFile(Composition composition) {
    this.words = new WordPacking(composition);
  }

  /** The second line of a find, less its number of rows. */
  public static String claim(Composition composition, int d) {
    return "n="
        + composition.n()
        + (composition.hasEqualCounts() ? " lambda=" : " counts=")
        + composition.lambdaOrCounts()
        + " d="
        + d
        + " rows=";
  }

  public static String print(Find find) {
    Composition composition = find.composition();
    WordPacking words = new WordPacking(composition);
    StringBuilder text =
        new StringBuilder(
            VERSIONS.get(
                    !composition.hasEqualCounts()
                        ? 3
                        : find.isLarge() ? 2 : words.width() == 1 ? 0 : 1)
                + "\n"
                + claim(composition, find.d())
                + find.rows()
                + "\n");
    for (Find.Layer layer : find.layers()) {
      text.append("group\n");
      layer
          .generators()
          .forEach(
              generator -> text.append(Generators.print(generator, composition.n())).append('\n'));
      int[] row = new int[composition.n()];
      for (int at = 0; at < layer.representatives().length; at += words.width()) {
        words.unpack(layer.representatives(), at, row);
        for (int place = 0; place < row.length; place++) {
          if (hasDigits(composition)) {
            text.append(Character.forDigit(row[place], Character.MAX_RADIX));
          } else {
            text.append(place == 0 ? "" : " ").append(row[place]);
          }
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  private static boolean hasDigits(Composition composition) {
    return composition.symbols() <= Character.MAX_RADIX;
  }

  public static Find read(Location file) {
    return parse(file.name(), Text.read(file));
  }

  public static Find parse(String name, String text) {
    List<String> lines = text.lines().toList();
    int[] numbers = IntStream.range(0, lines.size()).filter(i -> counts(lines.get(i))).toArray();
    if (numbers.length < 2 || !VERSIONS.contains(normal(lines.get(numbers[0])))) {
      throw new InputException(
          name
              + " is no find, or is from a later release: this one reads those that start '"
              + String.join("' or '", VERSIONS)
              + "'");
    }
    int at = 1;
    try {
      Matcher claim = CLAIM.matcher(normal(lines.get(numbers[at])));
      if (!claim.matches()) {
        throw new InputException(
            "expected n=N lambda=L d=D rows=R, or counts=C0,C1,... in place of lambda");
      }
      Composition composition = Composition.parse(Integer.parseInt(claim.group(1)), claim.group(2));
      int d = Integer.parseInt(claim.group(3));
      composition.requireDistance(d);
      long rows = Long.parseLong(claim.group(4));
      if (rows < 1 || rows > Find.MAX_ROWS) {
        throw new InputException("rows must be from 1 to 2^44, but is " + rows);
      }
      FindFile reader = new FindFile(composition);
      for (at = 2; at < numbers.length; at++) {
        reader.take(normal(lines.get(numbers[at])));
      }
      reader.endLayer();
      Find find = new Find(composition, d, rows, List.copyOf(reader.layers));
      at = 1;
      if (find.isLarge()) {
        requireOneGroup(find);
      }
      return find;
    } catch (InputException e) {
      throw new InputException(name + ": line " + (numbers[at] + 1) + ": " + e.getMessage(), e);
    }
  }

  private static void requireOneGroup(Find find) {
    if (find.layers().size() != 1 || find.orbits() > Find.MAX_LARGE_ORBITS) {
      throw new InputException(
          "a find of over "
              + Find.MAX_LISTED_ROWS
              + " rows must have one group, with 1 to "
              + Find.MAX_LARGE_ORBITS
              + " orbits");
    }
    StabilizerChain unused = SplitGroup.chain(find.composition(), find.symmetries());
  }

  private static boolean counts(String line) {
    return !normal(line).isEmpty() && !line.strip().startsWith("#");
  }

  private static String normal(String line) {
    return line.replace('\u001A', ' ').strip().replaceAll("\\s+", " ");
  }

  private void take(String line) {
    Composition composition = words.composition();
    if (line.equals("group")) {
      endLayer();
    } else if (line.contains("|")) {
      InputException.inRange("the number of generators", generators.size() + 1L, 1, MAX_GENERATORS);
      generators.add(Generators.parse(line, composition));
    } else {
      int[] row =
          hasDigits(composition)
              ? line.chars()
                  .map(digit -> digit < 128 ? Character.digit(digit, Character.MAX_RADIX) : -1)
                  .toArray()
              : Arrays.stream(line.split(" "))
                  .mapToInt(number -> number.matches("[0-9]{1,2}") ? Integer.parseInt(number) : -1)
                  .toArray();
      if (!Arrays.equals(Arrays.stream(row).sorted().toArray(), composition.firstWord())) {
        throw new InputException(
            Text.shown(line)
                + " is not 'group', a generator, or "
                + composition.n()
                + (hasDigits(composition) ? " digits with " : " numbers with ")
                + (composition.hasEqualCounts()
                    ? composition.lambda() + " of each symbol"
                    : "the counts " + composition));
      }
      Arrays.stream(words.packAll(List.of(row))).forEach(representatives);
    }
  }

  private void endLayer() {
    long[] packed = representatives.build().toArray();
    if (packed.length > 0) {
      layers.add(new Find.Layer(List.copyOf(generators), packed));
    }
    generators = new ArrayList<>();
    representatives = LongStream.builder();
  }

  /** Lists the orbits. */
  public static FindRows rows(String name, Find find) {
    try {
      return new FindRows(name, find);
    } catch (RefutedException e) {
      throw new RefutedException(name + ": " + e.getMessage());
    }
  }

  /** The reader in the list of formats. */
  public static final class Format implements FormatReader {
    @Override
    public String name() {
      return "find";
    }

    @Override
    public boolean recognizes(Input input) {
      return input.headLines().stream()
          .filter(FindFile::counts)
          .findFirst()
          .map(line -> normal(line).startsWith(MAGIC))
          .orElse(false);
    }

    @Override
    public Reading read(Input input) throws IOException {
      Find find = parse(input.name(), input.text());
      return new Reading(
          rows(input.name(), find), "a find, the orbits of " + find.orbits() + " representatives");
    }
  }
}
