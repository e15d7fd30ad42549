package org.cpgr.core.rewrite;

import java.util.Arrays;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.EdgeBuffer;
import org.cpgr.core.util.Limits;

/**
 * The graph being built. A segment tree over the classes of each group, made on demand, gives any
 * run of them in a logarithmic number of arcs.
 */
final class RunHubs {
  private static final int NOT_MADE = -1;

  private final Groups groups;
  private final OverlapBudget budget;
  private final EdgeBuffer arcs = new EdgeBuffer();
  private final int[] nodeOfClass;

  /** The inner nodes of all the trees; those of a group lie where its classes do. */
  private final int[] nodeOfSegment;

  private int nodeCount;

  RunHubs(Groups groups, OverlapBudget budget) {
    this.groups = groups;
    this.budget = budget;
    nodeCount = groups.classOf.length;
    nodeOfClass = new int[groups.members.nodeCount()];
    nodeOfSegment = new int[groups.classes.arcCount()];
    Arrays.fill(nodeOfClass, NOT_MADE);
    Arrays.fill(nodeOfSegment, NOT_MADE);
  }

  int newHub() {
    Limits.checkNodes(nodeCount + 1L);
    return nodeCount++;
  }

  void addArc(int tail, int head) {
    budget.spendArcs(1);
    arcs.add(tail, head);
  }

  /** Joins a node to the classes at positions {@code from .. to - 1} of a group's list. */
  void addRun(int tail, int group, int from, int to) {
    int size = groups.classes.degree(group);
    SegmentTree.cover(size, from, to, index -> addArc(tail, segment(group, index)));
  }

  /** Segment i has the children 2i and 2i + 1, so this goes fewer than 32 calls deep. */
  private int segment(int group, int index) {
    int first = groups.classes.offsets()[group];
    int size = groups.classes.degree(group);
    if (index >= size) {
      return classNode(groups.classes.heads()[first + index - size]);
    }
    if (nodeOfSegment[first + index] == NOT_MADE) {
      int hub = newHub();
      nodeOfSegment[first + index] = hub;
      addArc(hub, segment(group, 2 * index));
      addArc(hub, segment(group, 2 * index + 1));
    }
    return nodeOfSegment[first + index];
  }

  private int classNode(int targetClass) {
    if (nodeOfClass[targetClass] == NOT_MADE) {
      int[] members = groups.members.copyOfList(targetClass);
      nodeOfClass[targetClass] = members.length == 1 ? members[0] : newHub();
      for (int i = 0; i < members.length && members.length > 1; i++) {
        addArc(nodeOfClass[targetClass], members[i]);
      }
    }
    return nodeOfClass[targetClass];
  }

  Adjacency toLists() {
    return arcs.toLists(nodeCount, false);
  }
}
