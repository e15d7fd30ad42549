package org.cpgr.alg.dropin;

import static org.cpgr.alg.dropin.Sample.Kind.BIPARTITE;
import static org.cpgr.alg.dropin.Sample.Kind.COMPLETE_BIPARTITE;
import static org.cpgr.alg.dropin.Sample.Kind.DIRECTED;

import java.util.List;
import org.cpgr.alg.connectivity.CpgrConnectivityInspector;
import org.cpgr.alg.connectivity.CpgrStrongConnectivityInspector;
import org.cpgr.alg.connectivity.CpgrVertexConnectivity;
import org.cpgr.alg.matching.CpgrAssignment;
import org.cpgr.alg.matching.CpgrBipartiteMatching;
import org.cpgr.alg.matching.CpgrDulmageMendelsohn;
import org.cpgr.alg.matching.CpgrKuhnMunkresMatching;
import org.cpgr.alg.matching.CpgrMaximumWeightBipartiteMatching;
import org.cpgr.alg.scoring.CpgrBetweennessCentrality;
import org.cpgr.alg.scoring.CpgrClosenessCentrality;
import org.cpgr.alg.scoring.CpgrHarmonicCentrality;
import org.cpgr.alg.scoring.CpgrPageRank;
import org.cpgr.alg.shortestpath.CpgrBFSShortestPath;
import org.cpgr.alg.shortestpath.CpgrDijkstraShortestPath;
import org.cpgr.alg.shortestpath.CpgrFloydWarshallShortestPaths;
import org.cpgr.alg.shortestpath.CpgrGraphMeasurer;
import org.cpgr.alg.shortestpath.CpgrJohnsonShortestPaths;
import org.cpgr.alg.shortestpath.CpgrShortestPaths;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.decomposition.DulmageMendelsohnDecomposition;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.alg.scoring.ClosenessCentrality;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.alg.shortestpath.JohnsonShortestPaths;

/** The registry of drop-ins. One entry here puts a class through every test of this package. */
final class DropIns {
  private DropIns() {}

  static List<DropIn> all() {
    return List.of(
        new DropIn(CpgrDijkstraShortestPath.class, DijkstraShortestPath.class)
            .followingTheOriginal()
            .live(),
        new DropIn(CpgrFloydWarshallShortestPaths.class, FloydWarshallShortestPaths.class)
            .followingTheOriginal()
            .noticingSomeChanges()
            .tiedIn("getFirstHop", "getLastHop"),
        new DropIn(CpgrJohnsonShortestPaths.class, JohnsonShortestPaths.class)
            .followingTheOriginal()
            .noticingSomeChanges(),
        new DropIn(CpgrBFSShortestPath.class, BFSShortestPath.class)
            .followingTheOriginal()
            .live()
            .countingEdges()
            .tiedIn("getPathWeight"),
        new DropIn(CpgrShortestPaths.class, BFSShortestPath.class)
            .countingEdges()
            .tiedIn("getPathWeight"),
        new DropIn(CpgrGraphMeasurer.class, GraphMeasurer.class),
        new DropIn(CpgrBetweennessCentrality.class, BetweennessCentrality.class)
            .whoseOracleNeedsAWeightedType(),
        new DropIn(CpgrClosenessCentrality.class, ClosenessCentrality.class),
        new DropIn(CpgrHarmonicCentrality.class, HarmonicCentrality.class),
        new DropIn(CpgrPageRank.class, PageRank.class),
        new DropIn(CpgrConnectivityInspector.class, ConnectivityInspector.class),
        new DropIn(CpgrStrongConnectivityInspector.class, KosarajuStrongConnectivityInspector.class)
            .on(DIRECTED)
            .noticingSomeChanges(),
        new DropIn(CpgrVertexConnectivity.class, Oracles.VertexConnectivity.class)
            .needingDistinctVertices(),
        new DropIn(
                CpgrBipartiteMatching.class, HopcroftKarpMaximumCardinalityBipartiteMatching.class)
            .on(BIPARTITE)
            .live()
            .countingEdges(),
        new DropIn(CpgrDulmageMendelsohn.class, DulmageMendelsohnDecomposition.class)
            .on(BIPARTITE)
            .live(),
        new DropIn(
                CpgrKuhnMunkresMatching.class,
                KuhnMunkresMinimalWeightBipartitePerfectMatching.class)
            .on(COMPLETE_BIPARTITE)
            .live(),
        new DropIn(CpgrMaximumWeightBipartiteMatching.class, MaximumWeightBipartiteMatching.class)
            .on(BIPARTITE)
            .live()
            .tiedIn("getPotentials"),
        new DropIn(CpgrAssignment.class, Oracles.Assignment.class).on(BIPARTITE));
  }

  static List<DropIn> live() {
    return all().stream().filter(DropIn::isLive).toList();
  }
}
