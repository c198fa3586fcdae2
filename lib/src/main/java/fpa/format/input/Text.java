package fpa.format.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns bytes into text. */
@Internal
public final class Text {
  /** A spreadsheet's error value, such as #N/A, starts a damaged row and not a comment. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "\\s*(#(?!N/A|[A-Z/0]+[!?]|#+[,;\\t])|%(?!\\d+ ="
              + " )|//|/\\*.*\\*/\\s*$|\\(\\*.*\\*\\)\\s*$|```)");

  private static final Pattern RULE =
      Pattern.compile("\\s*+(-{3,}+|={3,}+|\\*{3,}+|_{3,}+|~{3,}+)\\s*+");

  private Text() {}

  /** UTF-8, or Windows-1252 where the bytes are not valid UTF-8. A byte order mark is dropped. */
  public static String decode(byte[] bytes, int from, int to) {
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace('\u2212', '-')
        .replace('\u00A0', ' ');
  }

  /** UTF-16 shows by its byte order mark, or by a zero in every other byte. */
  public static Optional<Charset> utf16(byte[] head) {
    if (head.length >= 2 && head[0] + head[1] == -3 && head[0] * head[1] == 2) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int pairs = Math.min(head.length / 2, 64);
    for (int high = 0; high < 2 && pairs >= 2; high++) {
      int at = high;
      if (IntStream.range(0, pairs)
              .filter(i -> head[2 * i + at] == 0 && head[2 * i + 1 - at] != 0)
              .count()
          > 0.8 * pairs) {
        return Optional.of(high == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
      }
    }
    return Optional.empty();
  }

  /** Whether it holds control characters other than blanks, line ends and DOS's end of file. */
  public static boolean isBinary(byte[] head) {
    return IntStream.range(0, head.length)
        .anyMatch(
            i -> head[i] >= 0 && head[i] < 32 && head[i] != 26 && (head[i] < 9 || head[i] > 13));
  }

  public static boolean isComment(String line) {
    return COMMENT.matcher(line).lookingAt();
  }

  /** Whether it is a line of dashes, equals signs or the like, with no letter or digit. */
  public static boolean isRule(String line) {
    return RULE.matcher(line).matches();
  }

  /** A user's text as it can safely be shown in a message. */
  public static String shown(String text) {
    return "'"
        + (text.length() > 24 ? text.substring(0, 24) + "..." : text).replaceAll("\\p{C}", "?")
        + "'";
  }

  public static String entries(int count) {
    return count + (count == 1 ? " entry" : " entries");
  }

  /** The whole of a small file, in whichever encoding it has. */
  public static String read(Location file) {
    try {
      byte[] all = Bytes.of(file).all();
      return utf16(all)
          .map(wide -> new String(all, wide))
          .orElseGet(() -> decode(all, 0, all.length));
    } catch (IOException e) {
      throw InputException.cannot("read " + file.name(), e);
    }
  }

  public static boolean startsWith(byte[] head, String magic) {
    return new String(head, 0, Math.min(head.length, magic.length()), StandardCharsets.ISO_8859_1)
        .equals(magic);
  }
}
