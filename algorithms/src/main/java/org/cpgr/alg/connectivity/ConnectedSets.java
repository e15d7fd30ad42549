package org.cpgr.alg.connectivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cpgr.jgrapht.numbering.VertexIndex;

/** Weak components as sets of the caller's vertices, which can follow a growing graph. */
final class ConnectedSets<V> {
  private final List<Set<V>> sets = new ArrayList<>();
  private final Map<V, Set<V>> setOfVertex = new HashMap<>();

  /** Lists the components in the order in which the caller's graph first names them. */
  ConnectedSets(VertexIndex<V> vertices, Components components) {
    boolean[] listed = new boolean[components.count()];
    for (int position = 0; position < vertices.size(); position++) {
      int component = components.componentOf(vertices.numberAt(position));
      if (!listed[component]) {
        listed[component] = true;
        append(vertices.setOf(components.members(component)));
      }
    }
  }

  synchronized int count() {
    return sets.size();
  }

  synchronized List<Set<V>> toList() {
    return new ArrayList<>(sets);
  }

  synchronized Set<V> setOf(V vertex) {
    Set<V> set = setOfVertex.get(vertex);
    if (set == null) {
      throw VertexIndex.unknown(vertex);
    }
    return set;
  }

  synchronized void addVertex(V vertex) {
    if (!setOfVertex.containsKey(vertex)) {
      append(Collections.singleton(vertex));
    }
  }

  /** Makes a new set of the two, so that those handed out stay as they are. */
  synchronized void addEdge(V source, V target) {
    addVertex(source);
    addVertex(target);
    if (!setOf(source).contains(target)) {
      Set<V> union = new LinkedHashSet<>(setOf(source));
      union.addAll(setOf(target));
      sets.removeIf(set -> set.contains(source) || set.contains(target));
      append(Collections.unmodifiableSet(union));
    }
  }

  private void append(Set<V> set) {
    sets.add(set);
    set.forEach(vertex -> setOfVertex.put(vertex, set));
  }
}
