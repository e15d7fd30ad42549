package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.method.DraftGraph;
import org.cpgr.core.method.HubPrice;
import org.cpgr.core.method.NestedHubBuilder;
import org.cpgr.core.method.RangeCover;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites G* so that each arc of G is exactly one path. A source with the groups A, B and C,
 * largest first, gets the disjoint <em>differences</em> A, B − A and C − A − B instead. Each
 * difference is a hub, which is shared by all sources whose lists of groups start alike. It points
 * at a few ranges of its group's {@linkplain Groups classes}, through a {@link RangeCover}.
 *
 * <p>The sources are visited in the lexicographic order of their groups, so the differences of the
 * current source form a stack. The cost follows the number of distinct combinations of groups.
 */
final class Overlaps {
  private static final int NONE = -1;
  private static final int SOURCES_BETWEEN_REPORTS = 1 << 8;

  private final ListGraph graph;
  private final OverlapBudget budget = new OverlapBudget();
  private final Groups groups;
  private final NestedHubBuilder result;

  /** The node that stands for the members of each class. */
  private final int[] classNodes;

  /** The cover of each group's classes, made when it is first needed. */
  private final @Nullable RangeCover[] covers;

  private long chargedArcs;
  private final BitSet helperLoops = new BitSet();
  private final IntArrayList differences = new IntArrayList();

  /** The classes of the differences on the stack, end to end. */
  private final int[] coveredClasses;

  private final IntArrayList differenceStarts = new IntArrayList();
  private final boolean[] covered;
  private final int[] lastSource;
  private int coveredCount;

  private Overlaps(ListGraph graph) {
    this.graph = graph;
    groups = new Groups(graph, budget);
    result = new NestedHubBuilder(graph.shape(), false);
    covers = new RangeCover[groups.classes.nodeCount()];
    classNodes = new int[groups.members.nodeCount()];
    Arrays.fill(classNodes, NONE);
    coveredClasses = new int[groups.members.nodeCount()];
    covered = new boolean[coveredClasses.length];
    lastSource = new int[graph.vertexCount()];
    Arrays.fill(lastSource, -1);
  }

  /** See {@link GraphForms#withoutOverlaps}. */
  static StoredGraph remove(HubGraph graph, CpgrOptions options) {
    StoredGraph stored = StoredGraph.of(graph);
    if (!graph.hasOverlaps()) {
      return stored;
    }
    return graph.isWeighted() ? stored.expand() : disjoint(stored.lists(), options);
  }

  private static ListGraph disjoint(ListGraph graph, CpgrOptions options) {
    DraftGraph draft =
        new Overlaps(graph)
            .cover(options)
            .pruned(options.aim() == Aim.SPEED ? HubPrice.AT_RUN_TIME : 0);
    draft = draft.withoutDirectHelperLoops();
    Shape shape = Shape.of(graph);
    if (draft.hubCount() == 0) {
      return ListGraph.withoutHubs(shape, draft.arcs().reversed().reversed());
    }
    return ListGraph.builder(shape, draft.arcs())
        .helperLoops(draft.helperLoops())
        .loopCount(graph.loopCount())
        .build();
  }

  private DraftGraph cover(CpgrOptions options) {
    int[] order = Groups.inLexicographicOrder(groups.ofSource);
    int[] shared = new int[order.length];
    // The steps are counted beforehand, so that a refusal comes at once.
    for (int i = 0; i < order.length; i++) {
      shared[i] = i == 0 ? 0 : groups.sharedPrefix(order[i - 1], order[i]);
      for (int position = shared[i]; position < groups.ofSource.degree(order[i]); position++) {
        budget.spendSteps(groups.classes.degree(groups.groupAt(order[i], position)));
      }
    }
    for (int i = 0; i < order.length; i++) {
      popTo(shared[i]);
      while (differences.size() < groups.ofSource.degree(order[i])) {
        push(groups.groupAt(order[i], differences.size()));
      }
      connect(order[i]);
      chargeArcs();
      if (i % SOURCES_BETWEEN_REPORTS == 0 || i + 1 == order.length) {
        Parallel.checkInterrupt();
        options.progress().onProgress("removing overlaps", i + 1, order.length);
      }
    }
    return result.toDraft(helperLoops);
  }

  private void popTo(int depth) {
    while (differences.size() > depth) {
      differences.popInt();
      int start = differenceStarts.popInt();
      for (int i = start; i < coveredCount; i++) {
        covered[coveredClasses[i]] = false;
      }
      coveredCount = start;
    }
  }

  /** Pushes the difference that holds the classes of a group which are not yet covered. */
  private void push(int group) {
    differenceStarts.add(coveredCount);
    int[] classes = groups.classes.heads();
    int first = groups.classes.offsets()[group];
    int end = groups.classes.offsets()[group + 1];
    int difference = NONE;
    for (int at = first; at < end; at++) {
      int runStart = at;
      for (; at < end && !covered[classes[at]]; at++) {
        covered[classes[at]] = true;
        coveredClasses[coveredCount++] = classes[at];
      }
      if (at > runStart) {
        difference = difference == NONE ? result.newHub() : difference;
        coverOf(group).addRange(difference, runStart - first, at - first, 0);
      }
    }
    differences.add(difference);
    chargeArcs();
  }

  private void chargeArcs() {
    budget.spendArcs(result.arcCount() - chargedArcs);
    chargedArcs = result.arcCount();
  }

  private RangeCover coverOf(int group) {
    RangeCover cover = covers[group];
    if (cover == null) {
      int[] nodes = groups.classes.copyOfList(group);
      Arrays.setAll(nodes, place -> classNode(nodes[place]));
      cover = new RangeCover(result, nodes, null);
      covers[group] = cover;
    }
    return cover;
  }

  /** Returns the only member of a class, or else a hub that points at its members. */
  private int classNode(int targetClass) {
    if (classNodes[targetClass] == NONE) {
      int[] members = groups.members.copyOfList(targetClass);
      classNodes[targetClass] = members.length == 1 ? members[0] : result.newHub();
      for (int i = 0; i < members.length && members.length > 1; i++) {
        result.addArc(classNodes[targetClass], members[i], 0);
      }
    }
    return classNodes[targetClass];
  }

  /** Joins a source to its differences, and to the heads of its direct arcs that they lack. */
  private void connect(int source) {
    for (int i = 0; i < differences.size(); i++) {
      if (differences.getInt(i) != NONE) {
        result.addArc(source, differences.getInt(i), 0);
      }
    }
    Adjacency arcs = graph.arcs();
    for (int arc = arcs.offsets()[source]; arc < arcs.offsets()[source + 1]; arc++) {
      int head = arcs.heads()[arc];
      if (head < lastSource.length && lastSource[head] != source && !isCovered(head)) {
        lastSource[head] = source;
        result.addArc(source, head, 0);
      }
    }
    if (graph.helperLoops().get(source) && (isCovered(source) || lastSource[source] == source)) {
      helperLoops.set(source);
    }
  }

  private boolean isCovered(int target) {
    return covered[groups.classOf[target]];
  }
}
