package fpa.spark;

import fpa.format.input.Location;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/**
 * A location as Parquet's reader wants it. It seeks by opening the file again, a few times in all.
 */
record ParquetInput(Location file) implements InputFile {
  @Override
  public long getLength() throws IOException {
    return file.size();
  }

  @Override
  public SeekableInputStream newStream() throws IOException {
    Reopening stream = new Reopening(file);
    return new DelegatingSeekableInputStream(stream) {
      @Override
      public long getPos() {
        return stream.position;
      }

      @Override
      public void seek(long position) throws IOException {
        stream.seek(position);
      }
    };
  }

  private static final class Reopening extends InputStream {
    private final Location file;
    private InputStream in = InputStream.nullInputStream();
    private long position;

    Reopening(Location file) throws IOException {
      this.file = file;
      seek(0);
    }

    void seek(long to) throws IOException {
      in.close();
      in = new BufferedInputStream(file.open(to));
      position = to;
    }

    @Override
    public int read() throws IOException {
      int read = in.read();
      position += read < 0 ? 0 : 1;
      return read;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int read = in.read(into, from, length);
      position += Math.max(0, read);
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
