package org.cpgr.alg.scoring.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.cpgr.alg.scoring.TopScores;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;

/** One local computation of a measure: what it is given, and what it reports beside the scores. */
final class Run {
  final HubGraph graph;
  final CpgrOptions options;
  final Arguments arguments;

  /** The number of highest scores that are wanted, which may be more than there are. */
  final int count;

  final List<String> notes = new ArrayList<>();
  OptionalInt iterations = OptionalInt.empty();

  Run(HubGraph graph, CpgrOptions options, Arguments arguments, int count) {
    this.graph = graph;
    this.options = options;
    this.arguments = arguments;
    this.count = count;
  }

  /** Returns the wanted ones among all scores. */
  TopScores highestOf(double[] scores) {
    return TopScores.of(scores, count);
  }
}
