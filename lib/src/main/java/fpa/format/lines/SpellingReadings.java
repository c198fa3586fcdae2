package fpa.format.lines;

import fpa.array.Doubt;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.input.Text;
import fpa.format.input.Tokens;
import fpa.format.lines.OtherReadings.Outcome;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Readings in which a token is not one symbol, but a word, a mask, a place or a stack of symbols.
 */
final class SpellingReadings extends PlainReading {
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,]?\\d*[eE]\\+?\\d\\d");

  SpellingReadings(PlainReading reading) {
    super(reading);
  }

  Optional<Outcome> lostZeros() {
    List<String> tokens = text.singleTokens().orElse(List.of());
    if (tokens.size() > 1
        && tokens.stream().anyMatch(ROUNDED.asMatchPredicate())
        && tokens.stream().allMatch(token -> Tokens.isNumber(token.replace(',', '.')))) {
      throw new InputException(
          file
              + " has numbers such as "
              + Text.shown(
                  tokens.stream().filter(ROUNDED.asMatchPredicate()).findFirst().orElseThrow())
              + ": a spreadsheet has rounded its words, so save them again as text");
    }
    if (tokens.size() < 2
        || !tokens.stream()
            .allMatch(
                token ->
                    Tokens.isDigits(token) && token.charAt(0) != '0' && token.length() < 100)) {
      return Optional.empty();
    }
    int longest = tokens.stream().mapToInt(String::length).max().orElseThrow();
    // Words of one length are a code as they stand, if they are one with zeros before them.
    boolean uneven = tokens.stream().anyMatch(token -> token.length() < longest);
    for (int n = longest; uneven && n <= 2 * longest && n > 2; n++) {
      SymbolTable padded = Respelling.padded(text, n).table();
      if (padded.isArray()
          || (n == longest
              && padded.mostlyAgrees()
              && !plain.isArray()
              && Tokens.agreement(padded.rows(), row -> row.stream().sorted().toList())
                  > Tokens.consistency(
                      tokens.stream().map(token -> Tokens.characters(List.of(token))).toList()))) {
        int line =
            lines
                .get(
                    Math.max(
                        0,
                        IntStream.range(0, tokens.size())
                            .filter(i -> tokens.get(i).length() < longest)
                            .findFirst()
                            .orElse(0)))
                .number();
        return doubt(
            Doubt.Reach.ANY_USE,
            line,
            "could be a string of "
                + n
                + " digits whose leading zeros a spreadsheet dropped, or a row as it stands",
            Remedy.of(
                Remedy.Kind.NAME_FORMAT_AND_LENGTH, LineFormat.PADDED.label(), n, plainFormat));
      }
    }
    return Optional.empty();
  }

  Optional<Outcome> squares() {
    if (!text.isWhole() || lines.size() < 3 || lines.get(0).tokens().size() < 2) {
      return Optional.empty();
    }
    if (lines.stream()
            .allMatch(
                line ->
                    line.tokens().size() == lines.size()
                        && line.tokens().stream()
                            .allMatch(token -> token.length() > 1 && token.length() < MAX_CELLS))
        && !new SymbolTable(lines.stream().map(TokenLines.Line::tokens).toList()).isNearlyArray()) {
      Respelling layers = Respelling.superimposed(text);
      if (layers.isStackOfSquares() && options.ingredient()) {
        return take(LineFormat.SUPERIMPOSED);
      }
      if (layers.rows().size() > lines.size() && layers.table().isNearlyArray()) {
        return either(
            Doubt.Reach.ANY_USE, LineFormat.SUPERIMPOSED, "a row of superimposed squares");
      }
    }
    Respelling stacked = Respelling.squares(text);
    // One band of squares is an array as it stands, and an ingredient's checker takes it so.
    if (stacked.rows().size() > lines.size()
        && stacked.isStackOfSquares()
        && lines.size() > stacked.rows().get(0).size()) {
      return options.ingredient() && !plain.isArray()
          ? take(LineFormat.SQUARES)
          : either(Doubt.Reach.ANY_USE, LineFormat.SQUARES, "rows of squares side by side");
    }
    return Optional.empty();
  }

  Optional<Outcome> wordsSideBySide() {
    Respelling words = Respelling.words(text);
    SymbolTable table = words.table();
    if (words.rows().size() <= lines.size()) {
      return Optional.empty();
    }
    boolean asStrings =
        table.length() > 2
            && table.mostlyAgrees()
            && table.isMostlyDistinct()
            && 4 * table.rows().stream().filter(row -> row.size() == table.length()).count()
                > 3L * table.rows().size()
            && (table.isNearlyArray() || !plain.isNearlyArray());
    List<String> tokens = lines.stream().flatMap(line -> line.tokens().stream()).toList();
    boolean asMasks =
        tokens.size() > 2
            && new HashSet<>(tokens).size() == tokens.size()
            && tokens.stream()
                .allMatch(token -> token.length() < 100 && Tokens.mask(token, 10).isPresent())
            && Tokens.agreement(tokens, token -> Tokens.mask(token, 10).orElseThrow().bitCount())
                == 1
            && (lines.size() == 1 || tokens.size() > 8);
    if (!(asStrings || asMasks)
        || (text.isWhole() && Respelling.squares(text).isStackOfSquares())) {
      return Optional.empty();
    }
    // Blanks also group the symbols of one long row, and commas do not.
    boolean couldBeGroups =
        lines.size() > 1
            && lines.stream().map(line -> line.tokens().size()).distinct().count() == 1
            && (Respelling.isGrouped(text) || text.isBetweenBlanks())
            && asStrings;
    return couldBeGroups
        ? either(Doubt.Reach.ANY_USE, LineFormat.WORDS, "several words side by side")
        : take(LineFormat.WORDS);
  }

  Optional<Outcome> hexadecimal() {
    List<String> tokens = text.singleTokens().orElse(List.of());
    List<BigInteger> masks =
        tokens.stream().flatMap(token -> Tokens.mask(token, 16).stream()).toList();
    boolean lettered =
        tokens.stream()
            .anyMatch(token -> !Tokens.isDigits(token) && Tokens.mask(token, 16).isPresent());
    if (masks.size() < Math.max(2, tokens.size() - 1)
        || plain.mostlyAgrees()
        || tokens.stream().allMatch(token -> token.matches("[01]+"))) {
      return Optional.empty();
    }
    double agreement = Tokens.agreement(masks, BigInteger::bitCount);
    boolean balanced =
        masks.stream().mapToInt(BigInteger::bitLength).max().orElseThrow()
            == 2 * masks.get(0).bitCount();
    return (lettered ? agreement > 0.5 : agreement == 1 && balanced && tokens.get(0).length() > 1)
        ? either(Doubt.Reach.ANY_USE, LineFormat.HEX, "a bit mask in hexadecimal")
        : Optional.empty();
  }

  Optional<Outcome> supports() {
    if (plain.rows().size() < 2
        || plain.mostlyAgrees()
        || plain.length() < 2
        || !plain.rows().stream()
            .allMatch(
                row ->
                    row.stream().allMatch(Tokens::isDigits)
                        && new HashSet<>(row).size() == row.size())) {
      return Optional.empty();
    }
    int places = plain.counts().size();
    return places > plain.length() + 1 || (places > plain.length() && plain.rows().size() > 2)
        ? either(
            Doubt.Reach.AS_ARRAY, LineFormat.SUPPORTS, "the places of the ones in a binary word")
        : Optional.empty();
  }
}
