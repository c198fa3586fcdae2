package fpa.cli.command;

import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.construct.Catalogue;
import fpa.construct.UnionFile;
import fpa.construct.finds.StoredFind;
import fpa.core.Runner;
import fpa.group.Find;
import fpa.report.ProgressBar;
import fpa.search.Campaign;
import fpa.storage.CatalogueFolder;
import fpa.storage.EffortFile;
import fpa.storage.Place;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The search of a table's open cells, with its folder of finds and its messages. */
final class TableSearch implements Campaign.Listener {
  private static final long MILLIS_BETWEEN_REPORTS = 30_000;

  private final CatalogueFolder folder;
  private final EffortFile effort;
  private final List<Campaign.Spent> earlier;
  private final Map<String, Find> finds;
  private final List<Catalogue.Entry> unions;
  private final PrintWriter err;
  private final long deadline;

  /** Only what this run wrote is replaced. */
  private final Map<List<Object>, Place> written = new HashMap<>();

  private long nextReport = System.currentTimeMillis() + MILLIS_BETWEEN_REPORTS;

  /** Verifies what the folder holds. The deadline is in milliseconds since 1970. */
  TableSearch(Place place, long deadline, Runner runner, PrintWriter err) {
    this.folder = new CatalogueFolder(place);
    this.effort = EffortFile.in(place);
    this.earlier = effort.read();
    this.finds = folder.verified(runner);
    this.unions = new ArrayList<>(folder.verifiedUnions(runner));
    this.deadline = deadline;
    this.err = err;
  }

  Catalogue catalogue() {
    return CatalogueFolder.catalogue(finds, unions);
  }

  /** Returns the number of tasks that it ran. */
  long run(List<Bound> cells, Runner runner) {
    Campaign campaign = new Campaign(cells);
    earlier.forEach(campaign::resume);
    StoredFind.ALL.forEach(stored -> campaign.startFrom(stored.shape(), stored.d(), stored::load));
    finds.values().forEach(find -> campaign.startFrom(find.shape(), find.d(), () -> find));
    // The same seed again would repeat an earlier run's trials.
    campaign.run(runner, System.nanoTime(), deadline, this);
    save(campaign);
    return campaign.tasks();
  }

  @Override
  public void found(Find find) {
    folder
        .add(find)
        .ifPresent(
            file -> {
              finds.put(file.name(), find);
              replace(find.shape(), find.d(), file);
            });
  }

  @Override
  public void foundUnion(Catalogue.Entry union) {
    folder
        .add(union)
        .ifPresent(
            file -> {
              unions.add(union);
              replace(union.shape(), union.d(), file);
            });
  }

  private void replace(Shape shape, int d, Place file) {
    Place smaller = written.put(List.of(shape, d), file);
    if (smaller != null) {
      finds.remove(smaller.name());
      unions.removeIf(union -> UnionFile.fileName(union).equals(smaller.fileName()));
      folder.remove(smaller);
    }
  }

  @Override
  public void progressed(Campaign campaign) {
    long now = System.currentTimeMillis();
    if (now >= nextReport && now < deadline) {
      nextReport = now + MILLIS_BETWEEN_REPORTS;
      save(campaign);
      err.printf(
          Locale.ROOT,
          "fpa: mean gap %.3f bits, %d finds from %d tasks, %s left%n",
          campaign.meanGap(),
          written.size(),
          campaign.tasks(),
          ProgressBar.duration((deadline - now) / 1e3));
    }
  }

  private void save(Campaign campaign) {
    effort.write(Stream.concat(earlier.stream(), campaign.spent().stream()).toList());
  }
}
