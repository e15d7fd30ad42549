package org.cpgr.io.read.markup;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cpgr.io.assembly.NodeTable;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.NameTable;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Numbers;

/**
 * The edges of a JSON file as it states them. What an end means, and which way an edge runs that
 * does not say so, is known only at the end: the nodes and the kind may come last.
 */
final class JsonEdges {
  /** What an edge says of its direction. */
  enum Direction {
    UNSTATED,
    DIRECTED,
    UNDIRECTED
  }

  private final NodeTable nodes = new NodeTable();
  private final NameTable ends = new NameTable();

  /** Holds -1 for a label that repeats. */
  private final Map<String, Integer> vertexOfLabel = new HashMap<>();

  /**
   * Each source is an entry of {@link #ends}. For an edge from one of NetworkX's adjacency lists it
   * is the bitwise complement of the index of its node instead.
   */
  private final IntArrayList sources = new IntArrayList();

  private final IntArrayList targets = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();
  private final List<Direction> directions = new ArrayList<>();

  /** Adds a node. One without an id is known by its index in the list. */
  void addNode(Optional<String> ownId, String label) {
    String id = ownId.orElse(Integer.toString(nodes.size()));
    nodes.declare(id);
    nodes.label(id, label);
    vertexOfLabel.merge(label, nodes.vertex(id), (one, other) -> -1);
  }

  int nodeCount() {
    return nodes.size();
  }

  void add(String source, String target, double value, Direction direction) {
    add(ends.add(source), target, value, direction);
  }

  void addNeighbor(int place, String target, double value) {
    add(~place, target, value, Direction.UNSTATED);
  }

  private void add(int source, String target, double value, Direction direction) {
    sources.add(source);
    targets.add(ends.add(target));
    values.add(value);
    directions.add(direction);
  }

  void moveTo(PendingGraph pending, boolean directed) {
    int[] vertices = resolveEnds(pending.notes());
    // NetworkX lists an undirected edge at both its ends, which is no repeat.
    LongSet listed = new LongOpenHashSet();
    for (int edge = 0; edge < sources.size(); edge++) {
      int end = sources.getInt(edge);
      int source = end < 0 ? ~end : vertices[end];
      int target = vertices[targets.getInt(edge)];
      if (end < 0 && !directed && source != target) {
        if (listed.contains((long) target << Integer.SIZE | source)) {
          continue;
        }
        listed.add((long) source << Integer.SIZE | target);
      }
      Direction direction = directions.get(edge);
      pending.add(
          source,
          target,
          values.getDouble(edge),
          direction == Direction.UNSTATED ? directed : direction == Direction.DIRECTED);
    }
    nodes.nameVertices(pending);
  }

  /**
   * Returns the vertex of each end. Ends are usually ids, but may all be indexes into the list of
   * nodes, or labels.
   */
  private int[] resolveEnds(Notes notes) {
    List<String> names = ends.names();
    Map<Long, String> idOfNumber = new HashMap<>();
    Stream.concat(nodes.ids().stream(), names.stream())
        .forEach(id -> idOfNumber.putIfAbsent(Numbers.whole(id), id));
    idOfNumber.remove(Numbers.NONE);
    // A tool that holds ids as reals writes 1.0 for 1. An exact match still comes first.
    List<String> ids =
        names.stream()
            .map(
                name -> nodes.has(name) ? name : idOfNumber.getOrDefault(Numbers.whole(name), name))
            .toList();
    long known = ids.stream().filter(nodes::has).count();
    if (known < ids.size()
        && names.stream().mapToLong(Numbers::whole).allMatch(n -> n >= 0 && n < nodes.size())) {
      notes.add("the ends of the edges are no ids; they were read as places in the list of nodes");
      return names.stream().mapToInt(name -> (int) Numbers.whole(name)).toArray();
    }
    boolean byLabel =
        names.stream().filter(name -> vertexOfLabel.getOrDefault(name, -1) >= 0).count() > known;
    int[] vertices = new int[ids.size()];
    for (int end = 0; end < vertices.length; end++) {
      int labelled = byLabel ? vertexOfLabel.getOrDefault(names.get(end), -1) : -1;
      vertices[end] = labelled >= 0 ? labelled : nodes.vertex(ids.get(end));
    }
    return vertices;
  }

  boolean statesDirections() {
    return directions.stream().anyMatch(direction -> direction != Direction.UNSTATED);
  }
}
