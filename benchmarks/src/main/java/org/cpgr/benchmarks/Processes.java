package org.cpgr.benchmarks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.io.BinIO;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;

/** Runs peers and heap-limited jobs as processes, so that a time limit can end them. */
final class Processes {
  private static final Set<String> NATIVE_PEERS = Set.of("igraph", "scipy", "BTF");
  private static final int ABSENT = 3;
  private static final int SECONDS_TO_LOAD = 15;

  /** Debian's Python packages belong to Debian's Python. */
  private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

  private final Path root;
  private final Effort effort;

  Processes(Path root, Effort effort) {
    this.root = root;
    this.effort = effort;
  }

  /** Ends a child process with its result. */
  static void reply(Timing timing) {
    System.out.println(timing.millis() + " " + timing.answer());
    System.exit(0);
  }

  Timing peer(String peer, Task task, String name, HubGraph graph) throws IOException {
    int limit = effort.peerLimitSeconds + SECONDS_TO_LOAD;
    if (!NATIVE_PEERS.contains(peer)) {
      // Graph4J fills a matrix of doubles.
      return java(
          peer.equals("Graph4J") ? "3g" : "1500m", limit, JavaPeer.class, peer, task, name, effort);
    }
    if (!Files.isExecutable(Path.of(PYTHON))) {
      System.err.println(peer + " is skipped; to add it: apt-get install python3");
      return Timing.none("absent");
    }
    int directed = graph.kind() == GraphKind.DIRECTED ? 1 : 0;
    IntArrayList numbers = IntArrayList.of(graph.vertexCount(), graph.leftCount(), directed);
    Inputs.forEachEdge(graph, (v, w) -> numbers.addAll(IntArrayList.of(v, w)));
    Path file = root.resolve("benchmarks/target/peer-input");
    BinIO.storeInts(numbers.iterator(), file.toFile());
    double seconds = 2e-3 * effort.rounds * effort.roundMillis;
    return run(
        limit, List.of(PYTHON, root.resolve("benchmarks/peers.py"), peer, task, file, seconds));
  }

  Timing java(String heap, int limitSeconds, Class<?> main, Object... arguments)
      throws IOException {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return run(limitSeconds, command);
  }

  private Timing run(int limitSeconds, List<Object> command) throws IOException {
    Path output = root.resolve("benchmarks/target/child-output");
    Path errors = root.resolve("benchmarks/target/child-errors");
    Process process =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      if (!process.waitFor(limitSeconds, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
        return Timing.none("over " + (limitSeconds - SECONDS_TO_LOAD) + " s");
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      throw new IllegalStateException(e);
    }
    if (process.exitValue() != 0) {
      return failure(process.exitValue(), Files.readString(errors));
    }
    String[] reply = Files.readString(output).strip().split(" ", -1);
    return new Timing(Double.parseDouble(reply[0]), Double.parseDouble(reply[1]));
  }

  private static Timing failure(int status, String errors) {
    if (errors.contains("StackOverflowError")) {
      return Timing.none("stack overflow");
    }
    if (errors.contains("PathCountOverflow")) {
      return Timing.none("count overflow");
    }
    if (errors.contains("OutOfMemoryError")) {
      return Timing.none("out of memory");
    }
    if (status != ABSENT) {
      throw new IllegalStateException("a child process failed:\n" + errors);
    }
    System.err.print(errors);
    return Timing.none("absent");
  }
}
