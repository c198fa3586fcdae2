package fpa.cli;

import fpa.core.Kernel;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.format.InputFormat;
import fpa.format.Reading;
import fpa.report.Hints;
import fpa.report.ReadingReport;
import fpa.report.Report;
import fpa.report.VerdictReport;
import fpa.storage.Outputs;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Check an array and measure its minimum distance.",
    footer = "  fpa verify code.txt --d 8")
final class VerifyCommand extends JobCommand {
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final CheckpointOption checkpoint = new CheckpointOption();

  @Option(
      names = "--d",
      order = 1,
      paramLabel = "D",
      description = "Require this distance. A long run stops at the first violation.")
  @Nullable Integer d;

  @Option(
      names = "--distribution",
      order = 2,
      description = "Count the pairs at each distance. This is much slower.")
  boolean distribution;

  @Option(names = "--format", order = 3, paramLabel = "F", description = InputOptions.FORMATS)
  InputFormat format = InputFormat.AUTO;

  @Option(
      names = "--kernel",
      order = 30,
      paramLabel = "K",
      description = "auto (the default), vector or scalar.")
  Kernel kernel = Kernel.AUTO;

  @Override
  Report run(Engine engine, Outputs outputs) {
    Reading reading = input.open(format);
    Verifier verifier = new Verifier(engine.resuming(checkpoint)).using(kernel);
    verifier = d == null ? verifier : verifier.claiming(d);
    Verdict verdict =
        (distribution ? verifier.withDistribution() : verifier).verify(reading.source());
    engine.note(verdict.kernel());
    List<String> hints = Hints.of(reading, verdict, input.path, input.transpose);
    return ReadingReport.add(VerdictReport.of(verdict, distribution), reading, verdict.skipped())
        .field("hints", hints)
        .lines(() -> hints.stream().map(hint -> "hint: " + hint));
  }
}
