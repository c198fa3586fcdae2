package fpa.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the jobs that can go on after being killed. */
final class CheckpointOption {
  static final String NAME = "--checkpoint";

  @Option(
      names = NAME,
      order = 90,
      paramLabel = "DIR",
      description = "Record progress in this folder, and go on from what it holds.")
  @Nullable String folder;
}
