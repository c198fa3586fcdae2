package fpa.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Standard output. When the reader of a pipe has gone, the run ends as it would by SIGPIPE. */
final class StandardOutput extends OutputStream {
  private static final int CLOSED_PIPE = 128 + 13;

  /** The bits of a file's mode that give its type, and their values for a pipe and a socket. */
  private static final int TYPE = 0xF000;

  private static final Set<Integer> PIPES = Set.of(0x1000, 0xC000);

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      out.write(bytes, from, length);
    } catch (IOException e) {
      if (isPipe()) {
        System.exit(CLOSED_PIPE);
      }
      throw e;
    }
  }

  private static boolean isPipe() {
    try {
      return PIPES.contains(
          (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE);
    } catch (IOException | UnsupportedOperationException notUnix) {
      return false;
    }
  }
}
