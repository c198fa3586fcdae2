package fpa.distance.bucket;

import static org.assertj.core.api.Assertions.assertThat;

import fpa.array.RowBlock;
import fpa.distance.pack.Piece;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BucketsTest {
  @Test
  void aCommonKeyIsSplitAndEveryPairStillMeets() {
    Piece piece = new Piece(0, new RowBlock(4, 2));
    IntStream.range(0, 60).forEach(i -> piece.block().add(new int[] {0, 0, 1, 1}));
    BucketDealer dealer =
        BucketDealer.of(
            PlaceMask.of(piece.block(), 2, List.of(0)), new long[1], piece.block(), 60, 10);
    long[][] shares = dealer.deal(piece, 0, dealer.tasks());
    assertThat(dealer.deal(piece, 14, 20)).isDeepEqualTo(Arrays.copyOfRange(shares, 14, 20));
    Set<List<Long>> met = new HashSet<>();
    for (long[] share : shares) {
      assertThat(share.length).isLessThanOrEqualTo(1 + 2 * 20);
      for (int i = 1; i < share.length; i += 2) {
        for (int j = i + 2; j < share.length; j += 2) {
          met.add(List.of(share[i], share[j]));
        }
      }
    }
    assertThat(met).hasSize(60 * 59 / 2);
  }

  @Property(seed = "23", tries = 200)
  void aCoverHasASetThatAvoidsAnyDifferences(
      @ForAll @IntRange(max = 12) int distance,
      @ForAll @IntRange(min = 1, max = 4) int blocks,
      @ForAll @IntRange(min = 1, max = 4) int size,
      @ForAll long seed) {
    Cover cover = new Cover(distance, blocks, size);
    List<Integer> units = new ArrayList<>(IntStream.range(0, cover.units()).boxed().toList());
    Collections.shuffle(units, new Random(seed));
    assertThat(cover.sets())
        .hasSize((int) Math.round(cover.count(size)))
        .anyMatch(set -> Collections.disjoint(set, units.subList(0, distance)));
  }
}
