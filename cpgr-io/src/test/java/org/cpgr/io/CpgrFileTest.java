package org.cpgr.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cpgr.io.Graphs.DEFAULTS;
import static org.cpgr.io.Graphs.bytes;
import static org.cpgr.io.Graphs.edges;
import static org.cpgr.io.Graphs.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.cpgr.core.Generators;
import org.cpgr.core.GraphKind;
import org.cpgr.core.GroupGraphBuilder;
import org.cpgr.core.HubGraph;
import org.cpgr.core.RestructuringMethod;
import org.cpgr.core.storage.BitGraph;
import org.junit.jupiter.api.Test;

class CpgrFileTest {
  /** Files of version 1 must stay readable, so this one is never written again. */
  private static byte[] versionOne() throws IOException {
    return sample("version-1.cpgr");
  }

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = CpgrFileTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  @Test
  void readsVersionOne() throws IOException {
    NamedGraph graph = read("-", versionOne(), DEFAULTS).namedGraph();
    assertThat(edges(graph))
        .isEqualTo(
            "Café-Dock Café-Fort Café-Mill Café-Yard Dock-Fort Dock-Mill Dock-Yard"
                + " Fort-Mill Fort-Yard Mill-Yard Pier-Pier Pier-Yard");
    assertThat(graph.graph().hubCount()).isEqualTo(1);
    assertThat(graph.graph().hasHelperLoop(graph.vertex("m"))).isTrue();
    assertThat(graph.method()).isEqualTo(RestructuringMethod.PAIRS);
    assertThat(graph.matchingRule()).isEqualTo(MatchingRule.TWO_COLORED);
    assertThat(bytes(graph, GraphFormat.CPGR)).isEqualTo(versionOne());
  }

  @Test
  void readsVersionTwo() throws IOException {
    NamedGraph graph = read("-", sample("version-2.cpgr"), DEFAULTS).namedGraph();
    assertThat(edges(graph))
        .isEqualTo(
            "Café-Dock:2 Café-Fort:4 Café-Mill:1.5 Café-Yard:-0.25 Dock-Fort:6 Dock-Mill:3.5"
                + " Dock-Yard:1.75 Fort-Mill:5.5 Fort-Yard:3.75 Mill-Yard:1.25 Pier-Yard:4");
    assertThat(graph.graph().hubCount()).isPositive();
    assertThat(bytes(graph, GraphFormat.CPGR)).isEqualTo(sample("version-2.cpgr"));
  }

  @Test
  void readsVersionThree() throws IOException {
    NamedGraph graph = read("-", sample("version-3.cpgr"), DEFAULTS).namedGraph();
    assertThat(edges(graph)).isEqualTo("1>3:0.5 2>4:1.25 3>2:2");
    assertThat(graph.zones()).containsExactly(0, 1);
    assertThat(bytes(graph, GraphFormat.CPGR)).isEqualTo(sample("version-3.cpgr"));
  }

  @Test
  void refusesACutADamagedAndALaterFileByName() throws IOException {
    byte[] file = versionOne();
    for (int length = 1; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> read("g.cpgr", cut, DEFAULTS)).hasMessageContaining("cut short");
    }
    file[file.length - 5] ^= 1;
    assertThatThrownBy(() -> read("g.cpgr", file, DEFAULTS)).hasMessageContaining("checksum");
    file[8] = 4;
    assertThatThrownBy(() -> read("g.cpgr", file, DEFAULTS))
        .hasMessageStartingWith("g.cpgr: the .cpgr file has format version 4");
  }

  @Test
  void keepsABitMatrixAsBits() throws IOException {
    NamedGraph dense = NamedGraph.of(Generators.bipartite(130, 0.5, 1));
    byte[] file = bytes(dense, GraphFormat.CPGR);
    assertThat(file.length).isLessThan(130 * 3 * Long.BYTES + 100);
    assertThat(read("-", file, DEFAULTS).graph()).isInstanceOf(BitGraph.class);
    assertThat(edges(read("-", file, DEFAULTS))).isEqualTo(edges(dense));
  }

  @Test
  void keepsOverlaps() throws IOException {
    HubGraph groups =
        GroupGraphBuilder.undirected(8).addClique(0, 1, 2, 3, 4).addClique(2, 3, 4, 5, 6).build();
    ReadResult back = read("-", bytes(NamedGraph.of(groups), GraphFormat.CPGR), DEFAULTS);
    assertThat(back.graph().hasOverlaps()).isTrue();
    assertThat(edges(back)).isEqualTo(edges(NamedGraph.of(groups)));
  }

  @Test
  void expandsTheHubsIfAnotherKindIsAskedFor() throws IOException {
    ReadResult directed = read("-", versionOne(), DEFAULTS.withKind(GraphKind.DIRECTED));
    assertThat(directed.graph().edgeCount()).isEqualTo(23);
    assertThat(directed.graph().hubCount()).isZero();
  }

  @Test
  void refusesNamesThatDoNotFit() {
    HubGraph graph = Generators.gnp(2, 1, 1);
    assertThatThrownBy(() -> NamedGraph.of(graph, List.of("a"))).hasMessageContaining("2 vertices");
    assertThatThrownBy(() -> NamedGraph.of(graph, List.of("a", "a"))).hasMessageContaining("'a'");
  }
}
