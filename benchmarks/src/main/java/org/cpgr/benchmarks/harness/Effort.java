package org.cpgr.benchmarks.harness;

import java.util.List;
import org.cpgr.core.CpgrOptions;

/** How long a run measures. */
public enum Effort {
  QUICK(2, 40, 5),
  FULL(5, 80, 30);

  /** Everything that can use threads gets this many. */
  public static final int THREADS = 2;

  public static final CpgrOptions OPTIONS = CpgrOptions.defaults().withThreads(THREADS);

  public final int rounds;
  final int roundMillis;
  final int peerLimitSeconds;

  Effort(int rounds, int roundMillis, int peerLimitSeconds) {
    this.rounds = rounds;
    this.roundMillis = roundMillis;
    this.peerLimitSeconds = peerLimitSeconds;
  }

  /** Returns the cases to run: all, or in a quick run the first. */
  public <T> List<T> select(List<T> cases) {
    return this == QUICK ? cases.stream().limit(1).toList() : cases;
  }
}
