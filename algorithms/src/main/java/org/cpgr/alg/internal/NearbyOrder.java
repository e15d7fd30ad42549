package org.cpgr.alg.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cpgr.core.HubGraph;

/**
 * Orders the vertices so that each batch of sources is a small ball. Nearby sources reach a vertex
 * at few different levels, and a multi-source search pays once a level, not once a source.
 */
public final class NearbyOrder {
  private final HubGraph[] directions;
  private final int[] byComponent;
  private final int[] componentStarts;

  /** Finds the weak components, in time linear in G*. */
  public NearbyOrder(HubGraph... directions) {
    this.directions = directions;
    int vertices = directions[0].vertexCount();
    Explorer explorer = new Explorer(directions);
    IntArrayList order = new IntArrayList(vertices);
    IntArrayList starts = IntArrayList.of(0);
    for (int v = 0; v < vertices; v++) {
      if (!explorer.isSeen(v)) {
        explorer.flood(v, order);
        starts.add(order.size());
      }
    }
    byComponent = order.elements();
    componentStarts = starts.toIntArray();
  }

  /** Returns the number of the weak component of each vertex, numbered by first vertex. */
  public int[] components() {
    int[] componentOf = new int[directions[0].vertexCount()];
    for (int c = 0; c + 1 < componentStarts.length; c++) {
      for (int i = componentStarts[c]; i < componentStarts[c + 1]; i++) {
        componentOf[byComponent[i]] = c;
      }
    }
    return componentOf;
  }

  /** Returns the size of the weak component of each vertex. */
  public int[] componentSizes() {
    int[] sizes = components();
    Arrays.setAll(sizes, v -> componentStarts[sizes[v] + 1] - componentStarts[sizes[v]]);
    return sizes;
  }

  /** Returns where the component begins that holds this position of an order of all vertices. */
  public int componentStart(int position) {
    return componentStarts[componentAt(position)];
  }

  /** Returns where the component ends that holds this position of an order of all vertices. */
  public int componentEnd(int position) {
    return componentStarts[componentAt(position) + 1];
  }

  private int componentAt(int position) {
    int index = Arrays.binarySearch(componentStarts, position);
    return index >= 0 ? index : -index - 2;
  }

  /** Returns the sources, component by component, each run of {@code batchSize} a ball. */
  public int[] sources(int batchSize, IntPredicate isSource) {
    int vertices = directions[0].vertexCount();
    Explorer explorer = new Explorer(directions);
    IntArrayList sources = new IntArrayList(vertices);
    IntArrayList ball = new IntArrayList();
    for (int i = 0; i < vertices; i++) {
      if (explorer.isSeen(byComponent[i])) {
        continue;
      }
      int batchEnd = sources.size() - sources.size() % batchSize + batchSize;
      ball.clear();
      ball.add(byComponent[i]);
      explorer.see(byComponent[i]);
      int taken = 0;
      for (int expanded = 0; expanded < ball.size() && sources.size() < batchEnd; ) {
        if (taken == ball.size()) {
          explorer.discover(ball.getInt(expanded++), ball);
        } else {
          int vertex = ball.getInt(taken++);
          if (isSource.test(vertex)) {
            sources.add(vertex);
          }
        }
      }
      for (int surplus = taken; surplus < ball.size(); surplus++) {
        explorer.forget(ball.getInt(surplus));
      }
    }
    return sources.toIntArray();
  }
}
