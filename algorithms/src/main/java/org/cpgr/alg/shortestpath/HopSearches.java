package org.cpgr.alg.shortestpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cpgr.alg.search.SourcePaths;
import org.cpgr.alg.shortestpath.cache.RowSource;
import org.cpgr.alg.shortestpath.view.PathFinder;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Workload;
import org.cpgr.core.util.Lazy;
import org.cpgr.core.util.Limits;

/**
 * The breadth-first searches in one direction, from one source or from many. Each is set up at its
 * first use, so that one query does not pay for the restructuring that only all pairs repay.
 */
final class HopSearches implements RowSource {
  private final Lazy<BreadthFirstSearch> singleSource;
  private final Lazy<AllPairsDistances> multiSource;

  HopSearches(Function<Workload, HubGraph> formFor, CpgrOptions options) {
    singleSource = new Lazy<>(() -> BreadthFirstSearch.on(formFor.apply(Workload.FEW_PASSES)));
    multiSource =
        new Lazy<>(() -> AllPairsDistances.of(formFor.apply(Workload.ALL_DISTANCES), options));
  }

  BreadthFirstSearch singleSource() {
    return singleSource.get();
  }

  AllPairsDistances multiSource() {
    return multiSource.get();
  }

  SourcePaths tree(int source) {
    ShortestPathTree tree = singleSource().from(source);
    return new SourcePaths(target -> SourcePaths.asDistance(tree.distance(target)), tree::parent);
  }

  @Override
  public List<IntToDoubleFunction> rows(int[] sources) {
    if (sources.length == 1) {
      return List.of(tree(sources[0]).distanceTo());
    }
    DistanceMatrix matrix = multiSource().matrix(sources);
    return IntStream.range(0, sources.length)
        .<IntToDoubleFunction>mapToObj(
            row -> target -> SourcePaths.asDistance(matrix.distance(row, target)))
        .toList();
  }

  PathFinder.Table table(int[] sources, int[] targets) {
    Limits.requireHeap(
        (long) Integer.BYTES * sources.length * targets.length,
        "a table of " + sources.length + " by " + targets.length + " distances");
    List<int[]> table = new ArrayList<>(sources.length);
    multiSource()
        .forEachRow(
            sources,
            (source, row) ->
                table.add(Arrays.stream(targets).map(target -> row[target]).toArray()));
    return (row, column) -> SourcePaths.asDistance(table.get(row)[column]);
  }
}
