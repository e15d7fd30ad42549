package org.cpgr.core.compact;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import org.cpgr.core.method.Members;

/**
 * One change to the rows of a table. Planning it may fail, but leaves G as it is; {@link #commit}
 * allocates nothing.
 */
final class RowEdit {
  private final RowTable table;
  private final ListPool pool;

  /** The arcs to remove, each a tail and a head. */
  private final IntArrayList unlinked = new IntArrayList(4);

  private final IntArrayList linkedTails = new IntArrayList(4);
  private final HeadList linked;

  /**
   * The sources of groups: each a vertex, its new neighbours, and whether it gets a helper loop.
   */
  private final IntArrayList joined = new IntArrayList(0);

  /** How many hubs are left, and how many of the new arcs stand in for them. */
  private int cuts;

  private int detours;

  RowEdit(RowTable table) {
    this.table = table;
    pool = table.pool;
    linked = table.newList();
  }

  int size() {
    return linked.size + unlinked.size() / 2;
  }

  int cuts() {
    return cuts;
  }

  int detours() {
    return detours;
  }

  /** Plans a new arc. */
  void link(int tail, int head, double weight) {
    table.open(tail).claim(head);
    linkedTails.add(tail);
    linked.add(head, weight);
  }

  private void unlink(int tail, int head) {
    unlinked.add(tail);
    unlinked.add(head);
  }

  /** Plans to remove every path from u to v, of which there must be one, and no other path. */
  void cut(int u, int v) {
    table.openIfLong(u);
    if (table.hasArc(u, v)) {
      unlink(u, v);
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

  /** Plans that u leaves a hub, if that leads to v. */
  private void leave(int u, int hub, double weight, int v) {
    if (pool.mayReach(hub, v) && pool.reaches(-hub, v)) {
      cuts++;
      unlink(u, hub);
      bypass(u, hub, weight, v);
    }
  }

  /** Plans arcs from u to all that a hub leads to but v, by the hubs beside the ways to v. */
  private void bypass(int u, int hub, double weight, int v) {
    HeadList met = table.newList();
    IntArrayList metFrom = IntArrayList.of(-1);
    BitSet onTheWay = new BitSet();
    met.add(hub, weight);
    for (int i = 0; i < met.size; i++) {
      int list = -met.heads[i];
      if (pool.find(list, v) >= 0) {
        pool.split(-list);
        for (int up = i; up >= 0 && !onTheWay.get(up); up = metFrom.getInt(up)) {
          onTheWay.set(up);
        }
      }
      for (int at = list + 1, end = pool.endOfHubs(list); at < end; at++) {
        if (pool.mayReach(pool.cells[at], v)) {
          met.add(pool.cells[at], met.weight(i) + pool.weight(at));
          metFrom.add(i);
        }
      }
    }
    IntSet left = new IntOpenHashSet(onTheWay.cardinality());
    onTheWay.stream().forEach(i -> left.add(met.heads[i]));
    onTheWay.stream().forEach(i -> linkOthers(u, met.heads[i], met.weight(i), v, left));
  }

  private void linkOthers(int u, int hub, double before, int v, IntSet left) {
    pool.split(hub);
    for (int at = 1 - hub, end = pool.end(-hub); at < end; at++) {
      int head = pool.cells[at];
      if (head < 0 ? !left.contains(head) : head != v) {
        link(u, head, before + pool.weight(at));
        detours++;
      }
    }
  }

  /** Plans a hub from the sources to the targets. Without costs each arc of G weighs 1. */
  void join(Members sources, Members targets) {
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
        link(source, hub, cost);
      }
      joined.add(source);
      joined.add(own >= 0 ? list.size - 1 : list.size);
      joined.add(own >= 0 && !avoidsItself && !hasLoop ? RowTable.HELPER_LOOP : 0);
    }
  }

  /** Makes the change. Degrees follow only for groups, as a cut and a link may cancel out. */
  void commit() {
    for (int i = 0; i < unlinked.size(); i += 2) {
      table.unlink(unlinked.getInt(i), unlinked.getInt(i + 1));
      table.mark(unlinked.getInt(i), RowTable.WORN);
    }
    for (int i = 0; i < linked.size; i++) {
      table.open(linkedTails.getInt(i)).put(linked.heads[i], linked.weight(i));
    }
    for (int i = 0; i < joined.size(); i += 3) {
      int source = joined.getInt(i);
      boolean wasBare = table.degrees[source] == 0 && !table.is(source, RowTable.HELPER_LOOP);
      table.degrees[source] = wasBare ? joined.getInt(i + 1) : RowTable.UNCOUNTED;
      table.mayOverlap |= !wasBare;
      table.mark(source, joined.getInt(i + 2));
    }
  }
}
