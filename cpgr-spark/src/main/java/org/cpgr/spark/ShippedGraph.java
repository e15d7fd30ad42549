package org.cpgr.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.cpgr.alg.scoring.Betweenness;
import org.cpgr.alg.shortestpath.AllPairsDistances;
import org.cpgr.core.CpgrOptions;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.jspecify.annotations.Nullable;

/**
 * G* as it is broadcast: the bytes of a .cpgr file. Spark keeps one copy in each executor, so the
 * tasks there share the decoding and the kernels' preparation.
 */
final class ShippedGraph implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Keeps the encoded graph within one array. */
  private static final long MOST_ARCS_AND_NODES = 400_000_000;

  private final byte[] file;
  private final int threadsPerTask;
  private transient @Nullable HubGraph graph;
  private transient @Nullable AllPairsDistances distances;
  private transient @Nullable Betweenness betweenness;

  ShippedGraph(HubGraph star, int threadsPerTask) {
    long size = star.storedArcCount() + star.vertexCount() + star.hubCount();
    if (size > MOST_ARCS_AND_NODES) {
      throw new LimitExceededException(
          "G* has %d arcs and nodes, but a broadcast holds %d; restructure it for size first"
              .formatted(size, MOST_ARCS_AND_NODES));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      GraphFiles.write(NamedGraph.of(star), bytes, GraphFormat.CPGR);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    this.file = bytes.toByteArray();
    this.threadsPerTask = threadsPerTask;
  }

  synchronized AllPairsDistances distances() throws IOException {
    if (distances == null) {
      distances = AllPairsDistances.of(graph(), options());
    }
    return distances;
  }

  synchronized Betweenness betweenness() throws IOException {
    if (betweenness == null) {
      betweenness = Betweenness.of(graph(), options());
    }
    return betweenness;
  }

  private HubGraph graph() throws IOException {
    if (graph == null) {
      graph = IdentifiedGraph.decode(new ByteArrayInputStream(file), "the broadcast").graph();
    }
    return graph;
  }

  private CpgrOptions options() {
    return CpgrOptions.defaults()
        .withThreads(threadsPerTask)
        .withProgress((stage, done, total) -> stopIfKilled());
  }

  /** By default Spark only flags a task that it cancels, and does not interrupt its thread. */
  private static void stopIfKilled() {
    TaskContext task = TaskContext.get();
    if (task != null && task.isInterrupted()) {
      throw new CancellationException("the task was killed");
    }
  }
}
