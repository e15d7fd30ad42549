package org.cpgr.spark;

import java.util.Locale;
import org.apache.spark.SparkConf;
import org.cpgr.core.HubGraph;
import org.cpgr.core.LimitExceededException;

/** What must fit the heaps of the driver and the executors, and how Spark's users raise them. */
final class Heaps {
  static final String DRIVER = "spark.driver.memory";

  /** The least heap that one task's search state and results take. */
  static final long TASK_BYTES_PER_NODE = 256;

  /** This counts the broadcast, the decoded G*, and the kernels' forward and backward lists. */
  private static final long BYTES_PER_ARC = 16;

  /** This also counts the weights, and the shortcuts that contraction adds. */
  private static final long BYTES_PER_WEIGHTED_ARC = 64;

  private static final long MEGABYTE = 1 << 20;

  private Heaps() {}

  /** Refuses, before any task starts, a graph that one executor cannot hold. */
  static void requireExecutorHolds(HubGraph hubGraph, SparkConf conf) {
    long available =
        isLocal(conf)
            ? Runtime.getRuntime().maxMemory()
            : conf.getSizeAsMb("spark.executor.memory", "1g") * MEGABYTE;
    long needed = graphBytes(hubGraph) + TASK_BYTES_PER_NODE * nodeCount(hubGraph);
    if (needed > available) {
      throw new LimitExceededException(
          String.format(
              Locale.ROOT,
              "the graph must fit one executor, but its %,d nodes and %,d arcs need about %,d MB"
                  + " and an executor has %,d MB; raise %s",
              nodeCount(hubGraph),
              hubGraph.storedArcCount(),
              needed / MEGABYTE,
              available / MEGABYTE,
              settingForTasks(conf)));
    }
  }

  static long graphBytes(HubGraph hubGraph) {
    return (hubGraph.isWeighted() ? BYTES_PER_WEIGHTED_ARC : BYTES_PER_ARC)
        * hubGraph.storedArcCount();
  }

  static long nodeCount(HubGraph hubGraph) {
    return (long) hubGraph.vertexCount() + hubGraph.hubCount();
  }

  /** Returns whether the tasks run in the driver's own process. */
  static boolean isLocal(SparkConf conf) {
    return conf.get("spark.master").matches("local(\\[.*)?");
  }

  /** Returns the setting for the heap in which tasks run. */
  static String settingForTasks(SparkConf conf) {
    return isLocal(conf) ? DRIVER : "spark.executor.memory";
  }

  /** Returns the refusal with its advice on the heap, if it has any, in terms of that setting. */
  static LimitExceededException advising(String setting, LimitExceededException refusal) {
    String message = String.valueOf(refusal.getMessage());
    var reworded = new LimitExceededException(message.replace("java -Xmx", setting + "="));
    reworded.setStackTrace(refusal.getStackTrace());
    return reworded;
  }
}
