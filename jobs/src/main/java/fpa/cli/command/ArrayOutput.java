package fpa.cli.command;

import fpa.cli.engine.Engine;
import fpa.format.write.Export;
import fpa.format.write.OutputFormat;
import fpa.storage.Outputs;
import fpa.storage.Place;
import org.jspecify.annotations.Nullable;

/** Where build and convert write an array, and in what form. */
record ArrayOutput(Place place, OutputFormat format) {
  static final String FORMATS =
      "The output's form: plain, csv, json, gap, latex, npy, parquet, or parts for a folder of"
          + " plain files (default: by the file's ending, or plain).";

  static OutputFormat format(@Nullable OutputFormat chosen, @Nullable String path) {
    return chosen != null ? chosen : OutputFormat.of(path == null ? "" : path);
  }

  static ArrayOutput claim(String path, OutputFormat format, Outputs outputs) {
    ArrayOutput output = new ArrayOutput(Place.of(path), format);
    outputs.claim(output.place, format.isFolder());
    return output;
  }

  void write(Export export, Engine engine, Outputs outputs) {
    if (format.isFolder()) {
      outputs.writeFolder(place, folder -> engine.spark().writeFolder(export, format, folder));
    } else {
      outputs.write(place, stream -> export.write(format, engine, Outputs.sink(stream)));
    }
  }
}
