package fpa.spark;

import fpa.core.Job;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/**
 * A job that each executor fetches and deserializes once. A job can hold a whole input, which would
 * otherwise travel with every wave and be copied for every task.
 */
final class SharedJob<R> implements Serializable {

  /** By identity, and only while Spark keeps the broadcast's bytes. */
  private static final Map<byte[], Job<?>> OPENED = new WeakHashMap<>();

  private final Broadcast<byte[]> bytes;

  private SharedJob(Broadcast<byte[]> bytes) {
    this.bytes = bytes;
  }

  /** Runs a task by its number. */
  static <R> Function<Object, R> tasks(JavaSparkContext spark, Job<R> job) {
    SharedJob<R> shared = new SharedJob<>(spark.broadcast(SerializationUtils.serialize(job)));
    return task -> shared.job().run((Long) task);
  }

  @SuppressWarnings("unchecked") // The bytes are those of a Job<R>.
  private Job<R> job() {
    byte[] serialized = bytes.value();
    synchronized (OPENED) {
      return (Job<R>) OPENED.computeIfAbsent(serialized, SharedJob::open);
    }
  }

  /** Only this class's loader is sure to know fpa's classes. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The caller knows what it serialized.
  static <T> T open(byte[] serialized) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(serialized))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot open the job", e);
    }
  }
}
