package fpa.spark;

import fpa.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How to start Spark.
 *
 * @param master the master, or null for the submitted one
 * @param partitions the Spark tasks for each wave of work, or 0 for one to each of the library's
 */
@Internal
public record SparkSettings(@Nullable String master, boolean ui, int partitions) {
  /** Whether the driver runs inside the cluster, where its user sees nothing that it prints. */
  public static boolean inCluster() {
    // A pod of Kubernetes starts its driver in client mode.
    return "cluster".equals(System.getProperty("spark.submit.deployMode"))
        || Boolean.getBoolean("spark.kubernetes.submitInDriver");
  }

  /** Whether spark-submit started this program. */
  public static boolean submitted() {
    return System.getProperty("spark.master") != null;
  }
}
