package fpa.cli;

import static java.util.Objects.requireNonNull;

import fpa.array.Shape;
import fpa.core.InputException;
import fpa.group.WordPacking;
import fpa.report.Report;
import fpa.storage.Outputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    description =
        "Search for a large array among the orbits of groups, for one cell or a range of them.",
    footer = {
      "  fpa search --n 12 --lambda 3 --d 6 --time 20s --out a.txt",
      "  fpa search --n 6 --lambda 1 --d 5 --exact --out b.txt",
      "  fpa search --n 6..12 --time 1h --out finds"
    })
final class SearchCommand extends JobCommand {
  @Option(
      names = "--n",
      order = 1,
      required = true,
      paramLabel = "N",
      converter = NumberList.Converter.class,
      description = "The length of a row. A range such as 6..12, or a list, makes a sweep.")
  @Nullable NumberList n;

  @Option(
      names = "--lambda",
      order = 2,
      paramLabel = "L",
      converter = NumberList.Converter.class,
      description = "How often a row holds each symbol (default: sweep all).")
  @Nullable NumberList lambda;

  @Option(
      names = "--symbols",
      order = 3,
      paramLabel = "M",
      description = "Only this number of symbols.")
  @Nullable Integer symbols;

  @Option(
      names = "--d",
      order = 4,
      paramLabel = "D",
      converter = NumberList.Converter.class,
      description = "The least distance between two rows (default: sweep all).")
  @Nullable NumberList d;

  @Option(
      names = "--out",
      order = 5,
      required = true,
      paramLabel = "PATH",
      description =
          "The file that always holds the best array so far; a name ending in .find gets generators"
              + " and orbits. For a sweep, a folder of finds.")
  String out = "";

  @Mixin final SearchOptions budget = new SearchOptions();

  @Option(
      names = {"--generator", "--generators"},
      order = 20,
      paramLabel = "G",
      split = ";",
      description =
          "Keep to the group of these symmetries and its subgroups. Each is PLACES or"
              + " PLACES|SYMBOLS, as cycles from 1 or images from 0.")
  List<String> generators = new ArrayList<>();

  @Option(
      names = "--extend",
      order = 21,
      paramLabel = "FILE",
      description = "Start from this array; for a sweep, from this folder of finds.")
  @Nullable String extend;

  @Option(
      names = "--exact",
      order = 22,
      description = "Go on to an exhaustive search, and say whether it finished.")
  boolean exact;

  @Override
  Report run(Engine engine, Outputs outputs) {
    NumberList lengths = requireNonNull(n);
    if (lengths.isSingle()
        && d != null
        && d.isSingle()
        && (lambda == null ? symbols != null : lambda.isSingle())) {
      int length = InputException.inRange("n", lengths.first(), 2, Shape.MAX_LENGTH);
      Shape shape =
          new Shape(
              length,
              lambda != null
                  ? lambda.first()
                  : length
                      / InputException.inRange("--symbols", requireNonNull(symbols), 2, length));
      if (symbols != null && shape.symbols() != symbols) {
        throw new InputException("--symbols " + symbols + " times lambda is not n = " + length);
      }
      return new CellSearch(this, engine, outputs).run(shape, d.first());
    }
    if (exact || !generators.isEmpty()) {
      throw new InputException(
          "--exact and --generator need one cell: give one each of --n, --lambda and --d");
    }
    int[] distances =
        d == null
            ? IntStream.rangeClosed(3, Long.SIZE).toArray()
            : d.values("d", 2, Long.SIZE, value -> true);
    return new RangeSearch(this, engine, outputs).run(shapes(lengths), distances);
  }

  private List<Shape> shapes(NumberList lengths) {
    int[] lambdas =
        lambda == null
            ? IntStream.rangeClosed(1, Long.SIZE).toArray()
            : lambda.values("lambda", 1, Long.SIZE, value -> true);
    return Arrays.stream(lengths.values("n, for a search,", 2, Long.SIZE, value -> true))
        .mapToObj(Shape::ofLength)
        .flatMap(List::stream)
        .filter(
            shape ->
                shape.symbols() >= 2
                    && WordPacking.fit(shape)
                    && Arrays.binarySearch(lambdas, shape.lambda()) >= 0
                    && (symbols == null || shape.symbols() == symbols))
        .toList();
  }
}
