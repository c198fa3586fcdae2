package fpa.format.input;

import fpa.array.Composition;
import fpa.core.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a token can be. */
@Internal
public final class Tokens {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern MASK = Pattern.compile("0[xX]\\p{XDigit}+|0[bB][01]+|\\d+");

  private Tokens() {}

  public static boolean isNumber(String token) {
    return token.length() <= 400 && NUMBER.matcher(token).matches();
  }

  public static boolean isDigits(String token) {
    return !token.isEmpty() && token.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Whether it is a number, or would be with digits for the letters that look like them. */
  public static boolean resemblesNumber(String token) {
    return isNumber(token.replaceAll("[OolI]", "0"));
  }

  /** The value of a number such as 3, +3 or 3.000e+00, if it is a whole one. */
  public static Optional<BigInteger> integer(String token) {
    if (!isNumber(token)) {
      return Optional.empty();
    }
    BigDecimal value = new BigDecimal(token).stripTrailingZeros();
    return value.scale() <= 0 ? Optional.of(value.toBigIntegerExact()) : Optional.empty();
  }

  /** The value of a whole number that fits an int. */
  public static OptionalInt small(String token) {
    if (token.length() <= 9 && isDigits(token)) {
      return OptionalInt.of(Integer.parseInt(token));
    }
    return integer(token)
        .filter(value -> value.bitLength() < Integer.SIZE)
        .map(value -> OptionalInt.of(value.intValue()))
        .orElse(OptionalInt.empty());
  }

  /** The value of a bit mask in this radix, or in that of its prefix. */
  public static Optional<BigInteger> mask(String token, int radix) {
    if (token.length() > (radix == 2 ? Composition.MAX_LENGTH : Composition.MAX_LENGTH / 3)) {
      return Optional.empty();
    }
    if (radix != 10) {
      return token.chars().allMatch(c -> c < 128 && Character.digit(c, radix) >= 0)
          ? Optional.of(new BigInteger(token, radix))
          : Optional.empty();
    }
    if (!MASK.matcher(token).matches()) {
      return Optional.empty();
    }
    return Optional.of(
        isDigits(token)
            ? new BigInteger(token)
            : new BigInteger(token.substring(2), "xX".indexOf(token.charAt(1)) >= 0 ? 16 : 2));
  }

  public static List<String> characters(List<String> tokens) {
    return tokens.stream()
        .flatMap(token -> token.codePoints().mapToObj(Character::toString))
        .toList();
  }

  /** The commonest value, and of several the first. */
  public static <T, K> K commonest(List<T> items, Function<T, K> key) {
    return Collections.max(
            items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.counting()))
                .entrySet(),
            Map.Entry.comparingByValue())
        .getKey();
  }

  /** The share of the items that have the commonest value. */
  public static <T, K> double agreement(List<T> items, Function<T, K> key) {
    return Collections.max(
            items.stream().collect(Collectors.groupingBy(key, Collectors.counting())).values())
        / (double) items.size();
  }

  /** The share of the rows that have the commonest composition. */
  public static double consistency(List<List<String>> rows) {
    return agreement(rows, row -> row.stream().sorted().toList());
  }

  public static boolean isBalanced(List<String> row) {
    return new HashSet<>(
                row.stream()
                    .collect(Collectors.groupingBy(token -> token, Collectors.counting()))
                    .values())
            .size()
        == 1;
  }

  /** Whether they count up from 0 or 1. */
  public static boolean isNumbering(List<String> tokens) {
    int first = tokens.isEmpty() ? -1 : small(tokens.get(0)).orElse(-1);
    return (first == 0 || first == 1)
        && IntStream.range(0, tokens.size())
            .allMatch(i -> small(tokens.get(i)).orElse(-1) == first + i);
  }
}
