package fpa.cli.option;

import fpa.core.Internal;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.report.Advice;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Opens the files that a recipe names, and says how each was read. */
@Internal
public final class RecipeFiles implements BiFunction<String, ReadOptions, Reading> {
  private final Map<String, Reading> files = new LinkedHashMap<>();

  @Override
  public Reading apply(String path, ReadOptions options) {
    Reading reading = InputOptions.open(path, options);
    files.put(path, reading);
    return reading;
  }

  /** One for each file, and one for each guess about it. */
  public Stream<String> lines() {
    return files.entrySet().stream()
        .flatMap(
            file -> {
              Reading reading = file.getValue();
              return Stream.concat(
                  Stream.of(
                      "read "
                          + file.getKey()
                          + " as "
                          + reading.how()
                          + (reading.skipped().isEmpty()
                              ? ""
                              : "; skipped lines " + reading.skipped())),
                  Advice.notes(reading, true).stream().map(note -> "note: " + note));
            });
  }
}
