package fpa.format.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Opens the contents of a gzip file at any offset. A stream can be inflated only from its start, so
 * each JVM inflates it once, into a scratch file that has no name and goes with its last reader.
 */
final class Inflation implements Bytes.Opener {
  private static final int BUFFER = 1 << 16;

  /** Keeps the latest scratch file between two tasks, and no other: a folder may hold thousands. */
  private static final AtomicReference<Scratch> LATEST = new AtomicReference<>();

  private final Bytes.Opener zipped;
  private transient @Nullable WeakReference<Scratch> kept;

  Inflation(Bytes.Opener zipped) {
    this.zipped = zipped;
  }

  @Override
  public InputStream open(long offset) throws IOException {
    if (offset > BUFFER) {
      return scratch().from(offset);
    }
    InputStream in = new GZIPInputStream(zipped.open(0), BUFFER);
    in.readNBytes((int) offset);
    return in;
  }

  private synchronized Scratch scratch() throws IOException {
    Scratch scratch = kept == null ? null : kept.get();
    if (scratch == null || scratch.broken) {
      scratch = new Scratch(open(0));
      kept = new WeakReference<>(scratch);
    }
    LATEST.set(scratch);
    return scratch;
  }

  private static final class Scratch {
    private final InputStream source;
    private final RandomAccessFile file;
    private final byte[] buffer = new byte[BUFFER];
    private long filled;
    private boolean ended;

    /** After a failure, the source may be ahead of the file. */
    private volatile boolean broken;

    Scratch(InputStream source) throws IOException {
      this.source = source;
      Path path = Files.createTempFile("fpa-", ".inflated");
      this.file = new RandomAccessFile(path.toFile(), "rw");
      if (!path.toFile().delete()) {
        path.toFile().deleteOnExit();
      }
    }

    private synchronized int read(long position, byte[] bytes, int from, int length)
        throws IOException {
      if (broken) {
        throw new IOException("it could not be unzipped into a temporary file");
      }
      try {
        while (!ended && filled < position + length) {
          int read = source.readNBytes(buffer, 0, BUFFER);
          file.seek(filled);
          file.write(buffer, 0, read);
          filled += read;
          ended = read < BUFFER;
          if (ended) {
            source.close();
          }
        }
      } catch (IOException | RuntimeException e) {
        broken = true;
        throw e;
      }
      file.seek(position);
      return file.read(bytes, from, length);
    }

    InputStream from(long offset) {
      return new InputStream() {
        private long position = offset;

        @Override
        public int read() throws IOException {
          byte[] one = new byte[1];
          return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
          int read = Scratch.this.read(position, bytes, from, length);
          position += Math.max(0, read);
          return read;
        }
      };
    }
  }
}
