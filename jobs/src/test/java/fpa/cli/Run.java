package fpa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One command run in this JVM. */
record Run(int status, String out, String err) {
  /** Splits the first argument at spaces; the others are passed whole. */
  static Run fpa(String words, Object... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(Arrays.stream(words.split(" ")), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    int status = Main.run(args, out, new PrintWriter(err, true));
    return new Run(status, out.toString(UTF_8), err.toString());
  }

  JsonObject json() {
    assertThat(status).as(err).isLessThan(2);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  String field(String name) {
    return json().get(name).toString();
  }

  /** Writes seeded random λ-permutations in the default form. */
  static Path randomArray(Path file, int rows, int n, int m) throws IOException {
    Random random = new Random(rows);
    List<String> row =
        new ArrayList<>(IntStream.range(0, n).mapToObj(i -> String.valueOf(i % m)).toList());
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < rows; i++) {
        Collections.shuffle(row, random);
        out.write(String.join(" ", row) + "\n");
      }
    }
    return file;
  }
}
