package fpa.format.input;

import fpa.core.InputException;
import fpa.core.Internal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;

/** The contents of an input, which a worker can open at any offset. */
@Internal
public record Bytes(String name, long size, Opener opener) implements Serializable {
  public interface Opener extends Serializable {
    InputStream open(long offset) throws IOException;
  }

  public static Bytes of(Location file) throws IOException {
    long size = file.size();
    return new Bytes(
        file.name(),
        size,
        offset -> {
          if (file.size() != size) {
            throw new IOException("it changed while it was being read");
          }
          return file.open(offset);
        });
  }

  public static Bytes of(String name, byte[] bytes) {
    return new Bytes(
        name, bytes.length, offset -> new ByteArrayInputStream(bytes, (int) offset, bytes.length));
  }

  /** Reads a stream to its end. */
  public static Bytes drain(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.bytesInMemory());
    if (in.read() >= 0) {
      throw tooLarge(name);
    }
    return of(name, bytes);
  }

  private static InputException tooLarge(String name) {
    return Limits.past(
        name,
        Limits.bytesInMemory()
            + " bytes for input that is read whole; a UTF-8 file with a row to a line may be of any"
            + " size");
  }

  public byte[] head(int length) throws IOException {
    try (InputStream in = opener.open(0)) {
      return in.readNBytes(length);
    }
  }

  public byte[] all() throws IOException {
    if (size > Limits.bytesInMemory()) {
      throw tooLarge(name);
    }
    return head((int) size);
  }

  /**
   * The contents of a gzip file. It is unzipped once here, to learn its size and to stop a bomb.
   */
  public Bytes unzipped() throws IOException {
    Opener unzip = new Inflation(opener);
    long limit = Math.min(Limits.UNZIPPED_BYTES, Math.max(1 << 24, size * Limits.UNZIP_RATIO));
    long total = 0;
    try (InputStream in = unzip.open(0)) {
      byte[] buffer = new byte[1 << 16];
      for (int read = 0; read >= 0; read = in.read(buffer)) {
        total += read;
        if (total > limit) {
          throw Limits.past(
              name,
              limit
                  + " bytes when unzipped ("
                  + Limits.UNZIP_RATIO
                  + " times its size, and at most 2 GiB); unzip it first");
        }
      }
    }
    return new Bytes(name, total, unzip);
  }
}
