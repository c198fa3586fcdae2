package fpa.cli.option;

import fpa.core.InputException;
import fpa.core.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** A number, a range such as 7..13 or 7-13, or several of them between commas. */
@Internal
public record NumberList(String text, List<Span> spans) {
  /** One item. A number that was written out must be usable; a range may skip some. */
  record Span(int from, int to, boolean range) {}

  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d+)\\s*(?:\\.\\.|-|:)\\s*(\\d+)\\s*");

  public static final class Converter implements CommandLine.ITypeConverter<NumberList> {
    @Override
    public NumberList convert(String text) {
      return new NumberList(
          text, Arrays.stream(text.split(",", -1)).map(NumberList::span).toList());
    }
  }

  private static Span span(String item) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      return new Span(Numbers.parseInt(item), Numbers.parseInt(item), false);
    }
    Span span = new Span(Numbers.parseInt(range.group(1)), Numbers.parseInt(range.group(2)), true);
    if (span.from() > span.to()) {
      throw new TypeConversionException("the range " + item + " is empty");
    }
    return span;
  }

  public int first() {
    return spans.get(0).from();
  }

  public boolean isSingle() {
    return spans.size() == 1 && !spans.get(0).range();
  }

  /** The distinct numbers, increasing. Of a range only those that pass the test are kept. */
  public int[] values(String name, int min, int max, IntPredicate keptFromRange) {
    return spans.stream()
        .flatMapToInt(
            span ->
                IntStream.rangeClosed(
                        InputException.inRange(name, span.from(), min, max),
                        InputException.inRange(name, span.to(), min, max))
                    .filter(value -> !span.range() || keptFromRange.test(value)))
        .distinct()
        .sorted()
        .toArray();
  }
}
