package org.cpgr.cli;

import static org.cpgr.io.text.Printable.count;
import static org.cpgr.io.text.Printable.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cpgr.alg.matching.MatchingStructure;
import org.cpgr.alg.matching.MaximumMatching;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.output.ResultTable;

/** Shows why a side cannot be fully matched: some of its vertices have too few neighbours. */
final class ShortfallReport {
  private static final int MOST_NAMES_IN_JSON = 1000;

  private final NamedGraph graph;
  private final List<Crowd> crowds = new ArrayList<>();

  /** Vertices of one side, and all their neighbours, which are fewer. */
  private static final class Crowd {
    final String side;
    final int[] vertices;
    final int[] neighbors;

    Crowd(String side, int[] vertices, BitSet onSide, int[] neighbors) {
      this.side = side;
      this.vertices = Arrays.stream(vertices).filter(onSide::get).toArray();
      this.neighbors = neighbors;
    }
  }

  ShortfallReport(NamedGraph graph, MaximumMatching matching, MatchSides sides) {
    this.graph = graph;
    boolean leftIsShort = matching.size() < sides.left().cardinality();
    boolean rightIsShort = matching.size() < sides.right().cardinality();
    if (!leftIsShort && !rightIsShort) {
      return;
    }
    MatchingStructure structure = MatchingStructure.of(matching);
    if (leftIsShort) {
      MatchingStructure.Part part = structure.sourceSurplus();
      crowds.add(new Crowd("left", part.sources(), sides.left(), part.targets()));
    }
    if (rightIsShort) {
      MatchingStructure.Part part = structure.targetSurplus();
      crowds.add(new Crowd("right", part.targets(), sides.right(), part.sources()));
    }
  }

  void addTo(Report results) {
    Map<String, Object> bySide = new LinkedHashMap<>();
    for (Crowd crowd : crowds) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("vertexCount", crowd.vertices.length);
      json.put("neighborCount", crowd.neighbors.length);
      json.put("vertices", NameLists.first(crowd.vertices, MOST_NAMES_IN_JSON, graph::name));
      json.put("neighbors", NameLists.first(crowd.neighbors, MOST_NAMES_IN_JSON, graph::name));
      bySide.put(crowd.side, json);
      addLines(crowd, results);
    }
    results.put("shortfall", bySide);
  }

  private void addLines(Crowd crowd, Report results) {
    int size = crowd.vertices.length;
    results.line(
        "shortfall",
        number(size - crowd.neighbors.length)
            + (" on the " + crowd.side + ": ")
            + count(size, "vertex has", "vertices have")
            + (crowd.neighbors.length == 0
                ? " no neighbour"
                : " only " + count(crowd.neighbors.length, "neighbour", "neighbours")));
    results.line("  vertices", NameLists.some(crowd.vertices, size, graph::name));
    if (crowd.neighbors.length > 0) {
      results.line(
          "  neighbours", NameLists.some(crowd.neighbors, crowd.neighbors.length, graph::name));
    }
  }

  ResultTable toTable() {
    int rows = crowds.stream().mapToInt(c -> c.vertices.length + c.neighbors.length).sum();
    return new ResultTable(List.of("shortfall", "role", "vertex"), rows, this::row);
  }

  private List<Object> row(int index) {
    int rest = index;
    for (Crowd crowd : crowds) {
      if (rest < crowd.vertices.length) {
        return List.of(crowd.side, "vertex", graph.name(crowd.vertices[rest]));
      }
      rest -= crowd.vertices.length;
      if (rest < crowd.neighbors.length) {
        return List.of(crowd.side, "neighbor", graph.name(crowd.neighbors[rest]));
      }
      rest -= crowd.neighbors.length;
    }
    throw new IndexOutOfBoundsException(index);
  }
}
