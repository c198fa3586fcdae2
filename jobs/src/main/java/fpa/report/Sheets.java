package fpa.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.bound.Bound;
import fpa.core.Internal;
import fpa.core.Job;
import fpa.core.Runner;
import fpa.core.Series;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts a table into words, a length to a task. Most of a large table's time goes here. */
@Internal
public final class Sheets {
  /** Takes the texts of one length, in the order that they were asked for. */
  public interface Sink {
    void accept(int n, byte[][] parts);
  }

  private Sheets() {}

  /** The cells come by increasing length. */
  public static void print(List<Bound> cells, List<TableText> texts, Runner runner, Sink sink) {
    List<List<Bound>> lengths =
        List.copyOf(
            cells.stream()
                .collect(
                    Collectors.groupingBy(
                        cell -> cell.shape().n(), TreeMap::new, Collectors.toList()))
                .values());
    boolean derived = texts.contains(TableText.DETAILS);
    // A cell's three numbers have up to about n·log n digits each.
    long bytes =
        lengths.stream()
            .mapToLong(
                ofLength -> ofLength.size() * (200L + ofLength.get(0).shape().n()) * texts.size())
            .max()
            .orElseThrow();
    Iterator<List<Bound>> order = lengths.iterator();
    runner.runEach(
        new Series<>(
            "write the table",
            lengths.size(),
            bytes,
            index ->
                new Sheet(
                    lengths.get(index).stream().map(cell -> Entry.of(cell, derived)).toList(),
                    List.copyOf(texts))),
        (byte[][] parts) -> sink.accept(order.next().get(0).shape().n(), parts));
  }

  private record Sheet(List<Entry> entries, List<TableText> texts) implements Job<byte[][]> {
    @Override
    public String name() {
      return "write the table";
    }

    @Override
    public long tasks() {
      return 1;
    }

    @Override
    public double seconds() {
      return 2e-5 * entries.size() * texts.size();
    }

    @Override
    public byte[][] run(long task) {
      return texts.stream().map(text -> text.part(entries).getBytes(UTF_8)).toArray(byte[][]::new);
    }
  }
}
