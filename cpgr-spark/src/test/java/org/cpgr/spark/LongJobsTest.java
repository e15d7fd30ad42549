package org.cpgr.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.cpgr.alg.scoring.measure.Measure;
import org.junit.jupiter.api.Test;

class LongJobsTest {
  private static final double FIVE_HOURS_IN_NANOS = 5 * 3600e9;

  @Test
  void aLongJobGivesItsTimeAndTheWayToSample() {
    assertThat(LongJobs.warning(Measure.BETWEENNESS, FIVE_HOURS_IN_NANOS, 10).orElseThrow())
        .contains("about 30 minutes on 10 cores", "betweenness(0.01)", "--error 0.01");
  }

  @Test
  void enoughCoresNeedNoWarning() {
    assertThat(LongJobs.warning(Measure.BETWEENNESS, FIVE_HOURS_IN_NANOS, 100)).isEmpty();
  }
}
