package org.cpgr.core.method;

import java.util.Arrays;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.internal.Adjacency;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.core.internal.Limits;
import org.cpgr.core.internal.ListGraph;
import org.cpgr.core.internal.Shape;

/** Lets a method for simple graphs take any graph: repeats of an arc stay direct arcs. */
public final class ParallelArcs {
  private ParallelArcs() {}

  /** Runs the method on one copy of each arc of a graph without hubs, then adds the others. */
  public static Outcome setAside(HubGraph graph, HubFinder method, CpgrOptions options) {
    if (!(graph instanceof ListGraph lists) || lists.arcs().isStrictlySorted()) {
      return method.find(graph, options);
    }
    EdgeBuffer repeats = new EdgeBuffer();
    Adjacency distinct = split(lists.arcs(), repeats);
    Outcome outcome = method.find(ListGraph.withoutHubs(Shape.of(graph), distinct), options);
    HubGraph result = graph;
    if (outcome.graph() instanceof ListGraph star && star.hubCount() > 0) {
      Adjacency all = star.arcs();
      all = Lists.join(all, repeats.toLists(all.nodeCount(), false));
      result = ListGraph.restructured(graph, all, star.helperLoops());
    }
    return new Outcome(result, outcome.method(), outcome.reason());
  }

  private static Adjacency split(Adjacency sorted, EdgeBuffer repeats) {
    int[] heads = sorted.heads();
    int[] offsets = new int[sorted.nodeCount() + 1];
    int[] distinct = Limits.newArcArray(sorted.arcCount());
    int kept = 0;
    for (int v = 0; v < sorted.nodeCount(); v++) {
      for (int arc = sorted.offsets()[v]; arc < sorted.offsets()[v + 1]; arc++) {
        if (kept > offsets[v] && distinct[kept - 1] == heads[arc]) {
          repeats.add(v, heads[arc]);
        } else {
          distinct[kept++] = heads[arc];
        }
      }
      offsets[v + 1] = kept;
    }
    return new Adjacency(offsets, Arrays.copyOf(distinct, kept));
  }
}
