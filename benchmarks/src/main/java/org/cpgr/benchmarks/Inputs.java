package org.cpgr.benchmarks;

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
import org.cpgr.core.internal.EdgeBuffer.PairConsumer;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.ReadOptions;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;

/** The graphs, by name: public files, the command's generators, and hard cases for matching. */
final class Inputs {
  private static final String SUFFIX = ".mtx.gz";
  private static final long SEED = 1;
  private static final int HALF_BAND = 5;

  private Inputs() {}

  private static Path folder() {
    return Path.of(System.getenv("CPGR_DATA"), "graphs");
  }

  static List<String> publicGraphs() throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(SUFFIX))
          .map(name -> name.substring(0, name.length() - SUFFIX.length()))
          .sorted(String.CASE_INSENSITIVE_ORDER)
          .toList();
    }
  }

  static HubGraph load(String name, Task task) {
    String[] spec = name.split(":", -1);
    if (spec.length == 1) {
      return read(name, ReadOptions.defaults().withForMatching(task == Task.MATCHING));
    }
    int size = Integer.parseInt(spec[1]);
    return switch (spec[0]) {
      case "gnp" -> Generators.gnp(size, Double.parseDouble(spec[2]), SEED);
      case "bipartite" -> Generators.bipartite(size, Double.parseDouble(spec[2]), SEED);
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
  static void forEachEdge(HubGraph graph, PairConsumer consumer) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int w : graph.neighbors(v)) {
        if (graph.kind() != GraphKind.UNDIRECTED || v <= w) {
          consumer.accept(v, w);
        }
      }
    }
  }

  static Graph<Integer, DefaultEdge> toJGraphT(HubGraph graph) {
    Graph<Integer, DefaultEdge> copy =
        graph.kind() == GraphKind.DIRECTED
            ? new DefaultDirectedGraph<>(DefaultEdge.class)
            : new DefaultUndirectedGraph<>(DefaultEdge.class);
    List<Integer> vertices = IntStream.range(0, graph.vertexCount()).boxed().toList();
    vertices.forEach(copy::addVertex);
    forEachEdge(graph, (v, w) -> copy.addEdge(vertices.get(v), vertices.get(w)));
    return copy;
  }

  static Set<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().collect(Collectors.toSet());
  }
}
