package org.cpgr.jgrapht.edges;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cpgr.jgrapht.ImpliedEdge;
import org.jgrapht.Graph;
import org.jgrapht.GraphType;
import org.jspecify.annotations.Nullable;

/**
 * Makes the edge objects of one compact graph, and keeps their {@linkplain EdgeState states}. The
 * ends of an edge are always given in the graph's order, and a stamp is the graph's count of
 * changes.
 */
public final class EdgeObjects<V> {
  /** An edge that is about to be removed by way of an object. */
  public record Removal<V>(ImpliedEdge<V> edge, ImpliedEdge<V> ends, double weight) {}

  private final boolean weighted;

  /** Gives the weight that the graph now has between the ends of an edge, or infinity. */
  private final ToDoubleFunction<ImpliedEdge<?>> liveWeight;

  /** Marks the states of this graph. It is weak, so that an edge does not keep its graph alive. */
  private final Reference<EdgeObjects<?>> owner;

  /**
   * The edges that compare by identity, by their ends. The graph must hand out these very objects.
   */
  private final Map<ImpliedEdge<V>, ImpliedEdge<V>> adopted;

  private final RecentRemovals removals;

  /** Starts for a graph of this type, which can look up the weight of an edge by its ends. */
  public EdgeObjects(GraphType type, ToDoubleFunction<ImpliedEdge<?>> liveWeight) {
    this.weighted = type.isWeighted();
    this.liveWeight = liveWeight;
    this.owner = new WeakReference<>(this);
    this.adopted = new HashMap<>();
    this.removals = new RecentRemovals(type.isDirected());
  }

  /** Makes a copy that goes on {@linkplain #make making} the edges that the graph has now. */
  public EdgeObjects(EdgeObjects<V> original) {
    this.weighted = original.weighted;
    this.liveWeight = original.liveWeight;
    this.owner = original.owner;
    this.adopted = new HashMap<>(original.adopted);
    this.removals = original.removals;
  }

  /**
   * Returns whether removals must be {@linkplain #planRemoval planned} and {@linkplain #complete
   * completed}.
   */
  public boolean tracksRemovals() {
    return weighted || !adopted.isEmpty();
  }

  /** Returns the object for an edge of the graph. */
  public ImpliedEdge<V> make(V source, V target, double weight, long stamp) {
    ImpliedEdge<V> edge =
        weighted
            ? EdgeState.weightedEdge(source, target, weight, owner, stamp)
            : new ImpliedEdge<>(source, target);
    ImpliedEdge<V> held = adopted.isEmpty() ? null : adopted.get(edge);
    if (held == null) {
      return edge;
    }
    EdgeState state = ownState(held);
    if (state != null && state.stamp < stamp) {
      // Other readers may be here too. The stamp stays old, so none of them relies on this weight.
      state.weight = weight;
    }
    return held;
  }

  private @Nullable EdgeState ownState(ImpliedEdge<V> edge) {
    EdgeState state = EdgeState.of(edge);
    return state != null && state.owner == owner ? state : null;
  }

  /** Returns the weight that an object carries if the graph has not changed since, or else NaN. */
  public double currentWeight(ImpliedEdge<V> edge, long stamp) {
    EdgeState state = ownState(edge);
    return state != null && state.stamp == stamp ? state.weight : Double.NaN;
  }

  /** Tells an object the weight that its edge has now. */
  public void noteWeight(ImpliedEdge<V> edge, double weight, long stamp) {
    EdgeState state = ownState(edge);
    if (state != null) {
      state.weight = weight;
      state.stamp = stamp;
    }
  }

  /**
   * Returns the weight with which an object enters the graph: the last that it had in any graph.
   */
  public double weightToAdd(ImpliedEdge<V> edge, ImpliedEdge<V> ends) {
    EdgeState state = EdgeState.of(edge);
    if (state == null) {
      return removals.weightIfRemovedAs(ends, edge, Graph.DEFAULT_EDGE_WEIGHT);
    }
    EdgeObjects<?> maker = state.owner == null ? null : state.owner.get();
    double weight = maker == null ? state.weight : maker.latestWeight(edge, state);
    return state.owner == owner ? weight : removals.weightIfRemovedAs(ends, edge, weight);
  }

  /** Returns the weight of one of this graph's objects, with the changes that it has missed. */
  private double latestWeight(ImpliedEdge<?> edge, EdgeState state) {
    if (!weighted || state.stamp == EdgeState.REMOVED) {
      return state.weight;
    }
    double live = liveWeight.applyAsDouble(edge);
    return removals.weightAtFirstSince(
        edge, state.stamp, Double.isFinite(live) ? live : state.weight);
  }

  /** Takes in a caller's object for an edge that {@code addition} adds, unless that throws. */
  public void add(ImpliedEdge<V> edge, ImpliedEdge<V> ends, Runnable addition) {
    EdgeState state = EdgeState.of(edge);
    boolean isBlank = EdgeState.isBlank(edge);
    boolean isAdded = false;
    try {
      if (state != null && state.hasIdentity()) {
        adopted.put(ends, edge);
      }
      addition.run();
      isAdded = true;
    } finally {
      if (!isAdded) {
        adopted.remove(ends);
      }
    }
    if (state != null && isBlank) {
      state.setEnds(ends.source(), ends.target());
      state.owner = owner;
    }
  }

  /** Does the part of a removal that may run out of memory, before the graph changes. */
  public Removal<V> planRemoval(
      ImpliedEdge<V> edge, ImpliedEdge<V> ends, double weight, long stamp) {
    if (weighted) {
      removals.add(ends, edge, stamp, weight);
    }
    return new Removal<>(edge, ends, weight);
  }

  /** Completes a removal after the graph has changed. It allocates nothing, and so cannot fail. */
  public void complete(Removal<V> removal) {
    noteWeight(removal.edge, removal.weight, EdgeState.REMOVED);
    ImpliedEdge<V> held = adopted.isEmpty() ? null : adopted.remove(removal.ends);
    if (held != null) {
      noteWeight(held, removal.weight, EdgeState.REMOVED);
    }
  }
}
