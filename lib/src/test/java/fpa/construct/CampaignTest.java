package fpa.construct;

import static fpa.Oracle.RUNNER;
import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.Shape;
import fpa.bound.Bound;
import fpa.bound.Bounds;
import fpa.group.Find;
import fpa.search.Campaign;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CampaignTest {
  /**
   * Without its stored union, this cell is far below the 6,840 rows of one coset. A slow machine
   * takes more runs.
   */
  @Test
  void aCampaignFindsAUnionOfCosetsWhereOrbitsFallShort() {
    Bound cell =
        Bounds.upTo(21, Catalogue.STORED.withDerived(List.of()), RUNNER).get(new Shape(21, 7), 9);
    Campaign campaign = new Campaign(List.of(cell));
    double gap = campaign.meanGap();
    List<Catalogue.Entry> unions = new ArrayList<>();
    Campaign.Listener listener =
        new Campaign.Listener() {
          @Override
          public void found(Find find) {}

          @Override
          public void foundUnion(Catalogue.Entry union) {
            unions.add(union);
          }

          @Override
          public void progressed(Campaign unused) {}
        };
    for (int run = 0; run < 60 && unions.isEmpty(); run++) {
      campaign.run(RUNNER, run, System.currentTimeMillis() + 1000, listener);
    }
    assertThat(unions)
        .isNotEmpty()
        .allSatisfy(
            union -> {
              assertThat(union.d()).isGreaterThanOrEqualTo(9);
              assertThat(Built.confirmed(union.recipe().toString()).size())
                  .isEqualTo(union.rows())
                  .isGreaterThan(cell.constructed().size());
            });
    assertThat(campaign.meanGap()).isLessThan(gap);
  }
}
