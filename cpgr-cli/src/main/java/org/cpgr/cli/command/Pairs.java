package org.cpgr.cli.command;

import java.util.List;
import java.util.function.IntFunction;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.output.ResultTable;

/** The pairs of a matching. The i-th joins {@code lefts[i]} to {@code rights[i]}. */
final class Pairs {
  final int[] lefts;
  final int[] rights;
  final IntFunction<Number> cost;

  Pairs(int[] lefts, int[] rights, IntFunction<Number> cost) {
    this.lefts = lefts;
    this.rights = rights;
    this.cost = cost;
  }

  ResultTable toTable(NamedGraph graph) {
    int columns = graph.graph().isWeighted() ? 3 : 2;
    return new ResultTable(
        List.of("left", "right", "cost").subList(0, columns),
        lefts.length,
        i ->
            List.<Object>of(graph.name(lefts[i]), graph.name(rights[i]), cost.apply(i))
                .subList(0, columns));
  }
}
