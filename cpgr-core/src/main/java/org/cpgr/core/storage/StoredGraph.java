package org.cpgr.core.storage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Function;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;

/**
 * A {@link HubGraph} as the project's own code sees it: adjacency lists or a bit matrix, behind the
 * few operations that both offer. Other code tells the two apart only through {@link #byForm}.
 */
public abstract sealed class StoredGraph implements HubGraph permits ListGraph, BitGraph {
  private final Shape shape;

  /** Lists the neighbours of one vertex after another. Not thread-safe. */
  @FunctionalInterface
  public interface NeighborReader {
    /**
     * Returns the head of each arc of G that leaves the vertex, in no set order. The list is valid
     * until the next call.
     */
    IntArrayList unsortedNeighbors(int vertex);
  }

  /** The state of one search, which passes each hub only once. Not thread-safe. */
  @FunctionalInterface
  public interface Discovery {
    /**
     * Appends the neighbours of the vertex that are not in {@code seen}, and adds them to {@code
     * seen}.
     *
     * @param seen one bit for each vertex, and one spare word
     */
    void discover(int vertex, long[] seen, IntArrayList found);
  }

  StoredGraph(Shape shape) {
    this.shape = shape;
  }

  /** Returns the same object, with these operations. */
  public static StoredGraph of(HubGraph graph) {
    return (StoredGraph) graph;
  }

  /** Returns which vertices are sources and which targets. */
  public final Shape shape() {
    return shape;
  }

  /** Returns the graph as lists, or refuses if they cannot be held. */
  public abstract ListGraph lists();

  /** Returns G as a bit matrix, in which parallel arcs are one, or refuses. */
  public abstract BitGraph bits();

  /** Applies the function for the form that the graph has. */
  public abstract <T> T byForm(Function<ListGraph, T> onLists, Function<BitGraph, T> onBits);

  /** Returns the same G* without its weights, in constant time. */
  public abstract StoredGraph withoutWeights();

  /** Returns whether G* has a direct arc from the vertex to itself. */
  public abstract boolean hasDirectLoop(int vertex);

  /** Returns a reader for one thread, in constant time. */
  public abstract NeighborReader newNeighborReader();

  /** Starts a search. */
  public abstract Discovery newDiscovery();

  /**
   * Checks that no kernel can leave its arrays or loop for ever on this graph.
   *
   * @throws IllegalStateException naming the first fault
   */
  public abstract void checkLists();

  @Override
  public abstract StoredGraph transpose();

  @Override
  public abstract StoredGraph expand();

  @Override
  public final GraphKind kind() {
    return shape.kind();
  }

  @Override
  public final int vertexCount() {
    return shape.vertexCount();
  }

  @Override
  public final int leftCount() {
    return shape.leftCount();
  }

  @Override
  public final String toString() {
    return "HubGraph[%s, %d vertices, %d arcs held as %d with %d hubs]"
        .formatted(kind(), vertexCount(), arcCount(), storedArcCount(), hubCount());
  }
}
