package org.cpgr.alg.scoring.top;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.alg.search.SingleSourceSearch;
import org.cpgr.alg.shortestpath.bounds.PrunedMultiSourceBfs;
import org.cpgr.alg.shortestpath.bounds.SearchedGraph;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.util.Lazy;

/**
 * Bounds the scores of a <em>team</em> of vertices by one search that starts from all of them: no
 * member is nearer to anything than the team is. If they lie close together that loses little.
 */
final class ClusterBounds {
  /** What a search by weight takes. */
  private static final int BYTES_PER_NODE = 40;

  private final Candidates contenders;
  private final SearchedGraph graph;
  private final Lazy<Double> lightestEdge = new Lazy<>(this::findLightestEdge);

  ClusterBounds(Candidates contenders) {
    this.contenders = contenders;
    graph = contenders.graph;
  }

  /** Returns the open vertices of each block of an order, with blocks joined while they fit one. */
  Adjacency teams(int[] order, int size) {
    IntArrayList members = new IntArrayList();
    IntArrayList starts = IntArrayList.of(0);
    for (int from = 0; from < order.length; from += size) {
      int blockStart = members.size();
      for (int i = from; i < Math.min(order.length, from + size); i++) {
        if (contenders.open.get(order[i])) {
          members.add(order[i]);
        }
      }
      if (members.size() - starts.topInt() > size) {
        starts.add(blockStart);
      }
    }
    if (!members.isEmpty()) {
      starts.add(members.size());
    }
    return new Adjacency(starts.toIntArray(), members.toIntArray());
  }

  /** Lowers the bounds of the members of the chosen teams. */
  void search(Adjacency teams, int[] chosen) {
    if (graph.lists().isWeighted()) {
      graph
          .threads()
          .fitting("searching for distances", 0, (long) BYTES_PER_NODE * graph.lists().nodeCount())
          .run(
              "bounds",
              chosen.length,
              graph::newSearch,
              (search, i) -> searchByWeight(search, teams.copyOfList(chosen[i])));
    } else {
      graph.inLanes(
          "bounds",
          chosen.length,
          (search, from, to) -> {
            int[][] members =
                IntStream.range(from, to)
                    .mapToObj(i -> teams.copyOfList(chosen[i]))
                    .toArray(int[][]::new);
            searchInHops(search, members);
          });
    }
  }

  private void searchInHops(PrunedMultiSourceBfs search, int[][] teams) {
    ScoreUpperBound[] outlooks =
        Arrays.stream(teams)
            .map(team -> contenders.outlookOf(team).add(team.length - 1, 1))
            .toArray(ScoreUpperBound[]::new);
    search.run(
        teams,
        (lane, level, count, mostNext) -> {
          ScoreUpperBound known = outlooks[lane].add(count, level);
          double bound =
              count == 0
                  ? known.best()
                  : known.copy().add(mostNext, level + 1).withRestAt(level + 2);
          boolean goesOn = count > 0 && !contenders.leaders.rulesOut(bound);
          if (!goesOn) {
            contenders.bound(teams[lane], bound);
          }
          return goesOn;
        });
  }

  private void searchByWeight(SingleSourceSearch search, int[] team) {
    search.run(team);
    double nearest = lightestEdge.get();
    ScoreUpperBound outlook = contenders.outlookOf(team);
    for (int rank = 1; rank < search.reachedCount(); rank++) {
      outlook.add(1, Math.max(nearest, search.distance(search.vertexAt(rank))));
    }
    contenders.bound(team, outlook.best());
  }

  /** An edge of G weighs at least its last arc. */
  private double findLightestEdge() {
    Adjacency arcs = graph.arcs();
    return IntStream.range(0, arcs.arcCount())
        .filter(arc -> arcs.heads()[arc] < graph.vertexCount())
        .mapToDouble(arc -> Math.abs(arcs.weights()[arc]))
        .min()
        .orElse(0);
  }
}
