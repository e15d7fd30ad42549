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
 * The searches that count edges in one direction. Each is set up at its first use, so that one
 * query does not pay for the restructuring that all pairs deserve.
 */
final class HopSearches implements RowSource {
  private final Lazy<BreadthFirstSearch> single;
  private final Lazy<AllPairsDistances> sweeps;

  HopSearches(Function<Workload, HubGraph> starFor, CpgrOptions options) {
    single = new Lazy<>(() -> BreadthFirstSearch.on(starFor.apply(Workload.FEW_PASSES)));
    sweeps = new Lazy<>(() -> AllPairsDistances.of(starFor.apply(Workload.ALL_DISTANCES), options));
  }

  BreadthFirstSearch single() {
    return single.get();
  }

  AllPairsDistances sweeps() {
    return sweeps.get();
  }

  SourcePaths tree(int source) {
    ShortestPathTree tree = single().from(source);
    return new SourcePaths(target -> SourcePaths.asDistance(tree.distance(target)), tree::path);
  }

  @Override
  public IntToDoubleFunction row(int source) {
    return tree(source).distanceTo();
  }

  @Override
  public List<IntToDoubleFunction> rows(int[] sources) {
    DistanceMatrix matrix = sweeps().matrix(sources);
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
    sweeps()
        .forEachRow(
            sources,
            (source, row) ->
                table.add(Arrays.stream(targets).map(target -> row[target]).toArray()));
    return (row, column) -> SourcePaths.asDistance(table.get(row)[column]);
  }
}
