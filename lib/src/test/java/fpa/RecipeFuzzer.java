package fpa;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.array.ArrayRows;
import fpa.array.FrequencyArray;
import fpa.construct.Recipe;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Runner;
import fpa.distance.Verifier;
import java.util.regex.Pattern;

/** Jazzer's target for recipes: any text is refused, or reads back from its printed form. */
public final class RecipeFuzzer {
  /** These read files, search or measure, which may rightly take long. */
  private static final Pattern COSTLY =
      Pattern.compile(
          "[\"']|degree=(\\d\\d|[5-9])|(q=\\d\\d|i=[5-9]|i=\\d\\d|q=[3-9].*i=[34]).*degree|parts.*(n=[7-9]|\\d\\d|copies)|\\d{3}");

  private RecipeFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    read(input);
  }

  static boolean read(byte[] input) {
    try {
      Recipe recipe = Recipe.parse(new String(input, UTF_8));
      if (!Recipe.parse(recipe.toString()).equals(recipe)) {
        throw new AssertionError("the round trip changes " + recipe);
      }
      if (!COSTLY.matcher(recipe.toString()).find()) {
        FrequencyArray array = recipe.build(Runner.inProcess(1));
        if (!new Verifier(Runner.inProcess(1))
            .claiming(array.distance())
            .requiring(array.composition())
            .verify(new ArrayRows(array, 0, Math.min(20, Counting.saturated(array.size()))))
            .valid()) {
          throw new AssertionError(recipe + " breaks its promise");
        }
      }
      return true;
    } catch (InputException refused) {
      return false;
    }
  }
}
