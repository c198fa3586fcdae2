package fpa.core;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One task that may read the clock, so that two runs of it can differ. Unlike those of a {@link
 * Job}, its result is never recorded and replayed, and is merged whenever it comes.
 *
 * @param <R> what it returns
 */
@Internal
public interface TimedTask<R> extends Serializable {
  /** What the user sees in Spark's web UI. */
  String name();

  R run();

  /** Up to so many tasks, as long as there is a next. */
  static <T> List<T> draw(Supplier<Optional<T>> next, long most) {
    return Stream.generate(next)
        .limit(Math.max(0, most))
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .toList();
  }
}
