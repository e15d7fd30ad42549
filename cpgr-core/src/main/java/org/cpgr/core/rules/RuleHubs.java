package org.cpgr.core.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.UnsuitableWeightsException;
import org.cpgr.core.method.NestedHubBuilder;
import org.cpgr.core.method.RangeCover;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.rules.RangeTree.Node;
import org.cpgr.core.rules.RulePlan.Distance;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Builds the G* of a plan, by joining each source to the ranges that a {@link RangeTree} finds for
 * it. Each pair becomes exactly one path, and no path leads from a vertex back to itself.
 *
 * <p>The first row of each class of equal rows acts for the class. A class of several rows has a
 * hub that its sources point at, and one that points at its targets. If anything must be applied
 * pair by pair, these are the only hubs.
 */
final class RuleHubs implements RangeTree.Visitor {
  /** A test takes some tens of nanoseconds, so this many take minutes. */
  private static final long MOST_TESTS = 5_000_000_000L;

  /** The tests are tried on one source in so many, to foresee how many pairs will pass. */
  private static final int SAMPLE_STEP = 101;

  private static final int SOURCES_BETWEEN_REPORTS = 1 << 8;
  private static final int ARCS_BETWEEN_CHECKS = 1 << 20;

  private final RulePlan plan;
  private final Parallel parallel;
  private final Dimension.Choice choice;
  private final boolean listsPairs;
  private final boolean hasLowerBound;
  private final boolean hasUpperBound;
  private final Adjacency classes;
  private final int[] sources;
  private final RangeTree tree;
  private final NestedHubBuilder builder;

  /** The node that leads to the targets of each class, by the class's first row. */
  private final int[] targetNodes;

  /** The covers of each node, one for each way in which its targets may lie from a source. */
  private final Map<Node, @Nullable RangeCover[]> covers = new HashMap<>();

  /** The node at which the arcs of the current source start. */
  private int tail;

  private int joinedSources;
  private long checkedArcs;

  RuleHubs(RulePlan plan, Parallel parallel) {
    this.plan = plan;
    this.parallel = parallel;
    choice = Dimension.choose(plan);
    listsPairs = !choice.pairwise().isEmpty();
    Dimension last = choice.dimensions().get(choice.dimensions().size() - 1);
    hasLowerBound = last.hasBound(true);
    hasUpperBound = last.hasBound(false);
    classes = CountingSort.group(plan.rowClasses, Keys.count(plan.rowClasses));
    sources = firstRowsOfClasses(plan.sourceKeys, 0);
    int[] targets = firstRowsOfClasses(plan.targetKeys, plan.shape.firstTarget());
    tree = new RangeTree(plan, choice.dimensions(), targets);
    tree.sortForLocality(sources);
    builder =
        new NestedHubBuilder(
            plan.shape.isUndirected() ? plan.shape.asDirected() : plan.shape, plan.isWeighted);
    targetNodes = new int[plan.shape.targetCount()];
    for (int b : targets) {
      int[] members = equalVertices(b + plan.shape.firstTarget());
      targetNodes[b] = members.length == 1 ? members[0] : builder.newHub();
      for (int i = 0; members.length > 1 && i < members.length; i++) {
        builder.addArc(targetNodes[b], members[i], 0);
      }
    }
  }

  private int[] firstRowsOfClasses(int[] keys, int firstVertex) {
    return IntStream.range(0, classes.nodeCount())
        .map(rowClass -> classes.heads()[classes.offsets()[rowClass]] - firstVertex)
        .filter(row -> row >= 0 && row < keys.length && keys[row] >= 0)
        .toArray();
  }

  private int[] equalVertices(int vertex) {
    return classes.copyOfList(plan.rowClasses[vertex]);
  }

  RuleGraph build() {
    requireFewTests(Arrays.stream(sources).mapToLong(tree::treeCount).sum(), plan.lookupNames);
    if (listsPairs) {
      requireFewPairs();
    }
    forEachSource("applying the rule", 1, this::join);
    StoredGraph graph = Finishing.finish(builder.build(), plan, !listsPairs);
    List<String> indexed =
        plan.names.stream().filter(name -> !choice.pairwise().contains(name)).toList();
    return new RuleGraph(graph, indexed, choice.pairwise());
  }

  private void forEachSource(String stage, int step, IntConsumer action) {
    for (int i = 0; i < sources.length; i += step) {
      Parallel.checkInterrupt();
      if (i % SOURCES_BETWEEN_REPORTS == 0) {
        parallel.report(stage, i, sources.length);
      }
      action.accept(sources[i]);
    }
    parallel.report(stage, sources.length, sources.length);
  }

  /** Gives all its arcs to the class of a source. */
  private void join(int a) {
    int[] members = equalVertices(a);
    tail = a;
    if (members.length > 1) {
      tail = builder.newHub();
      for (int member : members) {
        builder.addArc(member, tail, 0);
      }
      if (!plan.shape.isBipartite() && plan.holds(a, members[1])) {
        joinEachToTheOthers(members, checkedCost(a, members[1]));
      }
    }
    tree.search(a, this);
    joinedSources++;
    requireRoomForArcs();
  }

  private void requireRoomForArcs() {
    if (builder.arcCount() > checkedArcs + ARCS_BETWEEN_CHECKS) {
      checkedArcs = builder.arcCount();
      // The arcs so far are in a buffer, which takes half of the room that they will need.
      Limits.requireHeap(
          checkedArcs * bytesPerArc() / 2,
          String.format(
              Locale.ROOT,
              "%s gives %,d arcs for the first %,d of %,d distinct rows, and holding them",
              quoted(listsPairs ? choice.pairwise() : plan.names),
              checkedArcs,
              joinedSources,
              sources.length));
    }
  }

  private void joinEachToTheOthers(int[] members, double cost) {
    RangeCover cover = new RangeCover(builder, members, null);
    for (int i = 0; i < members.length && !Double.isNaN(cost); i++) {
      cover.addPrefix(members[i], i, cost);
      cover.addSuffix(members[i], i + 1, cost);
    }
  }

  @Override
  public void target(int a, int b) {
    double cost = passesTests(a, b) ? checkedCost(a, b) : Double.NaN;
    if (!Double.isNaN(cost)) {
      builder.addArc(tail, targetNodes[b], cost);
    }
  }

  private boolean passesTests(int a, int b) {
    return RulePlan.allHold(choice.otherBounds(), a, b) && RulePlan.allHold(plan.tests, a, b);
  }

  private double checkedCost(int a, int b) {
    double cost = plan.isWeighted ? plan.cost(a, b) : 0;
    if (Double.isInfinite(cost)) {
      throw new UnsuitableWeightsException("a cost is infinite", a, b + plan.shape.firstTarget());
    }
    return cost;
  }

  @Override
  public void range(int a, Node node, int from, int to, int below) {
    if (listsPairs) {
      RangeTree.Visitor.super.range(a, node, from, to, below);
      return;
    }
    double cost =
        plan.sourceCosts[a]
            + RulePlan.sum(plan.lookupCosts, a, node.rows[from])
            - signedSum(Distance::ofA, a, below);
    if (Double.isNaN(cost)) {
      return;
    }
    // Where few ranges reach an end of the list, a chain would not repay its arcs.
    if (to == node.rows.length && !hasUpperBound) {
      cover(node, below).addSuffix(tail, from, cost);
    } else if (from == 0 && !hasLowerBound) {
      cover(node, below).addPrefix(tail, to, cost);
    } else {
      cover(node, below).addRange(tail, from, to, cost);
    }
  }

  private RangeCover cover(Node node, int below) {
    @Nullable RangeCover[] ofNode =
        covers.computeIfAbsent(node, unused -> new RangeCover[1 << choice.dimensions().size()]);
    RangeCover cover = ofNode[below];
    if (cover == null) {
      int[] items = new int[node.rows.length];
      Arrays.setAll(items, i -> targetNodes[node.rows[i]]);
      double[] costs = null;
      if (plan.isWeighted) {
        costs = new double[items.length];
        Arrays.setAll(
            costs,
            i -> plan.targetCosts[node.rows[i]] + signedSum(Distance::ofB, node.rows[i], below));
      }
      cover = new RangeCover(builder, items, costs);
      ofNode[below] = cover;
    }
    return cover;
  }

  /** Returns a row's term in the distances. They add up to the target's less the source's. */
  private double signedSum(Function<Distance, double[]> column, int row, int below) {
    double sum = 0;
    for (int level = 0; level < choice.dimensions().size(); level++) {
      Distance distance = choice.dimensions().get(level).distance;
      if (distance != null) {
        double term = distance.factor() * column.apply(distance)[row];
        sum += (below >> level & 1) == 1 ? -term : term;
      }
    }
    return sum;
  }

  /** Refuses, before any is listed, pairs that are too many to test or to hold. */
  private void requireFewPairs() {
    long[] candidates = {0};
    RangeTree.Visitor counter =
        new RangeTree.Visitor() {
          @Override
          public void target(int a, int b) {
            candidates[0]++;
          }

          @Override
          public void range(int a, Node node, int from, int to, int below) {
            candidates[0] += to - from;
          }
        };
    forEachSource("counting the pairs", 1, a -> tree.search(a, counter));
    requireFewTests(candidates[0], choice.pairwise());
    if (candidates[0] * bytesPerArc() > Limits.freeHeap()) {
      long kept = Math.round(candidates[0] * shareThatPasses());
      Limits.requireHeap(
          kept * bytesPerArc(),
          String.format(
              Locale.ROOT,
              "%s cannot become hubs, and holding %s%,d pairs",
              quoted(choice.pairwise()),
              kept == candidates[0] ? "" : "about ",
              kept));
    }
  }

  private double shareThatPasses() {
    long[] tried = {0};
    long[] passed = {0};
    RangeTree.Visitor sampler =
        (a, b) -> {
          tried[0]++;
          passed[0] += passesTests(a, b) && !Double.isNaN(checkedCost(a, b)) ? 1 : 0;
        };
    forEachSource("sampling the pairs", SAMPLE_STEP, a -> tree.search(a, sampler));
    return (double) passed[0] / Math.max(1, tried[0]);
  }

  /** Returns the most that an arc takes while the graph is built: in a buffer and in the lists. */
  private long bytesPerArc() {
    return (plan.isWeighted ? 48L : 12L) * (plan.shape.isUndirected() ? 2 : 1);
  }

  private static void requireFewTests(long pairs, Iterable<String> toBlame) {
    if (pairs > MOST_TESTS) {
      throw new LimitExceededException(
          String.format(
              Locale.ROOT,
              "%s would have to be applied to %,d pairs, and the limit is %,d; narrow them with an"
                  + " equality or a range",
              quoted(toBlame),
              pairs,
              MOST_TESTS));
    }
  }

  private static String quoted(Iterable<String> names) {
    return "'" + String.join("' and '", names) + "'";
  }
}
