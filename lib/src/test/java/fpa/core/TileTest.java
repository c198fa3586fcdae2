package fpa.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TileTest {
  @Test
  void theCutFollowsTheWorkAndTheCores() {
    assertThat(Tile.sideFor(21, 0.3, 2)).isEqualTo(1);
    assertThat(21 * Math.pow(Tile.sideFor(21, 14, 1000), 2)).isBetween(4000.0, 8000.0);
    assertThat(Tile.sideFor(21, 0.01, 1000)).isEqualTo(1);
    assertThat(Tile.sideFor(455_535, 18, 1000)).isEqualTo(1);
  }
}
