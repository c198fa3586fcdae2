package fpa.storage;

import fpa.core.Internal;
import fpa.format.input.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * YARN starts a driver again after any exit status but 0. Each attempt leaves its status in the
 * application's staging folder, which Spark removes at the end, so that the next knows what to do.
 */
@Internal
public record YarnAttempts(Place note) {
  /** The attempts of this application, if YARN runs this driver. */
  public static Optional<YarnAttempts> here() {
    return Optional.ofNullable(System.getenv("SPARK_YARN_STAGING_DIR"))
        .filter(folder -> System.getProperty("spark.yarn.app.id") != null)
        .map(folder -> new YarnAttempts(Place.of(folder).child("fpa-status")));
  }

  /**
   * The status of an earlier verdict or refusal, which would only be repeated. After a failure the
   * work goes on, and the failure's record makes way for the result.
   */
  public OptionalInt settled(@Nullable String result) throws IOException {
    if (note.kind() == Location.Kind.MISSING) {
      return OptionalInt.empty();
    }
    int status;
    try (InputStream in = note.open(0)) {
      status = in.read();
    }
    if (status == 1 || status == 2) {
      return OptionalInt.of(status);
    }
    if (status == 3 && result != null) {
      Place.of(result).delete();
    }
    note.delete();
    return OptionalInt.empty();
  }

  /** Records status 1 or 2, or 3 once the result file holds the failure. */
  public void record(int status) throws IOException {
    try (OutputStream out = note.create()) {
      out.write(status);
    }
  }
}
