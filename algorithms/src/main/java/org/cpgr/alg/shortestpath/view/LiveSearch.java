package org.cpgr.alg.shortestpath.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cpgr.alg.search.NodeHeap;
import org.cpgr.alg.search.StableNodeQueue;
import org.cpgr.core.parallel.Parallel;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jspecify.annotations.Nullable;

/**
 * A search of the caller's own graph, which can be paused. It takes time and memory only for what
 * it visits, and it finds the same paths as the searches of a {@link GraphCopy}.
 *
 * <p>Work is counted in edges. One thread advances the search; once it is finished, any number may
 * read it.
 */
abstract class LiveSearch<V, E> {
  final Graph<V, E> graph;
  final Predicate<V> isLast;
  final Map<V, Label<V, E>> labels = new HashMap<>();

  /** The labels in the order in which their vertices were first reached. */
  final List<Label<V, E>> reached = new ArrayList<>();

  long work;
  private boolean isFinished;

  /** The best path so far to a reached vertex. */
  static final class Label<V, E> {
    final int number;
    double distance;
    LinkedPath<V, E> path;

    Label(int number, double distance, LinkedPath<V, E> path) {
      this.number = number;
      this.distance = distance;
      this.path = path;
    }
  }

  private LiveSearch(Graph<V, E> graph, V source, Predicate<V> isLast) {
    this.graph = graph;
    this.isLast = isLast;
    add(0, new LinkedPath<>(source));
  }

  final Label<V, E> add(double distance, LinkedPath<V, E> path) {
    Label<V, E> label = new Label<>(reached.size(), distance, path);
    labels.put(path.end, label);
    reached.add(label);
    return label;
  }

  /** Scans the edges of the next vertex, and returns whether the search is finished. */
  abstract boolean step();

  /** Goes on until the total work reaches the limit, and returns whether the search is finished. */
  final boolean advance(long workLimit) {
    while (!isFinished && work < workLimit) {
      Parallel.checkInterrupt();
      isFinished = step();
    }
    return isFinished;
  }

  /** Returns the distance of a vertex that the search was to reach, or infinity. */
  final double distanceTo(V vertex) {
    Label<V, E> label = labels.get(vertex);
    return label == null ? Double.POSITIVE_INFINITY : label.distance;
  }

  /** Returns the path to a vertex that the search was to reach, or null if there is none. */
  final @Nullable LinkedPath<V, E> pathTo(V vertex) {
    Label<V, E> label = labels.get(vertex);
    return label == null ? null : label.path;
  }

  /** Breadth-first search, which takes the first edge that it meets to each vertex. */
  static final class BreadthFirst<V, E> extends LiveSearch<V, E> {
    /** Visiting a vertex costs about as much as so many edges. */
    static final int WORK_PER_VERTEX = 6;

    private int scanned;

    BreadthFirst(Graph<V, E> graph, V source, Predicate<V> isLast) {
      super(graph, source, isLast);
    }

    @Override
    boolean step() {
      Label<V, E> tail = reached.get(scanned++);
      V vertex = tail.path.end;
      if (scanned == 1 && isLast.test(vertex)) {
        return true;
      }
      work += WORK_PER_VERTEX;
      for (E edge : graph.outgoingEdgesOf(vertex)) {
        work++;
        V head = Graphs.getOppositeVertex(graph, edge, vertex);
        if (!labels.containsKey(head)) {
          add(tail.distance + 1, new LinkedPath<>(tail.path, edge, 1, head));
          if (isLast.test(head)) {
            return true;
          }
        }
      }
      return scanned == reached.size();
    }
  }

  /** Dijkstra's algorithm, with the rule for ties of {@link StableNodeQueue}. */
  static final class ByWeight<V, E> extends LiveSearch<V, E> {
    /** Visiting a vertex costs about as much as so many edges. */
    static final int WORK_PER_VERTEX = 18;

    private static final int FIRST_CAPACITY = 16;

    /** Paths of this weight or more are beyond the radius. */
    private final double limit;

    private final StableNodeQueue queue =
        new StableNodeQueue(new NodeHeap(FIRST_CAPACITY), FIRST_CAPACITY);
    private int next;

    ByWeight(Graph<V, E> graph, V source, double radius, Predicate<V> isLast) {
      super(graph, source, isLast);
      limit = Math.nextUp(radius);
    }

    @Override
    boolean step() {
      Label<V, E> tail = reached.get(next);
      V vertex = tail.path.end;
      boolean isEnd = isLast.test(vertex);
      // As JGraphT does, this looks for a negative weight at the last vertex too, but not if that
      // is the source.
      if (isEnd && next == 0) {
        return true;
      }
      work += WORK_PER_VERTEX;
      for (E edge : graph.outgoingEdgesOf(vertex)) {
        work++;
        double weight = graph.getEdgeWeight(edge);
        if (!(weight >= 0)) {
          throw new IllegalArgumentException(
              "Negative edge weight not allowed: " + edge + " weighs " + weight);
        }
        if (tail.distance + weight < limit) {
          relax(tail, edge, weight, Graphs.getOppositeVertex(graph, edge, vertex));
        }
      }
      next = queue.take();
      return isEnd || next < 0;
    }

    @SuppressWarnings("ReferenceEquality")
    private void relax(Label<V, E> tail, E edge, double weight, V vertex) {
      double distance = tail.distance + weight;
      Label<V, E> head = labels.get(vertex);
      if (head == null) {
        head = add(distance, new LinkedPath<>(tail.path, edge, weight, vertex));
        queue.ensureCapacity(reached.size());
        queue.put(head.number, distance);
      } else if (distance < head.distance) {
        head.distance = distance;
        head.path = new LinkedPath<>(tail.path, edge, weight, vertex);
        queue.put(head.number, distance);
      } else if (distance == head.distance
          && head.path.before() == tail.path
          && weight < head.path.lastWeight) {
        // The lighter of two parallel edges wins even if rounding hides the difference.
        head.path = new LinkedPath<>(tail.path, edge, weight, vertex);
      }
    }
  }
}
