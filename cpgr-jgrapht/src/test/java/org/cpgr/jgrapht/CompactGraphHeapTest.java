package org.cpgr.jgrapht;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.jgrapht.Graph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Feeds a compact graph in a JVM whose heap could not hold G. */
class CompactGraphHeapTest {
  private static final int VERTICES = 16_000;
  private static final int CLIQUE = 400;

  private static final byte[][] BALLAST = new byte[1 << 14][];

  @ParameterizedTest
  @ValueSource(strings = {"cliques", "full heap"})
  void staysWholeInASmallHeap(String scenario) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx20m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                CompactGraphHeapTest.class.getName(),
                scenario)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  public static void main(String[] arguments) {
    if (arguments[0].equals("cliques")) {
      streamCliques();
    } else {
      runOutOfMemory();
    }
  }

  /** G would take 25 MB as bare ints. The labels are scattered, so batches must be sorted. */
  private static void streamCliques() {
    CompactGraph<Integer> graph = CompactGraph.undirected();
    IntStream.range(0, VERTICES).forEach(graph::addVertex);
    for (int v = 0; v < VERTICES; v++) {
      for (int u = v - v % CLIQUE; u < v; u++) {
        graph.addEdge(u * 7919 % VERTICES, v * 7919 % VERTICES);
      }
    }
    graph.compact();
    HubGraph held = Cpgr.restructure(graph).hubGraph();
    assertThat(held.arcCount()).isEqualTo((long) VERTICES * (CLIQUE - 1));
    assertThat(held.storedArcCount()).isLessThan(6L * VERTICES);
    for (int v = 0; v < VERTICES; v += 97) {
      int first = v - v % CLIQUE;
      int own = v * 7919 % VERTICES;
      IntStream others = IntStream.range(first, first + CLIQUE).map(u -> u * 7919 % VERTICES);
      assertThat(held.neighbors(own)).isEqualTo(others.filter(u -> u != own).sorted().toArray());
    }
  }

  /** Each failure frees a little, so that changes of all kinds and sizes fail on the way. */
  private static void runOutOfMemory() {
    GraphPair pair = new GraphPair(false, false);
    List<Integer> all = IntStream.range(0, 120).boxed().toList();
    pair.addGroup(all, all, v -> 0);
    List<Integer> group = all.subList(0, 50);
    boolean[] succeeded = new boolean[700];
    // Classes cannot be loaded once the heap is full.
    CompactGraph<Integer> rehearsal = CompactGraph.copyOf(pair.compact);
    Runnable rehearsed = () -> rehearsal.addClique(group);
    IntStream.range(0, succeeded.length).forEach(step -> change(rehearsal, rehearsed, step));
    Runnable whole = () -> pair.compact.addClique(group);
    int failures = 0;
    int held = fillHeap();
    for (int step = 0; step < succeeded.length; step++) {
      try {
        change(pair.compact, whole, step);
        succeeded[step] = true;
      } catch (OutOfMemoryError | LimitExceededException e) {
        failures++;
        BALLAST[--held] = null;
      }
    }
    Arrays.fill(BALLAST, null);
    for (int step = 0; step < succeeded.length; step++) {
      if (succeeded[step]) {
        change(
            pair.plain,
            () -> group.forEach(u -> group.subList(0, u).forEach(v -> pair.plain.addEdge(u, v))),
            step);
      }
    }
    assertThat(failures).isPositive();
    pair.verifyHubGraph();
  }

  private static int fillHeap() {
    int held = 0;
    try {
      for (; ; held++) {
        BALLAST[held] = new byte[1 << 11];
      }
    } catch (OutOfMemoryError e) {
      return held;
    }
  }

  private static void change(Graph<Integer, ?> graph, Runnable addClique, int step) {
    int u = step * 31 % 120;
    int v = step * step % 113;
    if (step % 200 == 199) {
      addClique.run();
    } else if (step % 50 == 0) {
      graph.addVertex(1000 + step);
    } else if (step % 3 == 0) {
      graph.addEdge(u, v);
    } else {
      graph.removeEdge(u, v);
    }
  }
}
