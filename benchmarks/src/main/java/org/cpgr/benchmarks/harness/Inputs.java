package org.cpgr.benchmarks.harness;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cpgr.core.Generators;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.ReadOptions;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;

/** The graphs, by name: public files, the command's generators, and hard cases for matching. */
public final class Inputs {
  private static final String SUFFIX = ".mtx.gz";
  private static final long SEED = 1;
  private static final int HALF_BAND = 5;

  /** Its pattern is that of mbeacxc, which would then count twice. */
  private static final String DUPLICATE = "mbeaflw";

  /** Receives the ends of an edge. */
  public interface EdgeConsumer {
    /** Receives one edge. */
    void accept(int source, int target);
  }

  private Inputs() {}

  private static Path folder() {
    return Path.of(System.getenv("CPGR_DATA"), "graphs");
  }

  /** Returns the names of the public graphs. */
  public static List<String> publicGraphs() {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.substring(0, name.length() - SUFFIX.length()))
          .filter(name -> !name.equals(DUPLICATE))
          .sorted(String.CASE_INSENSITIVE_ORDER)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a graph as its file or generator has it. */
  public static HubGraph load(String name) {
    return load(name, ReadOptions.defaults());
  }

  /** Returns a public graph with its directions ignored. */
  public static HubGraph loadUndirected(String name) {
    return load(name, ReadOptions.defaults().withKind(GraphKind.UNDIRECTED));
  }

  /** Returns a graph for matching: a square matrix is read as rows against columns. */
  public static HubGraph loadForMatching(String name) {
    return load(name, ReadOptions.defaults().withForMatching(true));
  }

  private static HubGraph load(String name, ReadOptions options) {
    String[] spec = name.split(":", -1);
    if (spec.length == 1) {
      return read(name, options);
    }
    int size = Integer.parseInt(spec[1]);
    return switch (spec[0]) {
      case "gnp" -> Generators.gnp(size, Double.parseDouble(spec[2]), SEED);
      case "bipartite" -> Generators.bipartite(size, Double.parseDouble(spec[2]), SEED);
      case "skewed" -> SkewedGraphs.of(size, Integer.parseInt(spec[2]), SEED);
      case "staircase" -> Generators.staircase(size, SEED);
      default -> shuffledFamily(spec[0], size);
    };
  }

  private static HubGraph read(String name, ReadOptions options) {
    try {
      return GraphFiles.read(folder().resolve(name + SUFFIX), options).graph();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each has a perfect matching, which shuffling hides from a greedy pass. */
  private static HubGraph shuffledFamily(String family, int side) {
    Random random = new Random(SEED);
    int[] left = IntArrays.shuffle(IntStream.range(0, side).toArray(), random);
    int[] right = IntArrays.shuffle(IntStream.range(side, 2 * side).toArray(), random);
    SparseGraphBuilder builder = SparseGraphBuilder.bipartite(side, side);
    for (int i = 0; i < side; i++) {
      for (int j = Math.max(0, i - HALF_BAND); j <= Math.min(side - 1, i + HALF_BAND); j++) {
        boolean joined =
            switch (family) {
              case "path" -> j == i || j == i + 1;
              case "stacked" -> j / 2 == i / 2 || j / 2 == i / 2 + 1;
              case "banded" -> j == i || random.nextBoolean();
              default -> throw new IllegalArgumentException("no such family: " + family);
            };
        if (joined) {
          builder.addEdge(left[i], right[j]);
        }
      }
    }
    return builder.build();
  }

  /** Hands over each edge once. */
  public static void forEachEdge(HubGraph graph, EdgeConsumer consumer) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int w : graph.neighbors(v)) {
        if (graph.kind() != GraphKind.UNDIRECTED || v <= w) {
          consumer.accept(v, w);
        }
      }
    }
  }

  /** Returns G as a JGraphT graph on the same numbers. */
  public static Graph<Integer, DefaultEdge> toJGraphT(HubGraph graph) {
    Graph<Integer, DefaultEdge> copy =
        graph.kind() == GraphKind.DIRECTED
            ? new DefaultDirectedGraph<>(DefaultEdge.class)
            : new DefaultUndirectedGraph<>(DefaultEdge.class);
    List<Integer> vertices = IntStream.range(0, graph.vertexCount()).boxed().toList();
    vertices.forEach(copy::addVertex);
    forEachEdge(graph, (v, w) -> copy.addEdge(vertices.get(v), vertices.get(w)));
    return copy;
  }

  /** Returns the vertices {@code from .. to - 1}. */
  public static Set<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().collect(Collectors.toSet());
  }
}
