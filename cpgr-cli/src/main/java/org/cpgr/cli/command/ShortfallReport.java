package org.cpgr.cli.command;

import static org.cpgr.io.text.Printable.count;
import static org.cpgr.io.text.Printable.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cpgr.alg.matching.Assignment;
import org.cpgr.alg.matching.MatchingStructure;
import org.cpgr.alg.matching.MaximumMatching;
import org.cpgr.cli.flags.CapacityFlags;
import org.cpgr.cli.output.NameLists;
import org.cpgr.cli.output.Report;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.output.ResultTable;

/** Shows why a side cannot be fully matched: some of its vertices have too few neighbours. */
final class ShortfallReport {
  private static final int MOST_NAMES_IN_JSON = 1000;

  private final NamedGraph graph;
  private final List<Crowd> crowds = new ArrayList<>();

  /** Vertices of one side that want more partners than their neighbours can give. */
  private static final class Crowd {
    final String side;
    final int[] vertices;
    final int[] neighbors;

    /** The partners that they can have, and how many more they have room for. */
    final long served;

    final long missing;

    Crowd(String side, int[] vertices, int[] neighbors, long served, long missing) {
      this.side = side;
      this.vertices = vertices;
      this.neighbors = neighbors;
      this.served = served;
      this.missing = missing;
    }
  }

  /** Looks for a surplus only on a side that is short. */
  private ShortfallReport(
      NamedGraph graph,
      MatchSides sides,
      CapacityFlags.Capacities capacities,
      int largestSize,
      Supplier<MatchingStructure.Part> sourceSurplus,
      Supplier<MatchingStructure.Part> targetSurplus) {
    this.graph = graph;
    long leftMissing = places(sides.left().stream(), capacities.left()) - largestSize;
    if (leftMissing > 0) {
      MatchingStructure.Part part = sourceSurplus.get();
      int[] vertices = Arrays.stream(part.sources()).filter(sides.left()::get).toArray();
      long served = places(Arrays.stream(vertices), capacities.left()) - leftMissing;
      crowds.add(new Crowd("left", vertices, part.targets(), served, leftMissing));
    }
    long rightMissing = places(sides.right().stream(), capacities.right()) - largestSize;
    if (rightMissing > 0) {
      MatchingStructure.Part part = targetSurplus.get();
      int[] vertices = Arrays.stream(part.targets()).filter(sides.right()::get).toArray();
      long served = places(Arrays.stream(vertices), capacities.right()) - rightMissing;
      crowds.add(new Crowd("right", vertices, part.sources(), served, rightMissing));
    }
  }

  static ShortfallReport of(NamedGraph graph, MaximumMatching matching, MatchSides sides) {
    boolean isPerfect =
        2 * matching.size() == sides.left().cardinality() + sides.right().cardinality();
    Optional<MatchingStructure> structure =
        isPerfect ? Optional.empty() : Optional.of(MatchingStructure.of(matching));
    return new ShortfallReport(
        graph,
        sides,
        new CapacityFlags.Capacities(v -> 1, v -> 1),
        matching.size(),
        () -> structure.orElseThrow().sourceSurplus(),
        () -> structure.orElseThrow().targetSurplus());
  }

  static ShortfallReport of(
      NamedGraph graph,
      Assignment assignment,
      MatchSides sides,
      CapacityFlags.Capacities capacities) {
    return new ShortfallReport(
        graph,
        sides,
        capacities,
        assignment.largestSize(),
        assignment::sourceSurplus,
        assignment::targetSurplus);
  }

  private static long places(IntStream vertices, IntUnaryOperator capacity) {
    return vertices.map(capacity).asLongStream().sum();
  }

  void addTo(Report results) {
    Map<String, Object> bySide = new LinkedHashMap<>();
    for (Crowd crowd : crowds) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("missing", crowd.missing);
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
        number(crowd.missing)
            + (" on the " + crowd.side + ": ")
            + count(size, "vertex has ", "vertices have ")
            + cause(crowd));
    results.line("  vertices", NameLists.some(crowd.vertices, size, graph::name));
    if (crowd.neighbors.length > 0) {
      results.line(
          "  neighbours", NameLists.some(crowd.neighbors, crowd.neighbors.length, graph::name));
    }
  }

  private static String cause(Crowd crowd) {
    long places = crowd.served + crowd.missing;
    if (places != crowd.vertices.length || crowd.served != crowd.neighbors.length) {
      return "room for "
          + count(places, "partner", "partners")
          + ", but can get only "
          + number(crowd.served);
    }
    return crowd.served == 0
        ? "no neighbour"
        : "only " + count(crowd.served, "neighbour", "neighbours");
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
