package fpa.audit;

import fpa.core.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A whole number in a table, which a spreadsheet may have rounded.
 *
 * @param slack how far from it the number that was written first can be
 */
@Internal
public record StatedNumber(BigInteger value, BigInteger slack) {
  /** A spreadsheet keeps so many digits, and shows at least three. */
  private static final int KEPT_DIGITS = 15;

  private static final int SHOWN_DIGITS = 3;
  private static final Pattern GROUPED =
      Pattern.compile("\\d{1,3}([.,' \u00A0\u202F\u2019])\\d{3}(\\1\\d{3})*+");
  private static final Pattern WHOLE = Pattern.compile("(\\d++)(?:[.,](?:0{1,2}|0{4,}))?");
  private static final Pattern SCIENTIFIC =
      Pattern.compile("\\d(?:[.,]\\d{1,30})?[eE]\\+?\\d{1,4}");

  public static StatedNumber exact(BigInteger value) {
    return new StatedNumber(value, BigInteger.ZERO);
  }

  /**
   * Reads digits, perhaps in groups of three or with zeros after a decimal mark, or a form such as
   * 1.23E+15.
   */
  public static Optional<StatedNumber> parse(String written) {
    String text = written.strip();
    Matcher whole =
        WHOLE.matcher(
            GROUPED.matcher(text).matches()
                ? text.replaceAll("\\D", "")
                : text.replaceFirst("^(\\d{1,3}(?:[.,' \u00A0\u202F]\\d{3})++)[.,]0{1,2}$", "$1")
                    .replaceAll("(?<=\\d)[.,' \u00A0\u202F](?=\\d{3}(\\D|$))", ""));
    if (whole.matches()) {
      BigDecimal number = new BigDecimal(whole.group(1));
      boolean cut =
          number.precision() > KEPT_DIGITS
              && number.stripTrailingZeros().precision() <= KEPT_DIGITS + 2
              && number.stripTrailingZeros().scale() < 0;
      return Optional.of(cut ? rounded(number, KEPT_DIGITS) : exact(number.toBigInteger()));
    }
    if (!SCIENTIFIC.matcher(text).matches()) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(text.replace(',', '.'));
    return Optional.of(
        rounded(number, Math.max(SHOWN_DIGITS, Math.min(KEPT_DIGITS, number.precision()))));
  }

  private static StatedNumber rounded(BigDecimal number, int digits) {
    int dropped = number.precision() - number.scale() - digits;
    return new StatedNumber(
        number.toBigInteger(), dropped > 0 ? BigInteger.TEN.pow(dropped) : BigInteger.ZERO);
  }

  /** The first of some numbers that this could be a rounding of, or else its own value. */
  BigInteger restored(BigInteger... candidates) {
    return Arrays.stream(candidates)
        .filter(candidate -> candidate.subtract(value).abs().compareTo(slack) <= 0)
        .findFirst()
        .orElse(value);
  }
}
