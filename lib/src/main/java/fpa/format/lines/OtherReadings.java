package fpa.format.lines;

import fpa.array.Doubt;
import fpa.field.ElementNotation;
import fpa.format.input.Span;
import fpa.format.input.Tokens;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sets the reading of a row to a line against the other ways that its lines could be meant. One of
 * those is taken only if it accounts for everything and the first cannot be right. Where two could
 * be right, there is a doubt.
 */
final class OtherReadings {

  /** What to do instead of reading a row to a line. */
  sealed interface Outcome {}

  /** Read it as the options say. */
  record Take(LineFormat format, @Nullable Span columns) implements Outcome {}

  record Ambiguous(Doubt doubt) implements Outcome {}

  /** A line is a row, whatever the other readings would say. */
  record Confirmed() implements Outcome {}

  private OtherReadings() {}

  /** Nothing, if a line is a row. */
  static Optional<Outcome> judge(PlainReading reading) {
    TokenLines text = reading.text;
    SymbolTable plain = reading.plain;
    List<TokenLines.Line> lines = reading.lines;
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    SpellingReadings spelling = new SpellingReadings(reading);
    ColumnReadings columns = new ColumnReadings(reading);
    LineReadings rows = new LineReadings(reading);
    // The characters of a field element are not symbols.
    boolean elements =
        !Respelling.isGrouped(text)
            && lines.stream()
                .flatMap(line -> line.tokens().stream())
                .anyMatch(
                    token ->
                        token.length() > 1
                            && !Tokens.isNumber(token)
                            && ElementNotation.isEvident(token));
    Optional<Outcome> outcome =
        text.table()
            .flatMap(table -> new TableReadings(reading, table).columnsOfSymbols())
            .or(() -> reading.totals(plain))
            .or(rows::numberedHeader)
            .or(spelling::lostZeros)
            .or(
                () ->
                    elements ? Optional.empty() : spelling.squares().or(spelling::wordsSideBySide))
            .or(columns::fixedWord)
            .or(rows::repeatedHeader);
    // Columns that are joined into one string can agree by chance.
    if (outcome.isEmpty()
        && !elements
        && plain.isNearlyArray()
        && plain.length() > lines.get(0).tokens().size()
        && (text.hasHeader() || !plain.isArray())) {
      outcome = columns.columnOfWords();
    }
    if (outcome.isPresent() || plain.isNearlyArray()) {
      return outcome;
    }
    if (lines.size() == 1) {
      return rows.singleRow();
    }
    return (elements ? Optional.<Outcome>empty() : columns.columnOfWords())
        .or(spelling::hexadecimal)
        .or(
            () ->
                plain.hasArrayAsColumns()
                    ? Optional.empty()
                    : columns
                        .otherColumns()
                        .or(spelling::supports)
                        .or(rows::wrapped)
                        .or(rows::noArray));
  }
}
