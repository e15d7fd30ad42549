package org.cpgr.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.cpgr.alg.scoring.sampling.GraphOutline;
import org.cpgr.core.GraphKind;
import org.junit.jupiter.api.Test;

class LongJobsTest {
  private static GraphOutline millionVertices(boolean weighted) {
    return new GraphOutline(GraphKind.UNDIRECTED, 1_000_000, 12_000_000, weighted, 1);
  }

  @Test
  void aLongJobGivesItsTimeAndTheWayToSample() {
    assertThat(LongJobs.BETWEENNESS.warning(millionVertices(false), 10).orElseThrow())
        .contains("about 30 minutes on 10 cores", "betweenness(0.01)", "--error 0.01");
    assertThat(LongJobs.HARMONIC.warning(millionVertices(true), 10).orElseThrow())
        .contains("about 10 minutes", "harmonic(0.01)");
  }

  @Test
  void enoughCoresOrACheaperJobNeedNoWarning() {
    assertThat(LongJobs.BETWEENNESS.warning(millionVertices(false), 100)).isEmpty();
    assertThat(LongJobs.HARMONIC.warning(millionVertices(false), 10)).isEmpty();
  }
}
