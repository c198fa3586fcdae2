package fpa.cli.command;

import fpa.array.Shape;
import fpa.cli.engine.Engine;
import fpa.cli.option.InputOptions;
import fpa.construct.Catalogue;
import fpa.construct.UnionChecks;
import fpa.construct.UnionFile;
import fpa.construct.finds.FindChecks;
import fpa.construct.finds.StoredFind;
import fpa.construct.finds.VerifiedFind;
import fpa.core.InputException;
import fpa.group.Find;
import fpa.report.Derivations;
import fpa.report.Report;
import fpa.report.SearchReport;
import fpa.storage.CatalogueFolder;
import fpa.storage.Outputs;
import fpa.storage.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
      paramLabel = "FILE",
      description = "Verify these finds, unions or arrays, and store them in DIR.")
  List<String> added = new ArrayList<>();

  @Option(
      names = "--check",
      order = 2,
      description = "List the rows of each stored find, and verify them.")
  boolean check;

  @Override
  Report run(Engine engine, Outputs outputs) {
    if (!added.isEmpty()) {
      return add(engine);
    }
    List<Catalogue.Entry> entries = Catalogue.STORED.entries();
    if (folder != null) {
      entries =
          new CatalogueFolder(Place.of(folder))
              .load(engine).entries().stream().skip(entries.size()).toList();
    } else if (check) {
      new FindChecks(
              StoredFind.ALL.stream().map(StoredFind::fileName).toList(),
              StoredFind.ALL.stream().map(StoredFind::load).toList())
          .require(engine);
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
                Derivations.cell(entry.shape(), entry.d())
                    + " >= "
                    + entry.rows()
                    + "\t"
                    + entry.recipe()));
    return report.line(
        entries.size()
            + (entries.size() == 1 ? " find" : " finds")
            + (verified ? ", verified" : ""));
  }

  private Report add(Engine engine) {
    if (folder == null) {
      throw new InputException("--add needs the folder to add to: fpa catalogue DIR --add FILE");
    }
    CatalogueFolder target = new CatalogueFolder(Place.of(folder));
    List<Catalogue.Entry> unions =
        new UnionChecks(
                added.stream()
                    .filter(CatalogueCommand::isUnion)
                    .map(Place::of)
                    .map(UnionFile::read)
                    .toList())
            .verified(engine);
    List<Find> finds =
        added.stream()
            .filter(path -> !isUnion(path))
            .map(path -> VerifiedFind.read(InputOptions.rows(path), engine).find())
            .toList();
    Report report = new Report();
    List<Report> stored = new ArrayList<>();
    for (Find find : finds) {
      describe(report, find.shape(), find.d(), find.rows(), target.add(find))
          .ifPresent(stored::add);
    }
    for (Catalogue.Entry union : unions) {
      describe(report, union.shape(), union.d(), union.rows().longValueExact(), target.add(union))
          .ifPresent(stored::add);
    }
    return report.field("added", stored);
  }

  private static boolean isUnion(String path) {
    return path.endsWith(UnionFile.ENDING);
  }

  /** Adds an array's line to the report, and gives its fields if its file is new. */
  private static Optional<Report> describe(
      Report report, Shape shape, int d, long rows, Optional<Place> file) {
    report.line(
        Derivations.cell(shape, d)
            + " >= "
            + rows
            + ": "
            + file.map(place -> "added " + place.name())
                .orElse("the folder has such a find already"));
    return file.map(place -> SearchReport.fields(shape, d, rows).field("file", place.name()));
  }
}
