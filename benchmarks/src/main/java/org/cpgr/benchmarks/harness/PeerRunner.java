package org.cpgr.benchmarks.harness;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/** Times the peers of a contest, and keeps their times, since they take most of a run. */
final class PeerRunner {
  /** Debian's Python packages belong to Debian's Python. */
  private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

  private final String contest;
  private final Setup setup;
  private final Class<?> javaMain;

  PeerRunner(String contest, Setup setup, Class<?> javaMain) {
    this.contest = contest;
    this.setup = setup;
    this.javaMain = javaMain;
  }

  /** Returns the peer's time and its answer, which is yet to be checked. */
  Timing time(Peer peer, String input, Entry entry) throws IOException {
    if (!peer.takes(input)) {
      return Timing.none("not run");
    }
    Path file = setup.scratch("peer-times.properties");
    Properties kept = new Properties();
    if (Files.exists(file)) {
      try (Reader in = Files.newBufferedReader(file)) {
        kept.load(in);
      }
    }
    String key = List.of(contest, peer.name(), peer.question(input), setup.effort()).toString();
    if (setup.reusesPeers() && kept.containsKey(key)) {
      return Timing.parse(kept.getProperty(key));
    }
    Timing timing = timeAnew(peer, input, entry);
    if (timing.isAbsent()) {
      System.err.println(
          peer.name() + " is skipped; docs/maintainers/benchmarks.md says how to add it");
      return timing;
    }
    kept.setProperty(key, timing.encoded());
    try (Writer out = Files.newBufferedWriter(file)) {
      kept.store(out, null);
    }
    return timing;
  }

  private Timing timeAnew(Peer peer, String input, Entry entry) throws IOException {
    Effort effort = setup.effort();
    Processes processes = new Processes(setup);
    int limit = peer.limitSeconds(effort) + Processes.SECONDS_TO_LOAD;
    try {
      if (peer.isJava()) {
        return processes.java(peer.heap(), limit, javaMain, contest, peer.name(), input, effort);
      }
      if (!Files.isExecutable(Path.of(PYTHON))) {
        return Timing.ABSENT;
      }
      Path edges = setup.scratch("peer-input");
      entry.edges().write(edges);
      Path script = setup.root().resolve("benchmarks/peers/main.py");
      int sampleSize = peer.question(input).sampleSize();
      double seconds = 2e-3 * effort.rounds * effort.roundMillis;
      return processes.run(
          limit, List.of(PYTHON, script, peer.pythonFunction(), input, edges, sampleSize, seconds));
    } catch (Processes.CrashException crash) {
      return Timing.none(peer.listedFault(input, "fails:\n" + crash.getMessage()));
    }
  }
}
