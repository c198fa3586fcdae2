package fpa.report;

import fpa.core.Internal;
import fpa.core.Progress;
import java.io.PrintWriter;
import java.util.function.Supplier;

/** One line on a terminal, shown once a stage has run for a second and wiped when it ends. */
@Internal
public final class ProgressBar implements Progress {
  private static final int WIDTH = 20;
  private static final int NAME_WIDTH = 30;
  private static final String WIPE = "\r\033[K";

  private final PrintWriter terminal;
  private final Supplier<Long> millis;
  private long started = -1;
  private long startedAt;
  private long drawn = -1;

  public ProgressBar(PrintWriter terminal, Supplier<Long> millis) {
    this.terminal = terminal;
    this.millis = millis;
  }

  @Override
  public void update(String stage, long done, long total) {
    long now = millis.get();
    if (done == total) {
      terminal.print(drawn < 0 ? "" : WIPE);
      started = -1;
      drawn = -1;
    } else if (started < 0) {
      started = now;
      startedAt = done;
    } else if (now - started >= 1000 && now - drawn >= 200) {
      int filled = (int) (WIDTH * done / total);
      String left =
          done <= startedAt
              ? ""
              : ", "
                  + duration((now - started) / 1000.0 * (total - done) / (done - startedAt))
                  + " left";
      String name = stage.length() > NAME_WIDTH ? stage.substring(0, NAME_WIDTH) : stage;
      terminal.print(
          WIPE
              + name
              + " ["
              + "#".repeat(filled)
              + " ".repeat(WIDTH - filled)
              + "] "
              + 100 * done / total
              + "%"
              + left);
      drawn = now;
    }
    terminal.flush();
  }

  /** A time in its natural unit. */
  public static String duration(double seconds) {
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    }
    if (seconds < 6000) {
      return Math.round(seconds / 60) + " min";
    }
    return seconds < 172_800
        ? Math.round(seconds / 3600) + " h"
        : Math.round(seconds / 86_400) + " days";
  }
}
