package fpa.cli.command;

import fpa.cli.engine.Engine;
import fpa.cli.option.ArrayArgument;
import fpa.construct.Catalogue;
import fpa.construct.StoredArray;
import fpa.construct.StoredChecks;
import fpa.core.InputException;
import fpa.report.Report;
import fpa.report.SearchReport;
import fpa.storage.CatalogueFolder;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "catalogue",
    description = "List or check the arrays that searches have found, or add one to a folder.",
    footer = {"  fpa catalogue --check", "  fpa catalogue mine --add code.txt"})
final class CatalogueCommand extends JobCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description =
          "A folder of finds, which are always checked (default: the finds stored in fpa).")
  @Nullable String folder;

  @Option(
      names = "--add",
      order = 1,
      arity = "1..*",
      paramLabel = "ARRAY",
      description = "Verify these files or recipes, and store them in DIR.")
  List<String> added = new ArrayList<>();

  @Option(names = "--check", order = 2, description = "Verify each stored find and derived array.")
  boolean check;

  @Override
  Report run(Engine engine, Outputs outputs) {
    if (!added.isEmpty()) {
      return add(engine);
    }
    List<Catalogue.Entry> entries =
        folder == null
            ? Catalogue.STORED.entries()
            : Catalogue.EMPTY
                .with(new CatalogueFolder(Place.of(folder)).verified(engine))
                .entries();
    if (folder == null && check) {
      StoredChecks.require(
          Stream.concat(entries.stream(), Catalogue.STORED.derived().stream()).toList(), engine);
    }
    boolean verified = check || folder != null;
    Report report =
        new Report()
            .field("verified", verified)
            .field(
                "finds",
                entries.stream()
                    .map(
                        entry ->
                            SearchReport.fields(
                                    entry.shape(), entry.d(), entry.rows().longValueExact())
                                .field("recipe", entry.recipe()))
                    .toList());
    entries.forEach(
        entry ->
            report.line(
                entry.shape().cell(entry.d()) + " >= " + entry.rows() + "\t" + entry.recipe()));
    return report.line(
        entries.size()
            + (entries.size() == 1 ? " find" : " finds")
            + (verified ? ", verified" : ""));
  }

  private Report add(Engine engine) {
    if (folder == null) {
      throw new InputException("--add needs the folder to add to: fpa catalogue DIR --add FILE");
    }
    List<StoredArray> arrays =
        added.stream().map(array -> ArrayArgument.verified(array, engine)).toList();
    List<Optional<Place>> files = new CatalogueFolder(Place.of(folder)).add(arrays, engine);
    Report report = new Report();
    List<Report> stored = new ArrayList<>();
    for (int i = 0; i < arrays.size(); i++) {
      StoredArray array = arrays.get(i);
      report.line(
          array.shape().cell(array.d())
              + " >= "
              + array.rows()
              + ": "
              + files
                  .get(i)
                  .map(file -> "added " + file.name())
                  .orElse("the folder has such a find already"));
      files
          .get(i)
          .ifPresent(
              file ->
                  stored.add(
                      SearchReport.fields(array.shape(), array.d(), array.rows())
                          .field("file", file.name())));
    }
    return report.field("added", stored);
  }
}
