package fpa.distance.pack;

import fpa.array.RowBlock;
import fpa.array.RowSource;
import fpa.core.Internal;
import fpa.core.Job;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Reads each piece, checks its rows against one composition, and packs them. */
@Internal
public final class PackJob implements Job<Piece> {
  private final RowSource source;
  private final LabelCounts composition;
  private final double seconds;

  public PackJob(RowSource source, LabelCounts composition, double seconds) {
    this.source = source;
    this.composition = composition;
    this.seconds = seconds;
  }

  @Override
  public String name() {
    return "read " + source.name();
  }

  @Override
  public long tasks() {
    return source.pieces();
  }

  /** With the comparison that follows, which runs where the pieces are. */
  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public long resultBytes() {
    return 8 + 8 * source.estimatedRows() / source.pieces() * newBlock().wordsPerRow();
  }

  private RowBlock newBlock() {
    return new RowBlock(source.length(), composition.symbols());
  }

  @Override
  public Piece run(long task) {
    try (RowSource.Cursor cursor = source.open((int) task)) {
      return pack((int) task, cursor);
    }
  }

  public Piece pack(int index, RowSource.Cursor cursor) {
    Piece piece = new Piece(index, newBlock());
    Piece.Summary summary = piece.summary;
    int[] row = new int[source.length()];
    int[] seen = new int[composition.symbols()];
    Set<Integer> others = new HashSet<>();
    try {
      while (cursor.next(row)) {
        summary.rows++;
        String departure = summary.different == null ? composition.encode(row, seen, source) : null;
        if (departure != null) {
          summary.different = new Piece.Fault(summary.rows, cursor.lines(), departure);
        } else if (summary.different == null) {
          piece.block.add(row);
        }
        for (int place = 0;
            summary.different != null && place < row.length && others.size() <= Census.MAX_SYMBOLS;
            place++) {
          if (!composition.has(row[place])) {
            others.add(row[place]);
          }
        }
      }
    } catch (RowSource.BadLine fault) {
      summary.unreadable =
          new Piece.Fault(summary.rows + 1, cursor.lines(), String.valueOf(fault.getMessage()));
    }
    summary.otherLabels = others.stream().mapToInt(Integer::intValue).toArray();
    summary.lines = cursor.lines();
    summary.skipped = cursor.skipped();
    summary.digest = Arrays.stream(piece.block.words()).reduce(summary.rows, Census::mix);
    return piece;
  }
}
