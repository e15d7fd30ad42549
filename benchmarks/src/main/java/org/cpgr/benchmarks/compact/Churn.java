package org.cpgr.benchmarks.compact;

import static org.cpgr.benchmarks.harness.Effort.OPTIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.cpgr.benchmarks.harness.Table;
import org.cpgr.benchmarks.harness.Timing;
import org.cpgr.core.Aim;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Verifier;
import org.cpgr.jgrapht.CompactGraph;
import org.cpgr.jgrapht.Cpgr;
import org.jgrapht.Graph;
import org.jgrapht.alg.util.Pair;

/**
 * Replaces a tenth of the edges by random ones, a hundred changes a round. Times are means, so that
 * the rounds which repair hubs count.
 */
final class Churn {
  private static final int REPLACEMENTS_A_ROUND = 50;

  /** Reading a {@code SimpleGraph} after every round would take too long. */
  private static final int ROUNDS_A_READING = 10;

  private final EdgeList list;
  private final List<Pair<Integer, Integer>> removed;
  private final List<Pair<Integer, Integer>> added = new ArrayList<>();
  private final int rounds;

  /** The mean milliseconds of a round's changes and of its query, and the sum of some answers. */
  private record Run(double changes, double query, double answers) {}

  Churn(EdgeList list) {
    this.list = list;
    rounds = list.edges().size() / 10 / REPLACEMENTS_A_ROUND;
    removed = list.shuffled().edges();
    Graph<Integer, ?> all = list.simple();
    Random random = new Random(2);
    while (added.size() < rounds * REPLACEMENTS_A_ROUND) {
      Pair<Integer, Integer> pair = list.randomPair(random);
      if (!pair.getFirst().equals(pair.getSecond())
          && all.addEdge(pair.getFirst(), pair.getSecond()) != null) {
        added.add(pair);
      }
    }
  }

  static Table newTable() {
    return new Table(
        "",
        "arcs over afresh: as built",
        "compacted",
        "µs a change: `SimpleGraph`",
        "**compact**",
        "ms a round: `SimpleGraph`",
        "**compact**",
        "share");
  }

  List<Object> cells() {
    CompactGraph<Integer> asBuilt = list.asBuilt();
    run(asBuilt, 1);
    CompactGraph<Integer> compacted = list.compacted();
    Run ours = run(compacted, 1);
    Graph<Integer, ?> simple = list.simple();
    Run theirs = run(simple, ROUNDS_A_READING);
    new Timing(0, ours.answers).require(theirs.answers, "distances");
    HubGraph afresh = Cpgr.restructure(simple, OPTIONS.withAim(Aim.SIZE)).hubGraph();
    double microsAChange = 1000.0 / (2 * REPLACEMENTS_A_ROUND);
    return List.of(
        arcsOver(asBuilt, afresh),
        arcsOver(compacted, afresh),
        theirs.changes * microsAChange,
        ours.changes * microsAChange,
        theirs.changes + theirs.query,
        ours.changes + ours.query,
        (ours.changes + ours.query) / (theirs.changes + theirs.query));
  }

  private static double arcsOver(CompactGraph<Integer> graph, HubGraph afresh) {
    HubGraph withHubs = Cpgr.restructure(graph, OPTIONS).hubGraph();
    Verifier.verify(afresh, withHubs, OPTIONS);
    return (double) withHubs.storedArcCount() / afresh.storedArcCount();
  }

  /** The query is a distance on the restructured graph. */
  private Run run(Graph<Integer, ?> graph, int roundsAQuery) {
    double changing = 0;
    double asking = 0;
    double answers = 0;
    int queries = 0;
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      int first = round * REPLACEMENTS_A_ROUND;
      for (int i = first; i < first + REPLACEMENTS_A_ROUND; i++) {
        graph.removeEdge(removed.get(i).getFirst(), removed.get(i).getSecond());
        graph.addEdge(added.get(i).getFirst(), added.get(i).getSecond());
      }
      long changed = System.nanoTime();
      changing += (double) (changed - start);
      if (round % roundsAQuery == 0) {
        double distance =
            new CpgrShortestPaths<>(Cpgr.restructure(graph, OPTIONS))
                .getPathWeight(removed.get(first).getFirst(), added.get(first).getFirst());
        asking += (double) (System.nanoTime() - changed);
        queries++;
        answers += round % ROUNDS_A_READING == 0 && Double.isFinite(distance) ? distance : 0;
      }
    }
    return new Run(changing / 1e6 / rounds, asking / 1e6 / queries, answers);
  }
}
