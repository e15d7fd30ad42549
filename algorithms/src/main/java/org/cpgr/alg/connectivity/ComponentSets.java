package org.cpgr.alg.connectivity;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jspecify.annotations.Nullable;

/**
 * Components as unmodifiable sets of the caller's vertices. The sets are views of the labels, since
 * filling hash sets would take longer than finding the components. Immutable.
 */
final class ComponentSets<V> {
  private final VertexIndex<V> vertices;
  private final Components components;
  private final List<Set<V>> sets;

  ComponentSets(VertexIndex<V> vertices, Components components) {
    this.vertices = vertices;
    this.components = components;
    sets = new ArrayList<>(components.count());
    for (int component = 0; component < components.count(); component++) {
      sets.add(Collections.unmodifiableSet(new Members(component)));
    }
  }

  VertexIndex<V> vertices() {
    return vertices;
  }

  Components components() {
    return components;
  }

  /** Returns the sets by the number of their component. The list must not be changed. */
  List<Set<V>> byNumber() {
    return sets;
  }

  /** Returns a new list of the sets, in the order in which the caller's graph first names them. */
  List<Set<V>> inGraphOrder() {
    List<Set<V>> ordered = new ArrayList<>(sets.size());
    boolean[] listed = new boolean[sets.size()];
    for (int position = 0; ordered.size() < sets.size(); position++) {
      int component = components.componentOf(vertices.numberAt(position));
      if (!listed[component]) {
        listed[component] = true;
        ordered.add(sets.get(component));
      }
    }
    return ordered;
  }

  /** Returns the number of the component of a vertex, or -1 if it is no vertex. */
  int numberOf(@Nullable Object vertex) {
    int number = vertices.find(vertex);
    return number < 0 ? -1 : components.componentOf(number);
  }

  /** Returns the component of a vertex, or null if it is no vertex. */
  @Nullable Set<V> find(V vertex) {
    int component = numberOf(vertex);
    return component < 0 ? null : sets.get(component);
  }

  private final class Members extends AbstractSet<V> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int component;
    private final int[] members;

    Members(int component) {
      this.component = component;
      members = components.members(component);
    }

    @Override
    public int size() {
      return members.length;
    }

    @Override
    public boolean contains(@Nullable Object vertex) {
      return numberOf(vertex) == component;
    }

    @Override
    public Iterator<V> iterator() {
      return new Iterator<>() {
        private int next;

        @Override
        public boolean hasNext() {
          return next < members.length;
        }

        @Override
        public V next() {
          if (!hasNext()) {
            throw new NoSuchElementException();
          }
          return vertices.get(members[next++]);
        }
      };
    }

    /** JGraphT's sets can be serialized, so this one is written as a plain set. */
    private Object writeReplace() {
      return new LinkedHashSet<>(this);
    }
  }
}
