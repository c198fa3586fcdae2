package fpa.cli.command;

import fpa.array.Composition;
import fpa.cli.engine.Engine;
import fpa.cli.option.SearchOptions;
import fpa.core.InputException;
import fpa.group.WordPacking;
import fpa.report.Report;
import fpa.search.exact.ExactSearch;
import fpa.storage.Outputs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "settle",
    description =
        "Find the largest code of a small composition by exhaustive search. Its counts may differ.",
    footer = "  fpa settle --counts 3,2,2 --d 5")
final class SettleCommand extends JobCommand {
  @Option(
      names = "--counts",
      order = 1,
      required = true,
      paramLabel = "C",
      split = ",",
      description = "How often a row holds each symbol.")
  List<Integer> counts = new ArrayList<>();

  @Option(
      names = {"-d", "--d", "--distance"},
      order = 2,
      required = true,
      paramLabel = "D",
      description = "The least distance between two rows.")
  int d;

  @Mixin final SearchOptions budget = new SearchOptions();

  @Override
  Report run(Engine engine, Outputs outputs) {
    Composition composition =
        Composition.of(
            counts.stream()
                .mapToInt(
                    count ->
                        InputException.inRange(
                            "each of --counts", count, 1, WordPacking.MAX_LENGTH))
                .toArray());
    ExactSearch search = new ExactSearch(composition, d);
    boolean finished = search.settle(budget.open(engine, true));
    List<List<Integer>> rows =
        search.rows().stream().map(row -> Arrays.stream(row).boxed().toList()).toList();
    return new Report()
        .field("counts", composition.each())
        .field("d", d)
        .field("rows", rows.size())
        .field("finished", finished)
        .field("code", rows)
        .lines(
            () ->
                rows.stream()
                    .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(" "))))
        .line(
            "A(["
                + composition
                + "],"
                + d
                + ")"
                + (finished
                    ? " = " + rows.size()
                    : " >= "
                        + rows.size()
                        + "; the search did not finish, so give it more --time"));
  }
}
