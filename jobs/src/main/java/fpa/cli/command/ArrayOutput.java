package fpa.cli.command;

import static java.util.Objects.requireNonNull;

import fpa.cli.engine.Engine;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where build and convert write an array, and in what form.
 *
 * @param place null for standard output
 */
record ArrayOutput(@Nullable Place place, OutputFormat format, Consumer<Outputs.Contents> file) {
  static final String FORMATS =
      "The output's form: plain, csv, json, gap, latex, npy, parquet, or parts for a folder of"
          + " plain files (default: by the file's ending, or plain).";

  static OutputFormat format(@Nullable OutputFormat chosen, @Nullable String path) {
    return chosen != null ? chosen : OutputFormat.of(path == null ? "" : path);
  }

  static ArrayOutput claim(String path, OutputFormat format, JobCommand command, Outputs outputs) {
    if (Place.isStandard(path) && !format.isFolder()) {
      return new ArrayOutput(null, format, command.claimStandardOutput());
    }
    Place place = Place.of(path);
    outputs.claim(place, format.isFolder());
    return new ArrayOutput(place, format, contents -> outputs.write(place, contents));
  }

  void write(Export export, Engine engine, Outputs outputs) {
    if (format.isFolder()) {
      outputs.writeFolder(
          requireNonNull(place), folder -> engine.spark().writeFolder(export, format, folder));
    } else {
      file.accept(stream -> export.write(format, engine, Outputs.sink(stream)));
    }
  }
}
