package fpa.report;

import com.google.gson.stream.JsonWriter;
import fpa.core.Internal;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command's result, as JSON fields and as lines for a person. */
@Internal
public final class Report {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  private final List<Supplier<Stream<String>>> text = new ArrayList<>();
  private boolean refuted;

  /** Adds a JSON field. A BigInteger is written as a string, since it can pass 2^53. */
  public Report field(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  public Report line(String line) {
    return lines(() -> Stream.of(line));
  }

  /** Adds lines that are formatted only if they are printed. */
  public Report lines(Supplier<Stream<String>> lines) {
    text.add(lines);
    return this;
  }

  /** Marks that the array is not what was claimed. */
  public void refute() {
    refuted = true;
  }

  public int exitStatus() {
    return refuted ? 1 : 0;
  }

  public void print(Writer out, boolean json) throws IOException {
    if (json) {
      write(new JsonWriter(out), this);
      out.write('\n');
    } else {
      for (Iterator<String> lines = text.stream().flatMap(Supplier::get).iterator();
          lines.hasNext(); ) {
        out.write(lines.next());
        out.write('\n');
      }
    }
    out.flush();
  }

  private static void write(JsonWriter json, @Nullable Object value) throws IOException {
    if (value == null) {
      json.nullValue();
    } else if (value instanceof Report report) {
      json.beginObject();
      for (Map.Entry<String, @Nullable Object> field : report.fields.entrySet()) {
        write(json.name(field.getKey()), field.getValue());
      }
      json.endObject();
    } else if (value instanceof Iterable<?> items) {
      json.beginArray();
      for (Object item : items) {
        write(json, item);
      }
      json.endArray();
    } else if (value instanceof Boolean flag) {
      json.value(flag);
    } else if (value instanceof Number number && !(value instanceof BigInteger)) {
      json.value(number);
    } else {
      json.value(value.toString());
    }
  }
}
