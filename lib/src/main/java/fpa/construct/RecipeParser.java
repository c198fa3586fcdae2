package fpa.construct;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Recursive descent over the grammar in docs/recipes.md. */
final class RecipeParser {
  static final int MAX_DEPTH = 100;
  static final int MAX_LENGTH = 1 << 20;

  private final String text;
  private int at;

  RecipeParser(String text) {
    this.text = text;
  }

  Recipe parse() {
    if (text.length() > MAX_LENGTH) {
      throw error("the recipe is longer than the limit of " + MAX_LENGTH + " characters");
    }
    if (!isLetter(peek())) {
      throw error("expected the name of a construction, as in hadamard(n=12)");
    }
    Recipe recipe = (Recipe) value(1);
    peek();
    if (at < text.length()) {
      throw error("expected the end of the recipe");
    }
    return recipe;
  }

  private Object value(int depth) {
    char c = peek();
    if (depth > MAX_DEPTH && (c == '[' || isLetter(c))) {
      throw error("the recipe is nested deeper than the limit of " + MAX_DEPTH);
    }
    if (c == '"' || c == '\'') {
      return string(c);
    }
    if (c == '-' || isDigit(c)) {
      return number();
    }
    if (isLetter(c)) {
      return call(depth);
    }
    if (!accept('[')) {
      throw error("expected a number, a recipe, a [list] or a \"file name\"");
    }
    List<Object> items = new ArrayList<>();
    sequence(']', () -> items.add(value(depth + 1)));
    return items;
  }

  private Recipe call(int depth) {
    int start = at;
    String name = name();
    if (!accept('(')) {
      throw error("expected '(' after " + name);
    }
    List<Recipe.Passed> arguments = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    sequence(
        ')',
        () -> {
          boolean word = isLetter(peek());
          int place = at;
          String key = word ? name() : "";
          if (!word || !accept('=')) {
            key = "";
            at = place;
          } else if (!keys.add(key)) {
            throw new RecipeException(key + " is given twice", text, place);
          }
          places.add(place);
          arguments.add(new Recipe.Passed(key, value(depth + 1)));
        });
    return new Recipe(name, arguments, new Recipe.Origin(text, start, places));
  }

  private void sequence(char close, Runnable item) {
    if (accept(close)) {
      return;
    }
    do {
      item.run();
    } while (accept(','));
    if (!accept(close)) {
      throw error("expected ',' or '" + close + "'");
    }
  }

  private String name() {
    int start = at;
    while (at < text.length() && (isLetter(text.charAt(at)) || isDigit(text.charAt(at)))) {
      at++;
    }
    return text.substring(start, at);
  }

  private Long number() {
    int start = at++;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    try {
      return Long.valueOf(text.substring(start, at));
    } catch (NumberFormatException e) {
      throw new RecipeException(
          at == start + 1
              ? "expected digits after '-'"
              : "the number is too large: it overflows 64 bits",
          text,
          start);
    }
  }

  /** A quote is written twice inside its own kind, so a backslash needs no escape. */
  private String string(char quote) {
    int start = at;
    StringBuilder string = new StringBuilder();
    while (true) {
      int end = text.indexOf(quote, at + 1);
      if (end < 0) {
        throw new RecipeException("the quote is never closed", text, start);
      }
      string.append(text, at + 1, end);
      at = end + 1;
      if (at == text.length() || text.charAt(at) != quote) {
        return string.toString();
      }
      string.append(quote);
    }
  }

  private boolean accept(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private RecipeException error(String message) {
    return new RecipeException(message, text, at);
  }
}
