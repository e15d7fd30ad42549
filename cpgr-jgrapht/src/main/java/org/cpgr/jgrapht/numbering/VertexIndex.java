package org.cpgr.jgrapht.numbering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/**
 * An immutable numbering of the caller's vertices.
 *
 * @param <V> the vertex type
 */
public final class VertexIndex<V> {
  /** Integer vertices below this multiple of their count are looked up without hashing. */
  private static final long TABLE_SLOTS_PER_VERTEX = 4;

  private final List<V> vertices;
  private final int @Nullable [] graphOrder;
  private final int[] byValue;
  private final @Nullable VertexTable<V> byHash;

  /**
   * Numbers distinct vertices by their place in a list, which must not change afterwards.
   *
   * @param graphOrder the numbers in the order in which the caller's graph lists the vertices, or
   *     null if that is the order of the list
   */
  public VertexIndex(List<V> vertices, int @Nullable [] graphOrder) {
    int count = Limits.checkNodes(vertices.size());
    this.vertices = vertices;
    this.graphOrder = graphOrder;
    byValue = new int[tableLength(vertices)];
    if (byValue.length > 0) {
      byHash = null;
      Arrays.fill(byValue, -1);
      for (int number = 0; number < count; number++) {
        byValue[(Integer) vertices.get(number)] = number;
      }
    } else {
      byHash = VertexTable.of(vertices);
    }
  }

  /** Numbers distinct vertices in the order in which they come. */
  public static <V> VertexIndex<V> of(Iterable<V> vertices) {
    List<V> list = new ArrayList<>();
    for (V vertex : vertices) {
      list.add(vertex);
    }
    return new VertexIndex<>(list, null);
  }

  /** Returns the length of a table that has a slot for each vertex, or 0 if there is none. */
  private static int tableLength(List<?> vertices) {
    long limit = TABLE_SLOTS_PER_VERTEX * vertices.size();
    int length = 0;
    for (Object vertex : vertices) {
      if (!(vertex instanceof Integer value) || value < 0 || value >= limit) {
        return 0;
      }
      length = Math.max(length, value + 1);
    }
    return length;
  }

  /** Returns the number of vertices. */
  public int size() {
    return vertices.size();
  }

  /** Returns the vertex with this number. */
  public V get(int number) {
    return vertices.get(number);
  }

  /** Returns the vertices by number, unmodifiable. */
  public List<V> asList() {
    return Collections.unmodifiableList(vertices);
  }

  /** Returns the number of a vertex, or -1 if it is none. */
  public int find(@Nullable Object vertex) {
    if (byHash != null) {
      return byHash.find(vertex);
    }
    return vertex instanceof Integer value && value >= 0 && value < byValue.length
        ? byValue[value]
        : -1;
  }

  /** Returns the number of a vertex, or throws an {@link IllegalArgumentException}. */
  public int numberOf(@Nullable Object vertex) {
    int number = find(vertex);
    if (number < 0) {
      throw unknown(vertex);
    }
    return number;
  }

  /** Returns the exception for something that is not a vertex. */
  public static IllegalArgumentException unknown(@Nullable Object vertex) {
    return new IllegalArgumentException("no such vertex in graph: " + vertex);
  }

  /** Returns the number of the vertex that the caller's graph lists at this position. */
  public int numberAt(int position) {
    return graphOrder == null ? position : graphOrder[position];
  }

  /** Returns the vertices in the order of the caller's graph, unmodifiable. */
  public List<V> inGraphOrder() {
    return graphOrder == null ? asList() : Arrays.stream(graphOrder).mapToObj(this::get).toList();
  }

  /** Returns whether these are just the numbered vertices, in the order of the caller's graph. */
  public boolean isInOrderOf(Iterable<V> others) {
    int position = 0;
    for (V vertex : others) {
      if (position == size() || !vertex.equals(get(numberAt(position++)))) {
        return false;
      }
    }
    return position == size();
  }

  /** Returns an unmodifiable map from each vertex, in the graph's order, to its number's value. */
  public <T> Map<V, T> mapOf(IntFunction<T> valueOfNumber) {
    Map<V, T> map = new LinkedHashMap<>(size() + size() / 2);
    for (int position = 0; position < size(); position++) {
      int number = numberAt(position);
      map.put(get(number), valueOfNumber.apply(number));
    }
    return Collections.unmodifiableMap(map);
  }

  /** Returns an unmodifiable set of the vertices with these numbers, in their order. */
  public Set<V> setOf(int[]... numbers) {
    int count = 0;
    for (int[] part : numbers) {
      count += part.length;
    }
    Set<V> set = new LinkedHashSet<>(count + count / 2 + 1);
    for (int[] part : numbers) {
      for (int number : part) {
        set.add(get(number));
      }
    }
    return Collections.unmodifiableSet(set);
  }
}
