package org.cpgr.core.compact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.method.Members;

/**
 * One change to the rows of a table, made in two steps. Planning may run out of memory, but leaves
 * G as it is. {@link #commit} allocates nothing, and so cannot fail halfway.
 */
final class RowEdit {
  private final RowTable table;
  private final ListPool pool;

  /** The arcs to remove, each a tail and a head. */
  private final IntArrayList removedArcs = new IntArrayList(4);

  private final IntArrayList addedTails = new IntArrayList(4);
  private final HeadList addedHeads;

  /**
   * Three ints for each source of a new group: the vertex, the number of its neighbours in the
   * group, and the mark that it gets.
   */
  private final IntArrayList groupSources = new IntArrayList(0);

  /** Whether the caller updates the degrees of those sources itself. */
  private boolean callerCountsDegrees;

  /** How many hubs the rows stop pointing at. */
  private int hubsLeft;

  /** How many of the new arcs stand in for those hubs. */
  private int detours;

  RowEdit(RowTable table) {
    this.table = table;
    pool = table.pool;
    addedHeads = table.newList();
  }

  int size() {
    return addedHeads.size + removedArcs.size() / 2;
  }

  int hubsLeft() {
    return hubsLeft;
  }

  int detours() {
    return detours;
  }

  /** Plans a new arc. */
  void addArc(int tail, int head, double weight) {
    table.open(tail).reserve(head);
    addedTails.add(tail);
    addedHeads.add(head, weight);
  }

  private void removeArc(int tail, int head) {
    removedArcs.add(tail);
    removedArcs.add(head);
  }

  /** Plans to remove every path from u to v, and no other path. There must be one. */
  void removePaths(int u, int v) {
    table.openIfLong(u);
    if (table.hasArc(u, v)) {
      removeArc(u, v);
      if (!table.mayOverlap) {
        return;
      }
    }
    int list = table.lists[u];
    for (int at = list + 1, end = pool.endOfHubs(list); at < end; at++) {
      leave(u, pool.cells[at], pool.weight(at), v);
    }
    OpenRow row = table.openRows[u];
    for (int i = 0; row != null && i < row.hubCount; i++) {
      leave(u, row.hubs[i], row.hubWeight(i), v);
    }
  }

  /** Plans that u stops pointing at a hub, if the hub leads to v. */
  private void leave(int u, int hub, double weight, int v) {
    if (pool.mayReach(hub, v) && pool.reaches(-hub, v)) {
      hubsLeft++;
      removeArc(u, hub);
      bypass(u, hub, weight, v);
    }
  }

  /**
   * Plans arcs from u to everything that a hub leads to, except v. They go to the heads that branch
   * off the paths from the hub to v.
   */
  private void bypass(int u, int hub, double weight, int v) {
    HeadList met = table.newList();
    IntArrayList parents = IntArrayList.of(-1);
    BitSet leadsToV = new BitSet();
    met.add(hub, weight);
    for (int i = 0; i < met.size; i++) {
      int list = -met.heads[i];
      if (pool.find(list, v) >= 0) {
        pool.split(-list);
        for (int up = i; up >= 0 && !leadsToV.get(up); up = parents.getInt(up)) {
          leadsToV.set(up);
        }
      }
      for (int at = list + 1, end = pool.endOfHubs(list); at < end; at++) {
        if (pool.mayReach(pool.cells[at], v)) {
          met.add(pool.cells[at], met.weight(i) + pool.weight(at));
          parents.add(i);
        }
      }
    }
    IntSet left = new IntOpenHashSet(leadsToV.cardinality());
    leadsToV.stream().forEach(i -> left.add(met.heads[i]));
    leadsToV.stream().forEach(i -> addOtherHeads(u, met.heads[i], met.weight(i), v, left));
  }

  private void addOtherHeads(int u, int hub, double before, int v, IntSet left) {
    pool.split(hub);
    for (int at = 1 - hub, end = pool.end(-hub); at < end; at++) {
      int head = pool.cells[at];
      if (head < 0 ? !left.contains(head) : head != v) {
        addArc(u, head, before + pool.weight(at));
        detours++;
      }
    }
  }

  /** Plans a hub from the sources to the targets. Without costs each arc of G weighs 1. */
  void addGroup(Members sources, Members targets, boolean callerCountsDegrees) {
    this.callerCountsDegrees = callerCountsDegrees;
    HeadList list = table.newList();
    for (int i = 0; i < targets.vertices().length; i++) {
      list.add(targets.vertices()[i], targets.cost(i, 1));
    }
    int hub = pool.addHub(list);
    for (int i = 0; i < sources.vertices().length; i++) {
      int source = sources.vertices()[i];
      double cost = sources.cost(i, 0);
      int own = Arrays.binarySearch(targets.vertices(), source);
      boolean hasLoop = table.is(source, RowTable.LOOP);
      // A helper loop must neither hide the weight of a real one nor be a negative cycle.
      boolean avoidsItself = own >= 0 && pool.weighted && (hasLoop || cost + list.weight(own) < 0);
      if (avoidsItself) {
        bypass(source, hub, cost, source);
      } else {
        addArc(source, hub, cost);
      }
      groupSources.add(source);
      groupSources.add(own >= 0 ? list.size - 1 : list.size);
      groupSources.add(own >= 0 && !avoidsItself && !hasLoop ? RowTable.HELPER_LOOP : 0);
    }
  }

  /**
   * Makes the change. It updates degrees only for groups, since a removed and an added arc may be
   * one edge with a new weight.
   */
  void commit() {
    for (int i = 0; i < removedArcs.size(); i += 2) {
      table.removeArc(removedArcs.getInt(i), removedArcs.getInt(i + 1));
      table.mark(removedArcs.getInt(i), RowTable.CHANGED);
    }
    for (int i = 0; i < addedHeads.size; i++) {
      table.open(addedTails.getInt(i)).put(addedHeads.heads[i], addedHeads.weight(i));
    }
    for (int i = 0; i < groupSources.size(); i += 3) {
      int source = groupSources.getInt(i);
      if (callerCountsDegrees) {
        table.mayOverlap = true;
      } else if (table.degrees[source] == 0 && !table.is(source, RowTable.HELPER_LOOP)) {
        table.degrees[source] = groupSources.getInt(i + 1);
      } else {
        table.degrees[source] = RowTable.UNCOUNTED;
        table.mayOverlap = true;
      }
      table.mark(source, groupSources.getInt(i + 2));
    }
  }
}
