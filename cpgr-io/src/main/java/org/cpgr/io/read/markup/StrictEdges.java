package org.cpgr.io.read.markup;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Map;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.weights.AttributeWeights;

/**
 * The edges of a strict DOT graph, which has at most one between two nodes. A later statement about
 * an edge changes the attributes that it names, so the edges are held until the end of the file.
 */
final class StrictEdges {
  private record Statement(Map<String, String> attributes, long line) {}

  private final AttributeWeights weights;
  private final boolean directed;
  private final Long2IntOpenHashMap edgeOfEnds = new Long2IntOpenHashMap();
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

  /** The edges that have no valid weight so far. A later statement may still give them one. */
  private final Int2ObjectMap<Statement> faulty = new Int2ObjectLinkedOpenHashMap<>();

  StrictEdges(AttributeWeights weights, boolean directed) {
    this.weights = weights;
    this.directed = directed;
    edgeOfEnds.defaultReturnValue(-1);
  }

  /** Takes a statement with its own attributes, and with those and the defaults together. */
  void state(int tail, int head, Map<String, String> own, Map<String, String> all, long line) {
    int first = directed ? tail : Math.min(tail, head);
    int second = first == tail ? head : tail;
    int edge = edgeOfEnds.putIfAbsent((long) first << Integer.SIZE | second, values.size());
    if (edge < 0) {
      tails.add(tail);
      heads.add(head);
      values.add(Double.NaN);
      readValue(values.size() - 1, all, line);
    } else if (weights.isAmong(own) || Double.isNaN(values.getDouble(edge))) {
      readValue(edge, own, line);
    }
  }

  private void readValue(int edge, Map<String, String> attributes, long line) {
    try {
      values.set(edge, weights.read(attributes, line));
      faulty.remove(edge);
    } catch (BadInput e) {
      faulty.put(edge, new Statement(attributes, line));
    }
  }

  /** Adds the edges to the graph, or refuses the first that still has no valid weight. */
  void moveTo(PendingGraph pending) throws BadInput {
    for (int edge = 0; edge < values.size(); edge++) {
      Statement last = faulty.get(edge);
      double value =
          last == null ? values.getDouble(edge) : weights.read(last.attributes, last.line);
      pending.add(tails.getInt(edge), heads.getInt(edge), value);
    }
  }
}
