package fpa.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpa.bound.recursion.CertificateSearch;
import fpa.cli.engine.Engine;
import fpa.construct.DerivedArrays;
import fpa.report.Report;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "derive",
    description = "Compute anew the certificates and derived arrays that are stored in fpa.",
    footer = "  fpa derive --out lib/src/main/resources --overwrite")
final class DeriveCommand extends JobCommand {
  enum Part {
    CERTIFICATES,
    ARRAYS
  }

  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "The root of the resources to write.")
  String out = "";

  @Option(
      names = "--only",
      order = 2,
      paramLabel = "PART",
      description = "certificates or arrays (default: both).")
  @Nullable Part only;

  @Override
  Report run(Engine engine, Outputs outputs) {
    Report report = new Report().field("out", out);
    if (only != Part.ARRAYS) {
      write(
          "bound",
          "certificates.txt",
          "counts;d;scheme;bound;kernel:weight ...",
          () -> CertificateSearch.all(engine),
          outputs,
          report);
    }
    if (only != Part.CERTIFICATES) {
      write(
          "construct",
          "derived.txt",
          "n;lambda;d;rows;recipe",
          () ->
              DerivedArrays.compute(engine).stream()
                  .map(entry -> entry.line() + "\n")
                  .collect(Collectors.joining()),
          outputs,
          report);
    }
    return report;
  }

  private void write(
      String folder,
      String name,
      String columns,
      Supplier<String> lines,
      Outputs outputs,
      Report report) {
    Place parent = Place.of(out).child("fpa").child(folder);
    Place file = parent.child(name);
    outputs.folder(parent);
    outputs.claim(file);
    String text = lines.get();
    outputs.write(
        file,
        stream ->
            stream.write(("# Written by fpa derive: " + columns + "\n" + text).getBytes(UTF_8)));
    report
        .field(name, text.lines().count())
        .line("wrote " + file.name() + ": " + text.lines().count() + " entries");
  }
}
