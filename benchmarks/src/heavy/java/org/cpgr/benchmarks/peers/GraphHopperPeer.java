package org.cpgr.benchmarks.peers;

import com.graphhopper.routing.Path;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.cpgr.benchmarks.harness.Peer;
import org.cpgr.benchmarks.harness.Question;
import org.cpgr.benchmarks.harness.Routes;
import org.cpgr.benchmarks.harness.WeightedInputs;

/** Pairs by GraphHopper's contraction hierarchy, on plain arcs with whole weights. */
public final class GraphHopperPeer implements Peer.Program {
  /** It keeps a shortcut's weight as an int of thousandths. */
  private static final double UNIT = 1e-3;

  /** Weights by GraphHopper's key of an edge, which is odd against the way that it is stored. */
  private record ByKey(DoubleArrayList weights) implements Weighting {
    private double weight(EdgeIteratorState edge, boolean reverse) {
      return weights.getDouble(edge.getEdgeKey() ^ (reverse ? 1 : 0));
    }

    @Override
    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
      return UNIT * weight(edge, reverse);
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
      return (long) weight(edge, reverse);
    }

    @Override
    public double calcMinWeightPerDistance() {
      return 0;
    }

    @Override
    public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
      return 0;
    }

    @Override
    public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
      return 0;
    }

    @Override
    public boolean hasTurnCosts() {
      return false;
    }

    @Override
    public String getName() {
      return "given";
    }
  }

  @Override
  public DoubleSupplier prepare(Question question) {
    Routes routes = new Routes(question.input());
    BaseGraph graph = new BaseGraph.Builder(Integer.BYTES).create();
    graph.getNodeAccess().ensureNode(routes.graph.vertexCount() - 1);
    DoubleArrayList weights = new DoubleArrayList();
    // The two ways of a road share one edge, as in GraphHopper's own maps.
    Long2IntOpenHashMap keyOfWayBack = new Long2IntOpenHashMap();
    WeightedInputs.forEachEdge(
        routes.graph,
        (tail, head, weight) -> {
          if (keyOfWayBack.containsKey(pair(tail, head))) {
            weights.set(keyOfWayBack.get(pair(tail, head)), weight);
          } else if (tail != head) {
            keyOfWayBack.put(pair(head, tail), graph.edge(tail, head).getEdgeKey() + 1);
            weights.add(weight);
            weights.add(Double.POSITIVE_INFINITY);
          }
        });
    graph.freeze();
    AtomicInteger calls = new AtomicInteger();
    PMap hints = new PMap();
    return () -> {
      // A graph takes each name of a hierarchy only once.
      CHConfig config = CHConfig.nodeBased("call" + calls.incrementAndGet(), new ByKey(weights));
      CHStorage shortcuts =
          PrepareContractionHierarchies.fromGraph(graph, config).doWork().getCHStorage();
      var searches =
          new CHRoutingAlgorithmFactory(RoutingCHGraphImpl.fromGraph(graph, shortcuts, config));
      return routes.sumOfPairs(
          routes.places(),
          (source, target) -> {
            Path path = searches.createAlgo(hints).calcPath(source, target);
            return path.isFound() ? (double) path.getTime() : Double.POSITIVE_INFINITY;
          });
    };
  }

  private static long pair(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }
}
