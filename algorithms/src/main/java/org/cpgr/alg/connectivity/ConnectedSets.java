package org.cpgr.alg.connectivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cpgr.core.util.InterruptibleLock;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jspecify.annotations.Nullable;

/**
 * The answers that an inspector has given. It keeps just what JGraphT's inspector keeps: the
 * component of each vertex that was asked about, and all components once they were listed. Any
 * other question is put to the graph as it is then.
 *
 * <p>Queries are thread-safe. The two methods that follow a growing graph, like the changes that
 * cause them, must not run beside a query.
 */
final class ConnectedSets<V> {
  private final InterruptibleLock lock = new InterruptibleLock();
  private final LiveComponents<V, ?> live;

  /** The components of the vertices that were asked about, or that changed after the listing. */
  private final Map<V, Set<V>> byVertex = new ConcurrentHashMap<>();

  private volatile @Nullable Listing<V> listing;

  /**
   * All components.
   *
   * @param asFound those of the time of the listing
   * @param sets those of now; earlier answers share this list, so it may only grow at its end
   */
  private record Listing<V>(ComponentSets<V> asFound, List<Set<V>> sets) {}

  ConnectedSets(GraphInput<V, ?> input) {
    live = new LiveComponents<>(input);
  }

  /** Returns whether all components have been listed. */
  boolean areListed() {
    return listing != null;
  }

  /** Returns the list of all components, which the caller must not change. */
  List<Set<V>> all() {
    return listing().sets();
  }

  private Listing<V> listing() {
    Listing<V> known = listing;
    return known != null ? known : lock.holding(this::list);
  }

  private Listing<V> list() {
    Listing<V> known = listing;
    if (known == null) {
      ComponentSets<V> found = live.all();
      // An answer that is still right is kept, so that its vertices keep their order too.
      byVertex
          .entrySet()
          .removeIf(answer -> !answer.getValue().equals(found.find(answer.getKey())));
      known = new Listing<>(found, found.inGraphOrder());
      listing = known;
    }
    return known;
  }

  /** Returns the component of a vertex, or throws an {@link IllegalArgumentException}. */
  Set<V> of(@Nullable V vertex) {
    if (vertex == null) {
      throw VertexIndex.unknown(null);
    }
    Set<V> known = known(vertex);
    return known != null ? known : lock.holding(() -> find(vertex));
  }

  private @Nullable Set<V> known(V vertex) {
    Set<V> set = byVertex.get(vertex);
    Listing<V> listed = listing;
    return set == null && listed != null ? listed.asFound().find(vertex) : set;
  }

  private Set<V> find(V vertex) {
    Set<V> set = known(vertex);
    if (set == null) {
      set = live.of(vertex);
      byVertex.put(vertex, set);
    }
    return set;
  }

  /** Adds a component for a vertex, unless it has one. */
  void addVertex(V vertex) {
    if (known(vertex) == null) {
      append(Collections.singleton(vertex));
    }
  }

  /** Replaces the components of two vertices by their union. Earlier answers stay as they are. */
  void addEdge(V source, V target) {
    addVertex(source);
    addVertex(target);
    if (!of(source).contains(target)) {
      Set<V> union = new LinkedHashSet<>(of(source));
      union.addAll(of(target));
      List<Set<V>> others = new ArrayList<>(all());
      others.removeIf(set -> set.contains(source) || set.contains(target));
      listing = new Listing<>(listing().asFound(), others);
      append(Collections.unmodifiableSet(union));
    }
  }

  private void append(Set<V> set) {
    all().add(set);
    set.forEach(vertex -> byVertex.put(vertex, set));
  }
}
