package fpa.format.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import fpa.core.Internal;
import fpa.format.input.FormatReader;
import fpa.format.input.Input;
import fpa.format.input.Limits;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import fpa.format.lines.LineFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the arrays in JSON, wherever they are. */
@Internal
public final class JsonDocument {
  /**
   * An object, or a list of them, up to its first key. Lists of lists are left to {@link
   * PrintedValues}.
   */
  private static final Pattern OBJECT =
      Pattern.compile("\\s*+(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:");

  private final JsonParser json;
  private final ExtractedArrays extract;
  private final LineFormat format;

  /** A list of scalars. */
  private record Flat(int line, List<String> cells, int[] lines, boolean quoted) {}

  private JsonDocument(JsonParser json, ExtractedArrays extract, LineFormat format) {
    this.json = json;
    this.extract = extract;
    this.format = format;
  }

  public static Reading read(String name, String text, ReadOptions options) throws IOException {
    ExtractedArrays extract = new ExtractedArrays(name);
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.TOKEN_LENGTH)
                    .build())
            .build();
    try (JsonParser json =
        factory.createParser(text.replaceFirst("(?m)^(```|-{10}(\\R={10})?)\\s*+\\z", ""))) {
      try {
        JsonDocument document = new JsonDocument(json, extract, LineFormat.of(options));
        while (json.nextToken() != null) {
          document.member("");
        }
      } catch (JsonProcessingException e) {
        throw extract.fault(
            json.currentLocation().getLineNr(),
            "cannot be read as JSON: "
                + e.getOriginalMessage()
                    .replaceAll(", from `[^`]*`|(?s)( \\(start marker| \\(for |\n).*", "")
                    .replaceAll("\\p{C}", "?"));
      }
    }
    return extract.read("JSON", options, false, List.of());
  }

  /** A value that is no element of a list. */
  private void member(String key) throws IOException {
    Flat flat = value(key);
    if (flat != null && !flat.cells().isEmpty()) {
      extract
          .newBlock(key)
          .addFlat(flat.line(), flat.cells(), cell -> flat.lines()[cell], flat.quoted(), format);
    }
  }

  /** Reads the current value, and returns it if it is a list of scalars. */
  private @Nullable Flat value(String key) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        member(name);
      }
    }
    return json.currentToken() == JsonToken.START_ARRAY ? list(key) : null;
  }

  private @Nullable Flat list(String key) throws IOException {
    int start = line();
    List<String> cells = new ArrayList<>();
    IntStream.Builder lines = IntStream.builder();
    ExtractedArrays.Block block = null;
    boolean quoted = true;
    boolean nested = false;
    for (JsonToken token = json.nextToken();
        token != JsonToken.END_ARRAY;
        token = json.nextToken()) {
      int line = line();
      if (token.isScalarValue()) {
        quoted &= token == JsonToken.VALUE_STRING;
        cells.add(json.getText());
        lines.add(line);
        if (cells.size() > Limits.entries() / 8) {
          throw extract.fault(
              start,
              "starts a list that is past the limit of " + Limits.entries() / 8 + " entries");
        }
        continue;
      }
      nested = true;
      Flat row = value(key);
      if (row != null) {
        if (row.cells().isEmpty()) {
          throw extract.fault(line, "has an empty row");
        }
        block = block == null ? extract.newBlock(key) : block;
        block.addRow(line, row.cells());
      } else if (block != null) {
        throw extract.fault(line, "has something other than a row in a list of rows");
      }
    }
    if (block != null && !cells.isEmpty()) {
      throw extract.fault(
          lines.build().findFirst().orElse(start),
          "has " + Text.shown(cells.get(0)) + " in a list of rows");
    }
    return nested ? null : new Flat(start, cells, lines.build().toArray(), quoted);
  }

  private int line() {
    return json.currentTokenLocation().getLineNr();
  }

  /** The reader in the list of formats. */
  public static final class Format implements FormatReader {
    @Override
    public String name() {
      return "json";
    }

    @Override
    public boolean recognizes(Input input) {
      return OBJECT.matcher(input.headFromStart()).lookingAt();
    }

    @Override
    public Reading read(Input input) throws IOException {
      return input.readBelow(input.start(), JsonDocument::read);
    }

    @Override
    public boolean wraps(String named) {
      return LineFormat.isNamed(named);
    }
  }
}
