package org.cpgr.jgrapht.numbering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cpgr.core.util.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A numbering of vertices that can be added and removed. A removed vertex leaves a gap. It takes
 * about half the memory of a list and a hash map, and {@link #add} allocates nothing after {@link
 * #reserve}.
 */
public final class VertexTable<V> {
  private static final int GOLDEN_RATIO = 0x9E3779B1;

  /** The vertex with each number, or null for a gap. */
  private @Nullable Object[] vertices;

  /**
   * A hash table with linear probing, whose slots hold a number plus one. The slot of a removed
   * vertex stays taken until another vertex reuses it.
   */
  private int[] slots;

  private int end;
  private int size;

  /** Makes an empty table with room for this many vertices. */
  public VertexTable(int capacity) {
    vertices = new Object[capacity];
    slots = slotsFor(capacity);
  }

  /**
   * Numbers the vertices from 0.
   *
   * @throws IllegalArgumentException if one comes twice
   */
  public static <V> VertexTable<V> of(List<? extends V> vertices) {
    VertexTable<V> table = new VertexTable<>(vertices.size());
    for (V vertex : vertices) {
      if (table.find(Objects.requireNonNull(vertex, "a vertex must not be null")) >= 0) {
        throw new IllegalArgumentException("vertex " + vertex + " is given twice");
      }
      table.add(vertex);
    }
    return table;
  }

  /** Returns a table of which at most two thirds will ever be taken. */
  private static int[] slotsFor(int capacity) {
    return new int[2 * Integer.highestOneBit(capacity + capacity / 2 + 1)];
  }

  /** Returns the number of vertices. */
  public int size() {
    return size;
  }

  /** Returns the number that the next vertex gets. */
  public int end() {
    return end;
  }

  /** Returns the vertex with a number, or null for a gap. */
  @SuppressWarnings("unchecked") // Nothing else is added.
  public @Nullable V at(int number) {
    return (V) vertices[number];
  }

  /** Returns the vertex that has this number. */
  public V get(int number) {
    return Objects.requireNonNull(at(number));
  }

  private static int home(int[] table, Object vertex) {
    return (vertex.hashCode() * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(table.length - 1);
  }

  /** Returns the number of a vertex, or -1 if it is none. */
  @SuppressWarnings("ReferenceEquality") // Only as a short cut.
  public int find(@Nullable Object vertex) {
    if (vertex == null) {
      return -1;
    }
    int mask = slots.length - 1;
    for (int slot = home(slots, vertex); slots[slot] != 0; slot = (slot + 1) & mask) {
      Object there = vertices[slots[slot] - 1];
      if (there == vertex || (there != null && vertex.equals(there))) {
        return slots[slot] - 1;
      }
    }
    return -1;
  }

  /** Returns the number of a vertex, or throws what JGraphT's graphs do. */
  public int numberOf(@Nullable Object vertex) {
    int number = find(Objects.requireNonNull(vertex, "vertex"));
    if (number < 0) {
      throw VertexIndex.unknown(vertex);
    }
    return number;
  }

  /** Makes room for one more vertex. */
  public void reserve() {
    if (end < vertices.length) {
      return;
    }
    int capacity = Limits.checkNodes(end + 1L) + end / 2 + 8;
    @Nullable Object[] longer = Arrays.copyOf(vertices, capacity);
    int[] wider = slotsFor(capacity);
    for (int number = 0; number < end; number++) {
      Object vertex = vertices[number];
      if (vertex != null) {
        wider[freeSlot(wider, vertex)] = number + 1;
      }
    }
    vertices = longer;
    slots = wider;
  }

  private int freeSlot(int[] table, Object vertex) {
    int slot = home(table, vertex);
    while (table[slot] != 0 && vertices[table[slot] - 1] != null) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** Adds a vertex that is not there. */
  public void add(V vertex) {
    slots[freeSlot(slots, vertex)] = end + 1;
    vertices[end++] = vertex;
    size++;
  }

  /** Removes the vertex that has this number, which leaves a gap. */
  public void remove(int number) {
    vertices[number] = null;
    size--;
  }

  /** Returns a new list of the vertices in their order. */
  public List<V> toList() {
    List<V> list = new ArrayList<>(size);
    for (int number = 0; number < end; number++) {
      V vertex = at(number);
      if (vertex != null) {
        list.add(vertex);
      }
    }
    return list;
  }
}
