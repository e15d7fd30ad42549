package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.bytes;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.names;
import static org.cpgr.io.Graphs.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.cpgr.core.Aim;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.Restructuring;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.SparseGraphBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "a b", "a,b", "a;b", "\"q\"", "it's", "#tag", "%p", "back\\", "<&>", "é", "水", "😀",
          "007", "source", "target", "hub:1", "{", "graph", "x|y", "a\\nb", "left:1", "*star", "n0",
          "R&amp;D", "R&D", "&#65;", "NA", "]]>", "\\N");

  static NamedGraph randomGraph(long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(24);
    int left = 1 + random.nextInt(size - 1);
    GraphKind kind = GraphKind.values()[random.nextInt(3)];
    SparseGraphBuilder builder =
        switch (kind) {
          case DIRECTED -> SparseGraphBuilder.directed(size);
          case UNDIRECTED -> SparseGraphBuilder.undirected(size);
          case BIPARTITE -> SparseGraphBuilder.bipartite(left, size - left);
        };
    builder.mergeRepeats().addEdge(0, size - 1);
    double density = random.nextDouble();
    boolean sides = kind == GraphKind.BIPARTITE;
    for (int u = 0; u < (sides ? left : size); u++) {
      for (int v = sides ? left : 0; v < size; v++) {
        if (random.nextDouble() < (u == v ? 0.1 : density * density)) {
          builder.addEdge(u, v);
        }
      }
    }
    if (random.nextInt(3) == 0) {
      return NamedGraph.of(builder.build());
    }
    List<String> names = new ArrayList<>(AWKWARD);
    IntStream.range(0, 12).forEach(i -> names.add(Integer.toString(7 * i)));
    Collections.shuffle(names, random);
    return NamedGraph.of(builder.build(), names.subList(0, size));
  }

  static NamedGraph restructured(NamedGraph graph) {
    CpgrOptions pairs = CpgrOptions.defaults().withMethod(RestructuringMethod.PAIRS);
    return graph.with(Restructuring.of(graph.graph(), pairs.withAim(Aim.SIZE)));
  }

  @Property(seed = "1", tries = 300)
  void theCpgrFileKeepsEverything(@ForAll long seed) throws IOException {
    NamedGraph star = restructured(randomGraph(seed));
    byte[] file = bytes(star, GraphFormat.CPGR);
    NamedGraph back = read("-", file, DEFAULTS).namedGraph();
    assertThat(edges(back)).isEqualTo(edges(randomGraph(seed)));
    assertThat(names(back)).isEqualTo(names(star));
    assertThat(back.graph()).hasToString(star.graph().toString());
    assertThat(back.method()).isEqualTo(star.method());
    assertThat(back.matchingRule()).isEqualTo(star.matchingRule());
    assertThat(bytes(back, GraphFormat.CPGR)).isEqualTo(file);
    boolean helperLoops =
        IntStream.range(0, back.graph().vertexCount()).anyMatch(back.graph()::hasHelperLoop);
    Statistics.collect(helperLoops);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 10));
  }

  @Property(seed = "2", tries = 150)
  void everyTextFormatKeepsTheEdges(@ForAll long seed) throws IOException {
    NamedGraph graph = randomGraph(seed);
    HubGraph g = graph.graph();
    NamedGraph list = read("-", bytes(graph, GraphFormat.EDGE_LIST), DEFAULTS).namedGraph();
    assertThat(edges(list)).isEqualTo(edges(graph));
    assertThat(names(list)).containsExactlyInAnyOrderElementsOf(names(graph));
    ReadOptions sameKind = DEFAULTS.withKind(g.kind());
    assertThat(edges(read("-", bytes(graph, GraphFormat.MATRIX_MARKET), sameKind)))
        .isEqualTo(edges(NamedGraph.of(g)));
    List<String> unique = IntStream.range(0, g.vertexCount()).mapToObj(graph::uniqueName).toList();
    String expected = edges(NamedGraph.of(g, unique));
    for (GraphFormat format :
        List.of(GraphFormat.CSV, GraphFormat.TSV, GraphFormat.GRAPHML, GraphFormat.DOT)) {
      ReadOptions options = g.kind() == GraphKind.BIPARTITE ? sameKind : DEFAULTS;
      NamedGraph back = read("-", bytes(graph, format), options).namedGraph();
      assertThat(edges(back)).as(format.toString()).isEqualTo(expected);
    }
  }

  static List<GraphFormat> formatsWithNames() {
    return List.of(
        GraphFormat.EDGE_LIST,
        GraphFormat.CSV,
        GraphFormat.TSV,
        GraphFormat.GRAPHML,
        GraphFormat.DOT);
  }

  @ParameterizedTest
  @MethodSource("formatsWithNames")
  void namesThatMustBeRespelledStayApart(GraphFormat format) throws IOException {
    String half = String.valueOf(Character.MIN_SURROGATE);
    List<String> texts =
        List.of(
            "a\033",
            "a\\" + "u001b",
            "a",
            "a ",
            " a",
            "a (2)",
            "",
            " ",
            "=x",
            "'=x",
            "é",
            "e" + (char) 0x301,
            "b\0",
            "b\nc",
            "b\rc",
            half,
            "?");
    for (List<String> names : List.of(texts, List.of("12", "12.0", "7"))) {
      SparseGraphBuilder path = SparseGraphBuilder.directed(names.size());
      IntStream.range(1, names.size()).forEach(v -> path.addEdge(v - 1, v));
      HubGraph back =
          read("-", bytes(NamedGraph.of(path.build(), names), format), DEFAULTS).graph();
      assertThat(back.vertexCount()).isEqualTo(names.size());
      assertThat(back.edgeCount()).isEqualTo(names.size() - 1);
    }
  }

  @ParameterizedTest
  @MethodSource("formatsWithNames")
  void everyWeightIsWrittenOut(GraphFormat format) throws IOException {
    ReadOptions weighted = DEFAULTS.withWeighted(true);
    NamedGraph graph = read("-", "a b 1\nb c -2.5e-9\nc a 1e20\n", weighted).namedGraph();
    byte[] file = bytes(graph, format);
    assertThat(edges(read("-", file, weighted))).isEqualTo(edges(graph));
    assertThat(new String(file, StandardCharsets.UTF_8)).containsPattern("a.+b.+\\b1\\b");
  }

  @Property(seed = "3", tries = 60)
  void otherToolsGetTheHubsAsMarkedVertices(@ForAll long seed) throws IOException {
    NamedGraph star = restructured(randomGraph(seed));
    HubGraph g = star.graph();
    for (GraphFormat format : GraphFormat.values()) {
      if (format.isWritable() && format != GraphFormat.CPGR && g.hubCount() > 0) {
        ReadResult back = read("-", bytes(star, format), DEFAULTS);
        assertThat(back.graph().kind()).isEqualTo(GraphKind.DIRECTED);
        assertThat(back.graph().arcCount()).as(format.toString()).isEqualTo(g.storedArcCount());
        assertThat(back.notes()).anyMatch(note -> note.contains("hubs"));
      }
    }
  }
}
