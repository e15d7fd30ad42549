package org.cpgr.alg.connectivity;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.CountingSort;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jspecify.annotations.Nullable;

/**
 * Components as unmodifiable sets of the caller's vertices. The sets are views of the labels, since
 * filling hash sets would take longer than finding the components. Immutable.
 */
final class ComponentSets<V> {
  private final VertexIndex<V> vertices;
  private final int[] labels;
  private final Adjacency members;
  private final List<Set<V>> sets;

  /** Takes over the number of the component of each vertex, which is below the count. */
  ComponentSets(VertexIndex<V> vertices, int[] labels, int count) {
    this.vertices = vertices;
    this.labels = labels;
    members = CountingSort.group(labels, count);
    sets = new ArrayList<>(count);
    for (int component = 0; component < count; component++) {
      sets.add(Collections.unmodifiableSet(new Members(component)));
    }
  }

  static <V> ComponentSets<V> of(VertexIndex<V> vertices, Components components) {
    int[] labels = new int[vertices.size()];
    Arrays.setAll(labels, components::componentOf);
    return new ComponentSets<>(vertices, labels, components.count());
  }

  /** Returns the number of the component of the vertex that has this number. */
  int labelOf(int vertex) {
    return labels[vertex];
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
      int component = labels[vertices.numberAt(position)];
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
    return number < 0 ? -1 : labels[number];
  }

  /** Returns the component of a vertex, or null if it is no vertex. */
  @Nullable Set<V> find(V vertex) {
    int component = numberOf(vertex);
    return component < 0 ? null : sets.get(component);
  }

  private final class Members extends AbstractSet<V> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int component;

    Members(int component) {
      this.component = component;
    }

    @Override
    public int size() {
      return members.degree(component);
    }

    @Override
    public boolean contains(@Nullable Object vertex) {
      return numberOf(vertex) == component;
    }

    @Override
    public Iterator<V> iterator() {
      return new Iterator<>() {
        private int next = members.offsets()[component];

        @Override
        public boolean hasNext() {
          return next < members.offsets()[component + 1];
        }

        @Override
        public V next() {
          if (!hasNext()) {
            throw new NoSuchElementException();
          }
          return vertices.get(members.heads()[next++]);
        }
      };
    }

    /** JGraphT's sets can be serialized, so this one is written as a plain set. */
    private Object writeReplace() {
      return new LinkedHashSet<>(this);
    }
  }
}
