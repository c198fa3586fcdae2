package fpa.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Runs tasks on a pool of threads, a bounded number ahead of the merge. */
@Internal
public final class InProcessRunner implements Runner {
  private final int threads;
  private final Progress progress;

  public InProcessRunner(int threads, Progress progress) {
    this.threads = InputException.inRange("the number of threads", threads, 1, 32_768);
    this.progress = progress;
  }

  @Override
  public <R> void run(Job<R> job, Consumer<R> merge) {
    long fitting = Runtime.getRuntime().maxMemory() / 8 / job.resultBytes();
    int ahead = (int) Math.max(2, Math.min(fitting, 4L * threads));
    inOrder(
        job.name(),
        job.tasks(),
        ahead,
        task -> () -> job.run(task),
        result -> {
          merge.accept(result);
          return true;
        });
  }

  @Override
  public <B> Blocks<B> keep(Job<B> job) {
    List<B> blocks = new ArrayList<>();
    run(job, blocks::add);
    return new Blocks<>() {
      @Override
      public <R> List<R> summarize(Summarizer<B, R> summarizer) {
        return blocks.stream().map(summarizer::apply).toList();
      }

      @Override
      public <R> void pairs(Stage stage, Supplier<PairTask<B, R>> task, Predicate<R> merge) {
        inOrder(
            stage.name(),
            BlockPair.count(blocks.size()) - stage.from(),
            2 * threads,
            index -> {
              BlockPair pair = BlockPair.at(stage.from() + index);
              PairTask<B, R> current = task.get();
              B first = blocks.get(pair.first());
              B second = blocks.get(pair.second());
              return () -> current.apply(first, second);
            },
            merge);
      }

      @Override
      public void close() {
        blocks.clear();
      }
    };
  }

  private <R> void inOrder(
      String name, long tasks, int ahead, LongFunction<Supplier<R>> task, Predicate<R> merge) {
    if (tasks == 1) {
      // Starting a thread would cost more than many such jobs do.
      boolean unused = merge.test(task.apply(0).get());
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads, InProcessRunner::daemon);
    try {
      Deque<Future<R>> pending = new ArrayDeque<>();
      long submitted = 0;
      for (long done = 0; done < tasks; done++) {
        progress.update(name, done, tasks);
        while (submitted < tasks && pending.size() < ahead) {
          pending.add(pool.submit(task.apply(submitted++)::get));
        }
        if (!merge.test(await(pending.remove()))) {
          break;
        }
      }
    } finally {
      pool.shutdownNow();
      progress.update(name, tasks, tasks);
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
}
