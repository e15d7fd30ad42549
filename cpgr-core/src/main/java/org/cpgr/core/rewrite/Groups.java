package org.cpgr.core.rewrite;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cpgr.core.parallel.Parallel;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.storage.Expansion;
import org.cpgr.core.storage.ListGraph;

/**
 * A graph with overlaps, seen as groups. A <em>group</em> is a hub that a vertex points at, with
 * all the targets that it leads to. Groups are numbered from the largest. A <em>class</em> is a set
 * of targets that lie in exactly the same groups.
 *
 * <p>Classes are numbered in the lexicographic order of their groups. The classes that one group
 * has and some larger groups lack then form only a few ranges of its list.
 */
final class Groups {
  /** For each vertex, the groups that it points at, ascending and perhaps with repeats. */
  final Adjacency ofSource;

  /** For each group, its classes, ascending. */
  final Adjacency classes;

  /** For each class, its targets. */
  final Adjacency members;

  final int[] classOf;

  Groups(ListGraph graph, OverlapBudget budget) {
    int vertices = graph.vertexCount();
    Adjacency tails = graph.arcs().reversed();
    int[][] targets = flatten(graph, tails, budget);
    int[] hubs = IntStream.range(0, targets.length).toArray();
    IntArrays.mergeSort(hubs, (a, b) -> targets[b].length - targets[a].length);
    EdgeBuffer entries = new EdgeBuffer();
    EdgeBuffer memberships = new EdgeBuffer();
    for (int group = 0; group < hubs.length; group++) {
      for (int tail : tails.copyOfList(vertices + hubs[group])) {
        if (tail < vertices) {
          entries.add(tail, group);
        }
      }
      for (int target : targets[hubs[group]]) {
        memberships.add(target, group);
      }
    }
    ofSource = entries.toLists(vertices, false);
    Adjacency ofTarget = memberships.toLists(vertices, false);
    classOf = new int[vertices];
    EdgeBuffer classPairs = new EdgeBuffer();
    EdgeBuffer memberPairs = new EdgeBuffer();
    int[] order = inLexicographicOrder(ofTarget);
    int classCount = 0;
    for (int i = 0; i < vertices; i++) {
      if (i == 0 || compare(ofTarget, order[i - 1], order[i]) != 0) {
        for (int group : ofTarget.copyOfList(order[i])) {
          classPairs.add(group, classCount);
        }
        classCount++;
      }
      classOf[order[i]] = classCount - 1;
      memberPairs.add(classCount - 1, order[i]);
    }
    classes = classPairs.toLists(hubs.length, false);
    members = memberPairs.toLists(classCount, false);
  }

  /**
   * Returns for each hub the distinct targets that it leads to, or none if no vertex points at it.
   */
  private static int[][] flatten(ListGraph graph, Adjacency tails, OverlapBudget budget) {
    int vertices = graph.vertexCount();
    int[][] targets = new int[graph.hubCount()][];
    Expansion expansion = new Expansion(graph);
    for (int hub = vertices; hub < graph.nodeCount(); hub++) {
      Parallel.checkInterrupt();
      boolean isGroup = tails.degree(hub) > 0 && tails.heads()[tails.offsets()[hub]] < vertices;
      long scanned = expansion.scannedArcs();
      targets[hub - vertices] =
          isGroup ? expansion.unsortedNeighbors(hub).toIntArray() : IntArrays.EMPTY_ARRAY;
      budget.spendSteps(expansion.scannedArcs() - scanned);
      budget.spendArcs(targets[hub - vertices].length);
    }
    return targets;
  }

  /** Returns the nodes in the lexicographic order of their lists. */
  static int[] inLexicographicOrder(Adjacency lists) {
    int[] order = IntStream.range(0, lists.nodeCount()).toArray();
    IntArrays.mergeSort(order, (a, b) -> compare(lists, a, b));
    return order;
  }

  private static int compare(Adjacency lists, int a, int b) {
    int[] offsets = lists.offsets();
    int[] heads = lists.heads();
    return Arrays.compare(heads, offsets[a], offsets[a + 1], heads, offsets[b], offsets[b + 1]);
  }

  /** Returns the length of the common prefix of two sources' lists of groups. */
  int sharedPrefix(int a, int b) {
    int[] offsets = ofSource.offsets();
    int[] heads = ofSource.heads();
    int at = Arrays.mismatch(heads, offsets[a], offsets[a + 1], heads, offsets[b], offsets[b + 1]);
    return at < 0 ? ofSource.degree(a) : at;
  }

  /** Returns the group that a source points at, counting from its largest. */
  int groupAt(int source, int position) {
    return ofSource.heads()[ofSource.offsets()[source] + position];
  }
}
