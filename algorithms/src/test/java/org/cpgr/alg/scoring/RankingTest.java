package org.cpgr.alg.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RankingTest {
  @Test
  void scoresThatDifferOnlyByRoundingStayInVertexOrder() {
    double[] scores = {0.3, 0, 0.1 + 0.2, 0.30000001, 0};

    assertThat(Ranking.highest(scores, 5)).containsExactly(3, 0, 2, 1, 4);
    assertThat(Ranking.highest(scores, 2)).containsExactly(3, 0);
  }

  @Test
  void minusInfinityTiesWithNoNumber() {
    double[] scores = {Double.NEGATIVE_INFINITY, 1, Double.POSITIVE_INFINITY};

    assertThat(Ranking.highest(scores, 3)).containsExactly(2, 1, 0);
  }
}
