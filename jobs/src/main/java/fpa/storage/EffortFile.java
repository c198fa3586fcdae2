package fpa.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.array.Composition;
import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.Bytes;
import fpa.format.input.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time that each cell has had, kept beside the finds. It guides a search, and no bound rests on
 * it. Unequal counts stand between blanks in place of λ.
 */
@Internal
public record EffortFile(Place file) {
  private static final String HEADER = "n,lambda,d,milliseconds";
  private static final Pattern LINE =
      Pattern.compile("(\\d{1,4}),(\\d{1,4}(?: \\d{1,4}){0,63}),(\\d{1,4}),(\\d{1,15})");

  /** The time that a cell has had. */
  public record Spent(Composition composition, int d, long millis) {}

  public static EffortFile in(Place folder) {
    return new EffortFile(folder.child("effort.csv"));
  }

  public List<Spent> read() {
    List<String> lines;
    try {
      if (file.kind() == Location.Kind.MISSING) {
        return List.of();
      }
      lines = new String(Bytes.of(file).all(), UTF_8).lines().toList();
    } catch (IOException e) {
      throw InputException.cannot("read " + file.name(), e);
    }
    List<Spent> spent = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      try {
        if (i == 0 ? !lines.get(0).equals(HEADER) : !line.matches()) {
          throw new InputException("expected " + HEADER);
        }
        if (i > 0) {
          spent.add(
              new Spent(
                  Composition.parse(
                      Integer.parseInt(line.group(1)), line.group(2).replace(' ', ',')),
                  Integer.parseInt(line.group(3)),
                  Long.parseLong(line.group(4))));
        }
      } catch (InputException e) {
        throw new InputException(
            file.name()
                + ": line "
                + (i + 1)
                + ": "
                + e.getMessage()
                + "; the search can do without this file",
            e);
      }
    }
    return spent;
  }

  /** Later entries for a cell replace earlier ones. */
  public void write(List<Spent> spent) {
    Map<String, Long> byCell = new LinkedHashMap<>();
    spent.forEach(
        each ->
            byCell.put(
                each.composition().n()
                    + ","
                    + each.composition().lambdaOrCounts().replace(',', ' ')
                    + ","
                    + each.d(),
                each.millis()));
    StringBuilder text = new StringBuilder(HEADER + "\n");
    byCell.forEach((cell, millis) -> text.append(cell).append(',').append(millis).append('\n'));
    Outputs.replace(file, stream -> stream.write(text.toString().getBytes(UTF_8)));
  }
}
