package fpa.core;

/** Hears how far a stage has come. */
@Internal
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** A stage starts with done = 0 and ends with done = total. */
  void update(String stage, long done, long total);
}
