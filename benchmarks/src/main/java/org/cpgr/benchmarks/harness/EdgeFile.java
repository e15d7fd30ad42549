package org.cpgr.benchmarks.harness;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.io.BinIO;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;

/** A graph on its way to a native peer, which reads it in {@code peers/question.py}. */
public final class EdgeFile {
  private final int vertexCount;
  private final int leftCount;
  private final boolean directed;
  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();

  /** Starts a file without edges; {@code leftCount} is 0 unless the graph is bipartite. */
  public EdgeFile(int vertexCount, int leftCount, boolean directed) {
    this.vertexCount = vertexCount;
    this.leftCount = leftCount;
    this.directed = directed;
  }

  /** Returns the edges of G, without weights. */
  public static EdgeFile of(HubGraph graph) {
    EdgeFile file =
        new EdgeFile(graph.vertexCount(), graph.leftCount(), graph.kind() == GraphKind.DIRECTED);
    Inputs.forEachEdge(graph, file::add);
    return file;
  }

  /** Adds an edge. */
  public void add(int source, int target) {
    ends.add(source);
    ends.add(target);
  }

  /** Adds an edge with a weight, which all the others must then have too. */
  public void add(int source, int target, double weight) {
    add(source, target);
    weights.add(weight);
  }

  void write(Path file) throws IOException {
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      BinIO.storeInts(new int[] {vertexCount, leftCount, directed ? 1 : 0, ends.size() / 2}, out);
      BinIO.storeInts(ends.iterator(), out);
      BinIO.storeDoubles(weights.iterator(), out);
    }
  }
}
