package org.cpgr.cli.command;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cpgr.alg.matching.Bipartition;
import org.cpgr.cli.job.Job;
import org.cpgr.cli.output.NameLists;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.rules.RuleResult;
import org.cpgr.io.text.Printable;

/**
 * The two sides that {@code match} joins, by the rule of the file. A vertex may be on both.
 *
 * @param graph has arcs from left to right only
 */
record MatchSides(HubGraph graph, BitSet left, BitSet right) {
  /** Puts every vertex on both sides: once with its successor, and once with its predecessor. */
  static MatchSides forChains(Job job) {
    return of(job.graph().graph(), v -> true, v -> true);
  }

  static MatchSides of(Job job) {
    HubGraph graph = job.graph().graph();
    if (job.ofRule().isPresent() && graph.kind() != GraphKind.UNDIRECTED) {
      return ofRule(job, job.ofRule().get());
    }
    if (graph.kind() == GraphKind.BIPARTITE) {
      return of(graph, v -> v < graph.leftCount(), v -> v >= graph.leftCount());
    }
    return switch (job.graph().matchingRule()) {
      case ROWS_AGAINST_COLUMNS -> of(graph, v -> true, v -> true);
      case SOURCES_AGAINST_TARGETS -> {
        HubGraph reversed = graph.transpose();
        yield of(graph, v -> hasArc(graph, v), v -> hasArc(reversed, v));
      }
      case TWO_COLORED -> twoColored(job);
    };
  }

  /** The conditions on one row make the sides. */
  private static MatchSides ofRule(Job job, RuleResult rule) {
    NamedGraph named = job.graph();
    HubGraph graph = named.graph();
    int leftEnd = graph.kind() == GraphKind.BIPARTITE ? graph.leftCount() : graph.vertexCount();
    MatchSides sides =
        of(
            graph,
            v -> v < leftEnd && rule.sources().contains(named.name(v)),
            v -> v >= graph.leftCount() && rule.targets().contains(named.name(v)));
    long both = sides.left.stream().filter(sides.right::get).count();
    job.results().put("onBothSides", both);
    if (both > 0) {
      job.results()
          .line(
              "both sides",
              Printable.count(both, "row", "rows")
                  + " can be in one pair as a and in another as b");
    }
    return sides;
  }

  private static boolean hasArc(HubGraph graph, int vertex) {
    return graph.hasHelperLoop(vertex)
        ? graph.neighbors(vertex).length > 0
        : graph.successors(vertex).length > 0;
  }

  private static MatchSides twoColored(Job job) {
    NamedGraph named = job.graph();
    Bipartition colors = Bipartition.of(named.graph());
    if (!colors.isBipartite()) {
      int[] cycle = colors.oddCycle();
      throw job.failure(
          "the graph is not bipartite: it has an odd cycle of "
              + Printable.number(cycle.length)
              + " vertices ("
              + NameLists.some(cycle, cycle.length, named::uniqueName)
              + "); "
              + (job.ofRule().isPresent()
                  ? "leave out --undirected to match a to b"
                  : remedy(named)));
    }
    if (named.graph().loopCount() > 0) {
      job.notes().add("loops were ignored: a matching joins the two colours");
    }
    return of(colors.leftToRight(), colors::isLeft, v -> !colors.isLeft(v));
  }

  private static String remedy(NamedGraph named) {
    HubGraph graph = named.graph();
    if (graph.hubCount() > 0 && named.method() == RestructuringMethod.NONE) {
      return "to match members through their groups, name the other side with --right-groups";
    }
    if (graph.kind() == GraphKind.DIRECTED) {
      return "--bipartite matches sources against targets";
    }
    return "to match its rows against its columns, expand it to .mtx first";
  }

  private static MatchSides of(HubGraph graph, IntPredicate isLeft, IntPredicate isRight) {
    return new MatchSides(graph, select(graph, isLeft), select(graph, isRight));
  }

  private static BitSet select(HubGraph graph, IntPredicate test) {
    BitSet chosen = new BitSet();
    IntStream.range(0, graph.vertexCount()).filter(test).forEach(chosen::set);
    return chosen;
  }
}
