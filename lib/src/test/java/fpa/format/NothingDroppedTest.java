package fpa.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Span;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for all the stored forms. */
class NothingDroppedTest {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_.])\\d+(\\.\\d+)?");

  /**
   * A permutation is the same without a cycle of one point, or a fixed point that ends its images.
   */
  private static final Pattern FIXED_POINT =
      Pattern.compile("(?<=Permutation\\(\\[0, 1,) 2]|[(\\[{]\\d+,?[)\\]}]");

  private static Reading open(String text, ReadOptions options) {
    return new ArrayReader().open("a", new ByteArrayInputStream(text.getBytes(UTF_8)), options);
  }

  private static String result(String text) {
    try {
      Reading reading = open(text, ReadOptions.AUTO);
      return reading.how()
          + Arrays.deepToString(reading.table().rows())
          + reading.source().spellings()
          + Arrays.deepToString(reading.source().symmetries().toArray());
    } catch (InputException refusal) {
      return "refused";
    }
  }

  static Stream<Arguments> printedValues() throws IOException {
    return ArrayReaderTest.cases("printed.txt").stream()
        .map(each -> each.split(" -> |\n", 3))
        .filter(parts -> !parts[1].startsWith("!"))
        .map(parts -> Arguments.of(parts[0], parts[2]));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("printedValues")
  void everyNumberCountsOrIsReportedAsPassedOver(String name, String text) {
    Reading reading = open(text, ReadOptions.AUTO);
    String notes =
        reading.notes().stream()
                .map(Reading.Note::text)
                .filter(note -> note.startsWith("passed over"))
                .collect(Collectors.joining())
            + ";";
    String before = result(text);
    for (MatchResult number : NUMBER.matcher(text).results().toList()) {
      long line = text.substring(0, number.end()).lines().count();
      boolean reported =
          reading.skipped().contains(line)
              || Arrays.stream(notes.split(";"))
                  .anyMatch(
                      note ->
                          note.endsWith(" in line " + line)
                              && Pattern.compile("'[^']*(" + number.group() + "[^']*|\\.\\.\\.)'")
                                  .matcher(note)
                                  .find());
      // GF(2) has one element besides 0, which is each of its own powers.
      if (!reported
          && !text.startsWith("Z(2)^", number.start() - 5)
          && !FIXED_POINT
              .matcher(text)
              .region(Math.max(0, number.start() - 1), text.length())
              .useTransparentBounds(true)
              .lookingAt()) {
        assertThat(
                Stream.of("", new BigDecimal(number.group()).add(BigDecimal.ONE).toString(), "97"))
            .as("%s: %s in line %d of%n%s%s", name, number.group(), line, text, notes)
            .noneMatch(
                other ->
                    !other.equals(number.group())
                        && result(
                                text.substring(0, number.start())
                                    + other
                                    + text.substring(number.end()))
                            .equals(before));
      }
    }
  }

  static Stream<Arguments> refusals() throws IOException {
    return ArrayReaderTest.cases().stream()
        .map(each -> each.split(" -> |\n", 3))
        .filter(parts -> parts[1].startsWith("!"))
        .map(parts -> Arguments.of(parts[0], parts[2]));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refusals")
  void theOptionThatARefusalNamesIsAccepted(String name, String text) {
    InputException refusal =
        catchThrowableOfType(InputException.class, () -> open(text, ReadOptions.AUTO).table());
    assertThat(refusal).hasMessageNotContaining("'<'");
    for (ReadOptions advised :
        refusal.remedy().map(NothingDroppedTest::options).orElse(List.of())) {
      assertThatCode(() -> open(text, advised).table())
          .as("%s with %s:%n%s%s", name, advised, text, refusal)
          .doesNotThrowAnyException();
    }
  }

  /** The first choice of a remedy, where it leaves nothing for the user to fill in. */
  private static List<ReadOptions> options(Remedy remedy) {
    List<String> values = remedy.values();
    if (values.isEmpty() || values.contains("FIRST-LAST") || values.contains("N")) {
      return List.of();
    }
    String first = values.get(0);
    return List.of(
        switch (remedy.kind()) {
          case NAME_FORMAT -> ReadOptions.AUTO.withFormat(first);
          case NAME_FORMAT_AND_LENGTH ->
              new ReadOptions(first, Integer.parseInt(values.get(1)), -1, null, null, false);
          case SKIP_LINE, SKIP_OR_KEEP_LINE ->
              new ReadOptions("auto", 0, Integer.parseInt(first), null, null, false);

          case CHOOSE_COLUMNS ->
              new ReadOptions("auto", 0, -1, null, null, false, null, Span.parse(first), 0);
          case CHOOSE_LINES ->
              new ReadOptions("auto", 0, -1, null, null, false, Span.parse(first), null, 0);
          default -> ReadOptions.AUTO.withArray("1");
        });
  }

  @Test
  void aLineThatHoldsAWholeRowIsNotToBeSkipped() {
    InputException refusal =
        catchThrowableOfType(
            InputException.class,
            () ->
                open("7 0 0 1 1\n0 1 0 1\n0 1 1 0\n1 0 0 1\n", ReadOptions.AUTO.withFormat("plain"))
                    .table());
    assertThat(refusal).hasMessageContaining("line 1 ");
    assertThat(refusal.remedy()).isEmpty();
  }
}
