package fpa.storage;

import fpa.core.InputException;
import fpa.core.Internal;
import fpa.format.input.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A file that a search replaces as it goes. Its checkpoint keeps the SHA-256 of each version, by
 * which a resumed run tells that file from any other.
 */
@Internal
public record GrowingOutput(Place file, Optional<Snapshots> checkpoint) {
  /**
   * Checks that the file is new, or may be overwritten, or is as an earlier run of the job left it.
   *
   * @param isArrayOfTheJob asked if the checkpoint is from a release that kept no digests, and its
   *     command names the file
   */
  public void reserve(Outputs outputs, BooleanSupplier isArrayOfTheJob) {
    try {
      if (checkpoint.isEmpty()) {
        outputs.reserve(file, false);
        return;
      }
      MessageDigest digest = sha256();
      boolean exists = file.kind() == Location.Kind.FILE;
      try (InputStream in = exists ? file.open(0) : InputStream.nullInputStream()) {
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      }
      String version = version(digest);
      List<String> written = checkpoint.get().outputs();
      outputs.reserve(
          file,
          exists
              && (written.isEmpty()
                  ? checkpoint.get().wasRunWithOutput(file.name()) && holds(isArrayOfTheJob)
                  : written.contains(version)));
      checkpoint.get().addOutput(version);
    } catch (IOException e) {
      throw InputException.cannot("write " + file.name(), e);
    }
  }

  private static boolean holds(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (InputException noArray) {
      return false;
    }
  }

  private String version(MessageDigest digest) {
    return HexFormat.of().formatHex(digest.digest()) + " " + file.uri().normalize();
  }

  /** The digest is recorded before the file takes its name. */
  public void replace(Outputs.Contents contents) {
    Outputs.replace(
        file,
        stream -> {
          MessageDigest digest = sha256();
          contents.writeTo(new DigestOutputStream(stream, digest));
          if (checkpoint.isPresent()) {
            checkpoint.get().addOutput(version(digest));
          }
        });
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
