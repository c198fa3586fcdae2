package fpa.format.input;

import fpa.core.Internal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the rows of a reading look like, by which text that the reading leaves out is judged. */
@Internal
public final class RowLikeness {
  /** The identity permutation, as a word. */
  public static final Pattern IDENTITY =
      Pattern.compile("(?i)e|id|i|identity|\\\\?(epsilon|varepsilon|iota)|[\u03B5\u03F5\u03B9]");

  /** Words by which a listing says that it is not the whole array. */
  private static final Pattern OMISSION =
      Pattern.compile(
          "(?i)\\betc\\b|\\bso on\\b|\\bomitted\\b|\\btruncated\\b|\\bmore"
              + " (rows|words|codewords)\\b|^\\W*+(and|plus|with|together"
              + " with)\\b.{0,40}\\b(shifts|complements|images|rotations|reverses|translates)\\b");

  private static final Pattern PUNCTUATION = Pattern.compile("^[^=:]*+[=:]++(?=.)|[.:]++$");
  private static final int SAMPLE = 500;

  private final Set<String> tokens = new HashSet<>();
  private final Set<Integer> characters = new HashSet<>();
  private final int width;

  /** The length of a row that is written as one string. */
  private final int length;

  private final boolean permutations;
  private final int maskWeight;

  /** From the tokens of some rows, with no labels. */
  public RowLikeness(List<List<String>> all) {
    List<List<String>> rows = all.subList(0, Math.min(SAMPLE, all.size()));
    rows.forEach(tokens::addAll);
    width = Tokens.commonest(rows, List::size);
    boolean strings = width == 1 || tokens.size() > 2 * width;
    int longest =
        Tokens.commonest(rows, row -> row.stream().mapToInt(String::length).max().orElse(0));
    length = strings && longest > 2 ? longest : longest == 1 ? width : 0;
    tokens.stream()
        .filter(token -> length < 3 || longest == 1 || token.length() == length)
        .forEach(token -> token.chars().forEach(characters::add));
    permutations = strings ? characters.size() == length : tokens.size() == width;
    List<Integer> weights =
        tokens.stream()
            .flatMap(token -> Tokens.mask(token, 10).stream())
            .map(BigInteger::bitCount)
            .distinct()
            .toList();
    maskWeight = width == 1 && weights.size() == 1 && weights.get(0) > 2 ? weights.get(0) : -1;
  }

  /** The word that a line starts with, less its digits, if it labels something. */
  public static String label(String line) {
    List<String> found = Prose.tokens(line);
    return found.size() > 2 && Prose.hasWord(found.get(0))
        ? found.get(0).replaceAll("\\d", "")
        : "";
  }

  /** Whether the text holds a row, or most of one, or says that rows are missing. */
  public boolean isIn(String text) {
    List<String> found =
        Prose.tokens(text).stream()
            .map(
                token -> tokens.contains(token) ? token : PUNCTUATION.matcher(token).replaceAll(""))
            .toList();
    // More than half a row, but no fewer symbols than a title's parameters unless rows are that
    // short.
    int enough = Math.min(Math.max(2, width - 1), Math.max(4, width / 2 + 1));
    int run = 0;
    int alike = 0;
    for (String token : found) {
      run = tokens.contains(token) ? run + 1 : 0;
      alike += run > 0 ? 1 : 0;
      if ((width > 1 && run >= enough) || isWholeRow(token)) {
        return true;
      }
    }
    long unlabelled =
        Prose.tokens(text).stream()
            .filter(token -> tokens.contains(token) || Prose.isEntry(token))
            .count();
    return (width > 3
            && unlabelled >= width - 1
            && found.size() <= width + 3
            && !text.contains("="))
        || (width > 2
            && 2 * alike > width
            && Math.abs(found.size() - width) <= 1
            && !text.contains("=")
            && 2 * alike > found.size())
        || (permutations
            && !found.isEmpty()
            && found.size() <= 2
            && IDENTITY.matcher(found.get(found.size() - 1)).matches()
            && (found.size() == 1 || !Prose.hasWord(found.get(0))))
        || OMISSION.matcher(text).find();
  }

  private boolean isWholeRow(String token) {
    return (length > 2
            && token.length() > 2
            && Math.abs(token.length() - length) <= 1
            && 3 * token.chars().filter(characters::contains).count() >= 2L * token.length())
        || Tokens.mask(token, 10)
            .filter(mask -> mask.bitCount() == maskWeight && mask.bitLength() > 9)
            .isPresent();
  }
}
