package org.cpgr.jgrapht.edges;

import java.lang.ref.Reference;
import java.util.function.Function;
import org.cpgr.jgrapht.ImpliedEdge;
import org.jspecify.annotations.Nullable;

/**
 * What an edge object knows besides its ends. JGraphT's {@code DefaultWeightedEdge} keeps its
 * weight when it is removed, and learns its ends when it is added, and programs rely on both.
 *
 * <p>{@link ImpliedEdge} is a record and can have no further field. An edge that needs a state
 * therefore holds this object in the fields of its ends, and its accessors look through it. Edges
 * of weighted compact graphs and edges from a compact graph's supplier have one; no others do.
 */
public final class EdgeState {
  /**
   * The stamp of an edge that was removed by way of this very object, so that its weight is final.
   */
  static final long REMOVED = Long.MAX_VALUE;

  private static Function<ImpliedEdge<?>, Object> sourceField = edge -> edge;

  /** The ends, which are null while the edge is blank. */
  private @Nullable Object source;

  private @Nullable Object target;

  /** Whether the edge was hashed while it was blank, and so may be a key in someone's table. */
  private boolean hasIdentity;

  /** Identifies the graph that the weight comes from. Only that graph updates the state. */
  @Nullable Reference<EdgeObjects<?>> owner;

  /** The owner's count of changes at a time when the edge had this weight. */
  long stamp;

  double weight = 1;

  private EdgeState() {}

  /** Lets {@link ImpliedEdge} give this package the access to its field that it denies to users. */
  public static void findWith(Function<ImpliedEdge<?>, Object> readSourceField) {
    sourceField = readSourceField;
  }

  static @Nullable EdgeState of(ImpliedEdge<?> edge) {
    return sourceField.apply(edge) instanceof EdgeState state ? state : null;
  }

  /** Returns an edge that has no ends yet. */
  public static <V> ImpliedEdge<V> blankEdge() {
    return new EdgeState().toEdge();
  }

  /** Returns an edge that knows its weight. */
  static <V> ImpliedEdge<V> weightedEdge(
      V source, V target, double weight, Reference<EdgeObjects<?>> owner, long stamp) {
    EdgeState state = new EdgeState();
    state.setEnds(source, target);
    state.weight = weight;
    state.owner = owner;
    state.stamp = stamp;
    return state.toEdge();
  }

  @SuppressWarnings("unchecked") // The accessors of the edge never return the state.
  private <V> ImpliedEdge<V> toEdge() {
    return new ImpliedEdge<>((V) this, (V) this);
  }

  /** Returns whether an edge came from a supplier and has not been added to a compact graph. */
  public static boolean isBlank(ImpliedEdge<?> edge) {
    EdgeState state = of(edge);
    return state != null && state.source == null;
  }

  void setEnds(Object newSource, Object newTarget) {
    source = newSource;
    target = newTarget;
  }

  /** Returns the source of the edge. */
  public Object source() {
    return requireEnd(source);
  }

  /** Returns the target of the edge. */
  public Object target() {
    return requireEnd(target);
  }

  private static Object requireEnd(@Nullable Object end) {
    if (end == null) {
      throw new IllegalStateException(
          "this edge came from a compact graph's edge supplier, and has no ends until it is added to"
              + " a compact graph; if another graph holds it, ask that graph for its ends");
    }
    return end;
  }

  boolean hasIdentity() {
    return hasIdentity;
  }

  /** Returns whether the edge is equal only to itself. */
  public boolean comparesByIdentity() {
    return source == null || hasIdentity;
  }

  /** Returns the hash code of such an edge. The edge then keeps it, whatever ends it gets. */
  public int identityHash() {
    hasIdentity = true;
    return System.identityHashCode(this);
  }
}
