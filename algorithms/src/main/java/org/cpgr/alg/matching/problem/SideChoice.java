package org.cpgr.alg.matching.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.cpgr.alg.matching.kernel.TwoColouring;
import org.cpgr.core.HubGraph;
import org.cpgr.jgrapht.input.GraphInput;
import org.cpgr.jgrapht.numbering.Sides;
import org.cpgr.jgrapht.numbering.VertexIndex;
import org.jspecify.annotations.Nullable;

/**
 * Where the two sides of a problem come from.
 *
 * @param <V> the vertex type
 */
public final class SideChoice<V> {
  private static final int MOST_VERTICES_SHOWN = 15;

  private final @Nullable Set<V> left;
  private final @Nullable Set<V> right;

  private SideChoice(@Nullable Set<V> left, @Nullable Set<V> right) {
    this.left = left;
    this.right = right;
  }

  /** Returns the sides that the caller gives. */
  public static <V> SideChoice<V> given(Set<V> left, Set<V> right) {
    return new SideChoice<>(
        Objects.requireNonNull(left, "partition1"), Objects.requireNonNull(right, "partition2"));
  }

  /** Returns the sides that the graph came with, or else those of a 2-colouring. */
  public static <V> SideChoice<V> found() {
    return new SideChoice<>(null, null);
  }

  /** Returns whether the sides are known without a look at the edges. */
  boolean isGiven() {
    return left != null;
  }

  /** Reads a tiny graph whose sides are given. Returns null for any other. */
  public <E> @Nullable TinyGraph<V, E> readTiny(GraphInput<V, E> input) {
    return left == null || right == null || input.isRestructured()
        ? null
        : TinyGraph.read(input.graph(), left, right);
  }

  /** Returns whether the caller's sets, which may change, still hold just these sides. */
  boolean agreesWith(Sides<V> sides) {
    if (left == null || right == null) {
      return true;
    }
    List<V> vertices = sides.vertices().asList();
    int leftCount = sides.leftCount();
    return left.size() == leftCount
        && right.size() == sides.rightCount()
        && left.containsAll(vertices.subList(0, leftCount))
        && right.containsAll(vertices.subList(leftCount, leftCount + sides.rightCount()));
  }

  /** Numbers the vertices, those of the left side first. */
  Sides<V> of(GraphInput<V, ?> input) {
    if (left != null && right != null) {
      Iterable<V> all =
          input.isRestructured()
              ? input.snapshot().vertices().inGraphOrder()
              : input.graph().iterables().vertices();
      return Sides.of(all, left, right);
    }
    Sides<V> known = input.snapshot().sides();
    return known != null ? known : coloured(input.snapshot().vertices(), input.asGiven());
  }

  private static <V> Sides<V> coloured(VertexIndex<V> vertices, HubGraph graph) {
    TwoColouring colouring = new TwoColouring(graph);
    int[] cycle = colouring.oddCycle();
    if (cycle.length > 0) {
      String shown =
          Arrays.stream(cycle)
              .limit(MOST_VERTICES_SHOWN)
              .mapToObj(v -> String.valueOf(vertices.get(v)))
              .collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "the graph is not bipartite: it has the odd cycle "
              + shown
              + (cycle.length > MOST_VERTICES_SHOWN ? ", ..." : ""));
    }
    Set<V> first = new HashSet<>();
    Set<V> second = new HashSet<>();
    for (int v = 0; v < vertices.size(); v++) {
      (colouring.isLeft(v) ? first : second).add(vertices.get(v));
    }
    return Sides.of(vertices.inGraphOrder(), first, second);
  }
}
