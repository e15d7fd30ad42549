package org.cpgr.benchmarks.peers;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cpgr.benchmarks.harness.Answers;
import org.cpgr.benchmarks.harness.Effort;
import org.cpgr.benchmarks.harness.Inputs;
import org.cpgr.benchmarks.harness.Peer;
import org.cpgr.benchmarks.harness.Question;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.neo4j.gds.Orientation;
import org.neo4j.gds.RelationshipType;
import org.neo4j.gds.api.Graph;
import org.neo4j.gds.api.IdMap;
import org.neo4j.gds.betweenness.BetweennessCentrality;
import org.neo4j.gds.betweenness.ForwardTraverser;
import org.neo4j.gds.betweenness.FullSelectionStrategy;
import org.neo4j.gds.betweenness.SelectionStrategy;
import org.neo4j.gds.closeness.ClosenessCentrality;
import org.neo4j.gds.core.concurrency.Concurrency;
import org.neo4j.gds.core.concurrency.DefaultPool;
import org.neo4j.gds.core.loading.construction.GraphFactory;
import org.neo4j.gds.core.loading.construction.NodesBuilder;
import org.neo4j.gds.core.loading.construction.RelationshipsBuilder;
import org.neo4j.gds.core.utils.progress.tasks.ProgressTracker;
import org.neo4j.gds.termination.TerminationFlag;

/** The tasks in Neo4j's Graph Data Science library, on its own graph and without a database. */
public final class GdsPeer {
  private static final Concurrency THREADS = new Concurrency(Effort.THREADS);

  private GdsPeer() {}

  /** Adds up all distances, by the multi-source search behind closeness. */
  public static final class Distances implements Peer.Program {
    @Override
    public DoubleSupplier prepare(Question question) {
      Graph graph = copyOf(Inputs.load(question.input()));
      return () ->
          new ClosenessCentrality(
                  graph,
                  THREADS,
                  (farness, reached) -> (double) farness,
                  DefaultPool.INSTANCE,
                  ProgressTracker.NULL_TRACKER,
                  TerminationFlag.RUNNING_TRUE)
              .compute().centralities().stream().sum();
    }
  }

  /** Finds the fingerprint of the betweenness scores. */
  public static final class Betweenness implements Peer.Program {
    @Override
    public DoubleSupplier prepare(Question question) {
      Graph graph = copyOf(Inputs.load(question.input()));
      return () -> Answers.fingerprint(betweenness(graph, new FullSelectionStrategy()));
    }
  }

  static double[] betweenness(Graph graph, SelectionStrategy sources) {
    var scores =
        new BetweennessCentrality(
                graph,
                sources,
                ForwardTraverser.Factory.unweighted(),
                DefaultPool.INSTANCE,
                THREADS,
                ProgressTracker.NULL_TRACKER,
                TerminationFlag.RUNNING_TRUE)
            .compute()
            .centralities();
    return IntStream.range(0, (int) graph.nodeCount())
        .mapToDouble(v -> scores.get(graph.toMappedNodeId(v)))
        .toArray();
  }

  static Graph copyOf(HubGraph graph) {
    NodesBuilder nodes = GraphFactory.initNodesBuilder().maxOriginalId(graph.vertexCount()).build();
    IntStream.range(0, graph.vertexCount()).forEach(nodes::addNode);
    IdMap ids = nodes.build().idMap();
    boolean directed = graph.kind() == GraphKind.DIRECTED;
    RelationshipsBuilder edges =
        GraphFactory.initRelationshipsBuilder()
            .nodes(ids)
            .relationshipType(RelationshipType.of("EDGE"))
            .orientation(directed ? Orientation.NATURAL : Orientation.UNDIRECTED)
            .build();
    Inputs.forEachEdge(graph, edges::add);
    return GraphFactory.create(ids, edges.build());
  }
}
