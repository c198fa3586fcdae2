package fpa.storage;

import fpa.core.Internal;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps the logs of Spark and Hadoop quiet unless the user asked for them. */
@Internal
public final class Logging {
  private static volatile boolean silent;

  private Logging() {}

  /** Called on the driver, before anything logs. It loads no logging class. */
  public static void configure(boolean verbose, boolean submitted) {
    silent = submitted && !verbose;
    if (!submitted) {
      System.setProperty("fpa.log", verbose ? "info" : "off");
      System.setProperty("log4j2.configurationFile", "classpath:fpa/storage/log4j2.properties");
    }
  }

  /** Under spark-submit the log is the cluster's, so only its level is lowered. */
  public static void quieten() {
    if (silent) {
      Level4j.errorsOnly();
    }
  }

  private static final class Level4j {
    static void errorsOnly() {
      Configurator.setRootLevel(Level.ERROR);
    }
  }
}
