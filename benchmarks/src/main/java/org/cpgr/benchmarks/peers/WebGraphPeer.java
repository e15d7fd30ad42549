package org.cpgr.benchmarks.peers;

import it.unimi.dsi.webgraph.ArrayListMutableGraph;
import it.unimi.dsi.webgraph.ImmutableGraph;
import it.unimi.dsi.webgraph.algo.BetweennessCentrality;
import it.unimi.dsi.webgraph.algo.GeometricCentralities;
import it.unimi.dsi.webgraph.algo.SumSweepDirectedDiameterRadius;
import it.unimi.dsi.webgraph.algo.SumSweepUndirectedDiameterRadius;
import it.unimi.dsi.webgraph.algo.TopKGeometricCentrality;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.cpgr.benchmarks.harness.Answers;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Question;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;

/** The tasks in WebGraph. Its constructors without a logger ignore the thread count. */
public final class WebGraphPeer {
  private WebGraphPeer() {}

  /** Adds up all distances. */
  public static DoubleSupplier distances(Question question) {
    ImmutableGraph copy = copyOf(Inputs.load(question.input()));
    return () -> {
      GeometricCentralities search = new GeometricCentralities(copy, Effort.THREADS, null);
      try {
        search.compute();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      return Arrays.stream(search.closeness).filter(c -> c > 0).map(c -> Math.rint(1 / c)).sum();
    };
  }

  /** Finds the fingerprint of the betweenness scores. */
  public static DoubleSupplier betweenness(Question question) {
    HubGraph graph = Inputs.load(question.input());
    ImmutableGraph copy = copyOf(graph);
    double scale = graph.kind() == GraphKind.DIRECTED ? 1 : 0.5;
    return () -> {
      BetweennessCentrality search = new BetweennessCentrality(copy, Effort.THREADS, null);
      try {
        search.compute();
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      return scale * Answers.fingerprint(search.betweenness);
    };
  }

  /** Finds the largest finite distance by SumSweep, which has one thread. */
  public static DoubleSupplier diameter(HubGraph graph) {
    ImmutableGraph copy = copyOf(graph);
    if (graph.kind() == GraphKind.DIRECTED) {
      return () -> {
        var sweep =
            new SumSweepDirectedDiameterRadius(
                copy, SumSweepDirectedDiameterRadius.OutputLevel.DIAMETER, null, null);
        sweep.compute();
        return sweep.getDiameter();
      };
    }
    return () -> {
      var sweep =
          new SumSweepUndirectedDiameterRadius(
              copy, SumSweepUndirectedDiameterRadius.OutputLevel.DIAMETER, null);
      sweep.compute();
      return sweep.getDiameter();
    };
  }

  /** Adds up the highest normalised harmonic scores. */
  public static DoubleSupplier topHarmonic(HubGraph graph, int count) {
    ImmutableGraph copy = copyOf(graph);
    return () -> {
      var top = TopKGeometricCentrality.newHarmonicCentrality(copy, count, Effort.THREADS);
      top.compute();
      return Arrays.stream(top.topK).mapToDouble(v -> top.centrality[v]).sum()
          / (graph.vertexCount() - 1);
    };
  }

  private static ImmutableGraph copyOf(HubGraph graph) {
    ArrayListMutableGraph lists = new ArrayListMutableGraph(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int w : graph.neighbors(v)) {
        lists.addArc(v, w);
      }
    }
    return lists.immutableView();
  }
}
