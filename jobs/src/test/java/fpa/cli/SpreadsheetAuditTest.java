package fpa.cli;

import static fpa.cli.Run.fpa;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The audit of a table that a spreadsheet saved again. */
class SpreadsheetAuditTest {
  @TempDir Path folder;

  private Run audit(UnaryOperator<String> save, Charset charset) throws IOException {
    fpa("table --min-n 20 --max-n 20 --lambda 1 --forms csv --overwrite --out", folder);
    Path csv = folder.resolve("bounds.csv");
    Files.writeString(csv, save.apply(Files.readString(csv)), charset);
    return fpa("table --audit --audit-rows 0 --json --out", folder);
  }

  private static int count(Run run, String name) {
    return run.json().getAsJsonObject("audit").get(name).getAsInt();
  }

  private static String withSeparator(String csv, String separator) {
    return csv.replace("lower matches; upper matches", "\"lower matches; upper matches\"")
        .replaceAll("(?m),(?=(?:[^\"\n]*\"[^\"\n]*\")*[^\"\n]*$)", separator);
  }

  private static String longNumbers(String csv, Function<BigDecimal, String> form) {
    return Pattern.compile("(?<=,)\\d{12,}(?=,)")
        .matcher(csv)
        .replaceAll(number -> form.apply(new BigDecimal(number.group())));
  }

  @Test
  void otherSeparatorsAndEncodingsChangeNothing() throws IOException {
    for (Run run :
        List.of(
            audit(
                csv ->
                    "\uFEFFsep=;\r\n" + withSeparator(csv, ";").replace("\n", "\r\n") + ";;;\r\n",
                UTF_8),
            audit(csv -> withSeparator(csv, "\t"), StandardCharsets.UTF_16),
            audit(
                csv ->
                    longNumbers(
                        csv,
                        number -> String.format(Locale.ROOT, "\"%,d\"", number.toBigInteger())),
                UTF_8))) {
      assertThat(
              List.of(
                  run.status(), count(run, "cells"), count(run, "rounded"), count(run, "weaker")))
          .containsExactly(0, 19, 0, 0);
    }
  }

  @Test
  void roundedNumbersPassAndAreReported() throws IOException {
    for (Run run :
        List.of(
            audit(
                csv -> longNumbers(csv, number -> String.format(Locale.ROOT, "%.5E", number)),
                UTF_8),
            audit(
                csv ->
                    longNumbers(
                        csv, number -> number.round(new MathContext(15)).toBigInteger().toString()),
                UTF_8))) {
      assertThat(List.of(run.status(), count(run, "weaker"))).containsOnly(0);
      assertThat(count(run, "rounded")).isPositive();
    }
    assertThat(fpa("table --audit --audit-rows 0 --out", folder).out())
        .contains("a spreadsheet rounded");
  }

  /** 20! is 2432902008176640000. */
  @Test
  void roundingHidesNoFalseClaim() throws IOException {
    assertThat(audit(csv -> csv.replaceFirst("2432902008176640000", "2.43293E+18"), UTF_8).status())
        .isEqualTo(1);
    assertThat(
            audit(csv -> csv.replaceFirst("2432902008176640000", "2432902008176640001"), UTF_8)
                .status())
        .isEqualTo(1);
  }
}
