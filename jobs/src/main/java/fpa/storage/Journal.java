package fpa.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.core.InputException;
import fpa.format.input.Location;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a checkpoint, version 1. The folder holds a header of three lines (the
 * version, the fingerprint and the command), and records numbered from 0. A record is its number, a
 * count of values, those values as {@link CheckpointValues} writes them, and the CRC-32 of all
 * that. Together the records are one sequence of values, which ends at the first record that is
 * missing or torn.
 */
final class Journal {
  private static final String HEADER = "fpa-checkpoint.txt";
  private static final String VERSION = "fpa checkpoint 1";
  private static final long FLUSH_NANOS = 2_000_000_000L;
  private static final int FLUSH_BYTES = 1 << 23;

  private final Place folder;
  private final String owner;
  private final Deque<Object> unread = new ArrayDeque<>();
  private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream();
  private int unwrittenValues;
  private long record;
  private boolean replaying = true;
  private boolean failed;

  /** Opens a checkpoint, or starts one. That of another job is refused. */
  static Journal open(Place folder, String fingerprint, String command) {
    try {
      folder.makeFolders(made -> {});
      return new Journal(folder, fingerprint, command);
    } catch (IOException e) {
      throw InputException.cannot("use the checkpoint " + folder.name(), e);
    }
  }

  private Journal(Place folder, String fingerprint, String command) throws IOException {
    this.folder = folder;
    Place header = folder.child(HEADER);
    if (header.kind() == Location.Kind.MISSING) {
      if (record(0).kind() != Location.Kind.MISSING) {
        throw new InputException(
            "the checkpoint " + folder.name() + " has lost its " + HEADER + "; use another folder");
      }
      store(header, (VERSION + "\n" + fingerprint + "\n" + command + "\n").getBytes(UTF_8));
    }
    List<String> lines = new String(load(header), UTF_8).lines().toList();
    if (lines.size() != 3 || !lines.get(0).equals(VERSION)) {
      throw new InputException(
          "the checkpoint "
              + folder.name()
              + " is damaged or from a later release: this one reads '"
              + VERSION
              + "'");
    }
    owner = lines.get(2);
    if (!lines.get(1).equals(fingerprint)) {
      throw foreign("other arguments");
    }
  }

  /** The one that began it. */
  String command() {
    return owner;
  }

  InputException foreign(String difference) {
    return new InputException(
        "the checkpoint "
            + folder.name()
            + " belongs to '"
            + owner
            + "', which had "
            + difference
            + "; use another folder");
  }

  /** The next stored value, or null once they are used up. */
  @Nullable Object next() throws IOException {
    return peek() == null ? null : unread.remove();
  }

  @Nullable Object peek() throws IOException {
    while (replaying && unread.isEmpty()) {
      replaying = record(record).kind() == Location.Kind.FILE && decode(load(record(record)));
      record += replaying ? 1 : 0;
      if (!replaying) {
        dropFrom(record);
      }
    }
    return unread.peek();
  }

  private boolean decode(byte[] bytes) throws IOException {
    int length = bytes.length - Long.BYTES;
    if (length < Long.BYTES || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
      return false;
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (in.readLong() != record) {
      return false;
    }
    for (int count = in.readInt(); count > 0; count--) {
      unread.add(CheckpointValues.read(in));
    }
    return true;
  }

  /** Records after a torn one would not follow on from what replaces it. */
  private void dropFrom(long first) throws IOException {
    for (Place child : folder.children()) {
      if (child.fileName().matches("\\d{1,18}\\.record")
          && Long.parseLong(child.fileName().replace(".record", "")) >= first) {
        child.delete();
      }
    }
  }

  /** Values are stored within a few seconds, even if no more come. */
  synchronized void append(Object value) throws IOException {
    if (unwrittenValues == 0) {
      CompletableFuture.delayedExecutor(FLUSH_NANOS, TimeUnit.NANOSECONDS)
          .execute(this::flushInTheBackground);
    }
    CheckpointValues.write(new DataOutputStream(unwritten), value);
    unwrittenValues++;
    if (failed || unwritten.size() > FLUSH_BYTES) {
      flush();
    }
  }

  private synchronized void flushInTheBackground() {
    try {
      flush();
    } catch (IOException | RuntimeException e) {
      // The next value tries again, on the thread that can report it.
      failed = true;
    }
  }

  /** Makes this the only value, in one step. */
  synchronized void replaceAll(Object value) throws IOException {
    record = 0;
    append(value);
    flush();
  }

  synchronized void flush() throws IOException {
    if (unwrittenValues == 0) {
      return;
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(unwritten.size() + 20)
            .putLong(record)
            .putInt(unwrittenValues)
            .put(unwritten.toByteArray());
    store(record(record), bytes.putLong(checksum(bytes.array(), bytes.position())).array());
    record++;
    unwritten.reset();
    unwrittenValues = 0;
    failed = false;
  }

  private Place record(long number) {
    return folder.child(String.format(Locale.ROOT, "%08d.record", number));
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }

  private void store(Place file, byte[] bytes) throws IOException {
    file.replace(folder.child("partial.fpa"), out -> out.write(bytes));
  }

  private static byte[] load(Place file) throws IOException {
    try (InputStream in = file.open(0)) {
      return in.readAllBytes();
    }
  }
}
