package fpa.format.lines;

import fpa.array.RowSource;
import fpa.core.Counting;
import fpa.core.InputException;
import fpa.core.Remedy;
import fpa.format.input.Bytes;
import fpa.format.input.Input;
import fpa.format.input.ReadOptions;
import fpa.format.input.Reading;
import fpa.format.input.Text;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of one or more text files of one layout, in pieces cut by byte offset. */
final class TextRows implements RowSource {
  private static final int SAMPLE = 8;

  /** What a line of a few numbers above the rows says. */
  private record Claim(long line, List<Long> numbers) implements Serializable {}

  private final String name;
  private final List<Bytes> files;
  private final LineLayout layout;
  private final Map<Integer, String> spellings;
  private final LineNumbers numbers;
  private final String firstLine;
  private final long offset;
  private final long linesBefore;
  private final long rowBytes;
  private final long pieceBytes;
  private final @Nullable Claim claim;

  /** The number of each file's first piece, and then of all pieces. */
  private final int[] firstPiece;

  private TextRows(
      String name,
      List<Bytes> files,
      LayoutDetector.Found found,
      LineLayout layout,
      LineNumbers numbers,
      long forcedPieceBytes) {
    this.name = name;
    this.files = files;
    this.layout = layout;
    this.spellings = layout.spellings();
    this.numbers = numbers;
    this.firstLine = found.firstLine().length() < Input.HEAD_BYTES ? found.firstLine() : "";
    this.offset = found.offset();
    this.linesBefore = found.linesBefore();
    this.rowBytes = found.rowBytes();
    this.pieceBytes =
        forcedPieceBytes > 0
            ? forcedPieceBytes
            : rowBytes * RowSource.rowsPerPiece(estimatedRows(), Math.max(1, layout.n()));
    Preamble.Line size = found.sizeLine();
    this.claim =
        size == null
            ? null
            : new Claim(
                numbers.of(size.number()), size.tokens().stream().map(Long::valueOf).toList());
    this.firstPiece = new int[files.size() + 1];
    for (int i = 0; i < files.size(); i++) {
      firstPiece[i + 1] =
          Math.toIntExact(
              firstPiece[i] + Counting.ceilDiv(files.get(i).size() - offset, pieceBytes));
    }
  }

  /**
   * Reads the files as their first lines showed them to be. A piece has so many bytes, or with 0 as
   * many as suit it.
   */
  static Reading open(
      String name,
      List<Bytes> files,
      LayoutDetector.Found found,
      ReadOptions options,
      LineNumbers numbers,
      long pieceBytes)
      throws IOException {
    byte[] header = files.get(0).head((int) found.offset());
    for (Bytes file : found.offset() == 0 ? List.<Bytes>of() : files) {
      if (!Arrays.equals(header, file.head(header.length))) {
        throw new InputException(
            file.name() + " does not start with the header that " + files.get(0).name() + " has");
      }
    }
    List<Bytes> filled = files.stream().filter(file -> file.size() > found.offset()).toList();
    List<Reading.Note> notes = new ArrayList<>(found.notes());
    LineLayout layout = found.layout();
    if (layout.symbols() == LineFormat.MASKS) {
      layout = Masks.measure(filled, found, numbers, options, notes);
    }
    if (options.n() > 0 && layout.n() != options.n()) {
      throw new InputException(
          name
              + " has rows of length "
              + layout.n()
              + ", not the "
              + options.n()
              + " that was given");
    }
    TextRows rows = new TextRows(name, filled, found, layout, numbers, pieceBytes);
    rows.checkClaim(-1);
    return new Reading(rows, layout.describe(), notes, found.skipped());
  }

  String detail() {
    return (layout.elements().isEmpty() ? "" : ", of field elements")
        + (layout.labelTokens() > 0 ? ", after a row label" : "");
  }

  @Override
  public void confirm(long rows) {
    checkClaim(rows);
  }

  /**
   * A size line gives the length or the number of rows, or both. With rows &lt; 0 they are not yet
   * counted.
   */
  private void checkClaim(long rows) {
    if (claim == null) {
      return;
    }
    List<Long> rest = new ArrayList<>(claim.numbers());
    boolean hasLength = rest.remove(Long.valueOf(layout.n()));
    long bytes = files.stream().mapToLong(Bytes::size).sum();
    boolean hasRows = rest.stream().anyMatch(number -> rows < 0 ? number <= bytes : number == rows);
    boolean agrees = claim.numbers().size() == 1 ? hasLength || hasRows : hasLength && hasRows;
    Set<String> symbols =
        Arrays.stream(sample().get(0)).mapToObj(this::label).collect(Collectors.toSet());
    boolean mayBeRow =
        claim.numbers().size() > 1
            && layout.symbols() == LineFormat.PLAIN
            && claim.numbers().stream().allMatch(number -> symbols.contains(number.toString()));
    if (!agrees || mayBeRow) {
      throw InputException.settledBy(
          Remedy.of(Remedy.Kind.SKIP_LINE, claim.line()),
          name
              + ": line "
              + claim.line()
              + " has "
              + Text.entries(claim.numbers().size())
              + " "
              + claim.numbers()
              + ", but the rows below have "
              + layout.n()
              + "; "
              + (agrees
                  ? "it could be a short row or a size line"
                  : "as a size line it disagrees with "
                      + (rows < 0 ? "them" : "their number, " + rows)));
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int length() {
    return layout.n();
  }

  @Override
  public List<int[]> sample() {
    List<int[]> sample = new ArrayList<>();
    try (Cursor cursor = cursor(files.get(0), offset, Long.MAX_VALUE)) {
      try {
        for (int[] row = new int[layout.n()]; sample.size() < SAMPLE && cursor.next(row); ) {
          sample.add(row.clone());
        }
      } catch (BadLine fault) {
        long line = cursor.lines();
        InputException refusal = refuse(0, line, String.valueOf(fault.getMessage()));
        throw sample.isEmpty()
                && numbers.original().length == 0
                && !layout.holdsRow(firstLine)
                && hasOnlyOtherRows(cursor)
            ? InputException.settledBy(
                Remedy.of(Remedy.Kind.SKIP_LINE, line), String.valueOf(refusal.getMessage()))
            : refusal;
      }
    }
    return sample;
  }

  /** Skipping a line is advised only if the next ones can be read. */
  private boolean hasOnlyOtherRows(Cursor cursor) {
    int rows = 0;
    try {
      for (int[] row = new int[layout.n()]; rows < SAMPLE && cursor.next(row); ) {
        rows++;
      }
    } catch (BadLine another) {
      return false;
    }
    return rows > 0;
  }

  @Override
  public long estimatedRows() {
    return Counting.ceilDiv(files.stream().mapToLong(file -> file.size() - offset).sum(), rowBytes);
  }

  @Override
  public int pieces() {
    return firstPiece[files.size()];
  }

  @Override
  public Cursor open(int piece) {
    int file = fileOf(piece);
    long start = offset + (piece - firstPiece[file]) * pieceBytes;
    return cursor(files.get(file), start, start + pieceBytes);
  }

  private Cursor cursor(Bytes file, long start, long end) {
    LineReader reader = new LineReader(file, start, end, start == offset);
    reader.lines = start == offset ? linesBefore : 0;
    return new LineCursor(reader, layout);
  }

  private int fileOf(int piece) {
    int found = Arrays.binarySearch(firstPiece, piece);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public boolean startsFile(int piece) {
    return firstPiece[fileOf(piece)] == piece;
  }

  @Override
  public long original(long line) {
    return numbers.of(line);
  }

  @Override
  public String line(int piece, long line) {
    String file = files.get(fileOf(piece)).name();
    return "line " + numbers.of(line) + (file.equals(name) ? "" : " of " + file);
  }

  @Override
  public String label(int label) {
    return spellings.getOrDefault(label, String.valueOf(label)).replaceAll("\\p{C}", "?");
  }

  @Override
  public Map<Integer, String> spellings() {
    return spellings;
  }
}
