package fpa.format;

import fpa.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that every worker can open at any offset. */
record InputFile(String name, String absolutePath, long size) implements Serializable {
  static InputFile of(Path path) {
    try {
      long size = Files.size(path);
      if (!Files.isRegularFile(path)) {
        throw new InputException(
            "cannot read "
                + path
                + ": it is "
                + (Files.isDirectory(path) ? "a folder" : "not a regular file"));
      }
      return new InputFile(path.toString(), path.toAbsolutePath().toString(), size);
    } catch (IOException e) {
      throw InputException.cannot("read " + path, e);
    }
  }

  InputStream open(long offset) throws IOException {
    FileChannel channel = FileChannel.open(Path.of(absolutePath));
    if (channel.size() != size) {
      channel.close();
      throw new IOException("it changed while it was being read");
    }
    return Channels.newInputStream(channel.position(offset));
  }
}
