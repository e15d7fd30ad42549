package org.cpgr.benchmarks;

import java.util.List;
import org.cpgr.core.CpgrOptions;

/** How long a run measures. */
enum Effort {
  QUICK(2, 40, 5),
  FULL(5, 80, 30);

  /** Everything that can use threads gets this many. */
  static final int THREADS = 2;

  static final CpgrOptions OPTIONS = CpgrOptions.defaults().withThreads(THREADS);

  final int rounds;
  final int roundMillis;
  final int peerLimitSeconds;

  Effort(int rounds, int roundMillis, int peerLimitSeconds) {
    this.rounds = rounds;
    this.roundMillis = roundMillis;
    this.peerLimitSeconds = peerLimitSeconds;
  }

  /** Returns the cases to run: all, or in a quick run the first. */
  <T> List<T> select(List<T> cases) {
    return this == QUICK ? cases.subList(0, 1) : cases;
  }
}
