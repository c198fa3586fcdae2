package fpa.cli;

import fpa.core.Kernel;
import fpa.distance.Verdict;
import fpa.distance.Verifier;
import fpa.report.Outputs;
import fpa.report.Report;
import fpa.report.VerdictReport;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check an array and measure its minimum distance.",
    footer = "  fpa verify code.txt --d 8")
final class VerifyCommand extends JobCommand {
  @Parameters(
      paramLabel = "PATH",
      description = "A row to a line: integers between spaces, tabs or commas.")
  Path path = Path.of("");

  @Option(
      names = "--d",
      order = 1,
      paramLabel = "D",
      description = "Require this distance. A long run stops at the first violation.")
  @Nullable Integer d;

  @Option(names = "--transpose", order = 2, description = "Take the file's columns as the rows.")
  boolean transpose;

  @Option(
      names = "--kernel",
      order = 3,
      paramLabel = "K",
      description = "auto (the default), vector or scalar.")
  Kernel kernel = Kernel.AUTO;

  @Override
  Report run(Engine engine, Outputs outputs) {
    Verifier verifier = new Verifier(engine).using(kernel);
    if (d != null) {
      verifier = verifier.claiming(d);
    }
    Verdict verdict = transpose ? verifier.verifyColumns(path) : verifier.verify(path);
    if (verdict.fellBack()) {
      engine.noteFallback();
    }
    return VerdictReport.of(verdict);
  }
}
