package fpa.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A pool of threads whose results are taken in the order of their tasks. */
final class Workers implements AutoCloseable {
  private final int threads;
  private final Progress progress;
  private final ExecutorService pool;

  Workers(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
    this.pool = Executors.newFixedThreadPool(threads, Workers::daemon);
  }

  /**
   * Runs up to so many tasks ahead of the merge, which returns false to stop. Says whether it never
   * did.
   */
  <R> boolean inOrder(
      String name, long tasks, int ahead, LongFunction<Supplier<R>> task, Predicate<R> merge) {
    // Starting a thread would cost more than many small jobs do.
    boolean alone = tasks == 1 || threads == 1;
    Deque<Future<R>> pending = new ArrayDeque<>();
    try {
      long submitted = 0;
      for (long done = 0; done < tasks; done++) {
        progress.update(name, done, tasks);
        while (!alone && submitted < tasks && pending.size() < ahead) {
          pending.add(pool.submit(task.apply(submitted++)::get));
        }
        if (!merge.test(alone ? task.apply(done).get() : await(pending.remove()))) {
          return false;
        }
      }
      return true;
    } finally {
      pending.forEach(abandoned -> abandoned.cancel(true));
      progress.update(name, tasks, tasks);
    }
  }

  /** See {@link Runner#runTimed}. */
  <R, T extends TimedTask<R>> void runTimed(Supplier<Optional<T>> next, BiConsumer<T, R> merge) {
    CompletionService<Runnable> finished = new ExecutorCompletionService<>(pool);
    for (int running = 0; ; running--) {

      for (T started : TimedTask.draw(next, threads - running)) {
        running++;
        var unused =
            finished.submit(
                () -> {
                  R result = started.run();
                  return () -> merge.accept(started, result);
                });
      }
      if (running == 0) {
        return;
      }
      try {
        await(finished.take()).run();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted", e);
      }
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "fpa-worker");
    thread.setDaemon(true);
    return thread;
  }

  private static <R> R await(Future<R> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
