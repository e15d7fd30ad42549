package org.cpgr.spark;

import java.util.Locale;
import org.apache.spark.SparkConf;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;

/** Refuses, before any task starts, a graph that one executor cannot hold. */
final class ExecutorLimit {
  /** G* as shipped, as decoded, and as the kernels arrange it forwards and backwards. */
  private static final long BYTES_PER_ARC = 16;

  /** The least that one task's search state and results take. */
  private static final long BYTES_PER_NODE = 256;

  private static final long MEGABYTE = 1 << 20;

  private ExecutorLimit() {}

  static void check(HubGraph star, SparkConf conf) {
    boolean local = isLocal(conf);
    String setting = local ? "spark.driver.memory" : "spark.executor.memory";
    long available = local ? Runtime.getRuntime().maxMemory() : executorHeap(conf);
    long nodes = (long) star.vertexCount() + star.hubCount();
    long needed = BYTES_PER_ARC * star.storedArcCount() + BYTES_PER_NODE * nodes;
    if (needed > available) {
      throw new LimitExceededException(
          String.format(
              Locale.ROOT,
              "the graph must fit one executor, but its %,d nodes and %,d arcs need about %,d MB"
                  + " and an executor has %,d MB; raise %s",
              nodes,
              star.storedArcCount(),
              needed / MEGABYTE,
              available / MEGABYTE,
              setting));
    }
  }

  /** Returns whether the tasks run in the driver's own process. */
  static boolean isLocal(SparkConf conf) {
    return conf.get("spark.master").matches("local(\\[.*)?");
  }

  private static long executorHeap(SparkConf conf) {
    return conf.getSizeAsMb("spark.executor.memory", "1g") * MEGABYTE;
  }
}
