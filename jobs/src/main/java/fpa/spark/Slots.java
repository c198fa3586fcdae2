package fpa.spark;

import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;

/** How many tasks the executors can run at once, which spark.default.parallelism need not say. */
final class Slots {
  /** Work is offered before any executor has come, or dynamic allocation would ask for none. */
  private static final int BEFORE_ANY_EXECUTOR = 2;

  private Slots() {}

  static int of(JavaSparkContext spark) {
    SparkContext context = spark.sc();
    int slots =
        context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile());
    return slots > 0 ? slots : BEFORE_ANY_EXECUTOR;
  }
}
