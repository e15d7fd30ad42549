package org.cpgr.spark;

import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** A Spark session and what its settings say. The settings for memory are read by {@link Heaps}. */
final class Cluster {
  private static final String TASKS_SETTING = "spark.cpgr.tasks";
  private static final int TASKS_PER_CORE = 4;

  /** Stands for the most executors where dynamic allocation sets no bound. */
  private static final int EXECUTORS_IF_UNBOUNDED = 256;

  private final SparkSession session;
  private final JavaSparkContext context;

  /** Refuses a session of Spark Connect, before anything is read through it. */
  Cluster(SparkSession session) {
    this.session = session;
    try {
      this.context = JavaSparkContext.fromSparkContext(session.sparkContext());
    } catch (UnsupportedOperationException | NoSuchMethodError | NoClassDefFoundError e) {
      throw new UnsupportedOperationException(
          "CPGR needs a SparkContext, which a session of Spark Connect does not have; use a classic"
              + " session (no spark.remote, and spark.api.mode=classic), as spark-submit gives",
          e);
    }
  }

  SparkSession session() {
    return session;
  }

  JavaSparkContext context() {
    return context;
  }

  /** Returns the settings with which Spark's own readers open a file, including the session's. */
  Configuration hadoopSettings() {
    return session.sessionState().newHadoopConf();
  }

  /** Returns the cores of a task, rounded down, but at least 1. */
  int threadsPerTask() {
    return (int) Math.max(1, context.getConf().getDouble("spark.task.cpus", 1));
  }

  /** Returns the most bytes that the tasks of one job may send to the driver. */
  long resultLimit() {
    long bytes = context.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return bytes > 0 ? bytes : Long.MAX_VALUE;
  }

  /** Returns the most bytes that the driver may put into one task. */
  long taskLimit() {
    return context.getConf().getLong("spark.rpc.message.maxSize", 128) << 20;
  }

  /** Returns the sources of a graph, a range to each partition. */
  JavaRDD<SourceRange> ranges(int vertexCount) {
    int count = Math.max(1, Math.min(taskCount(vertexCount), vertexCount));
    // The ranges are made in the tasks, so that no serializer has to know their class.
    return numbers(count).map(number -> SourceRange.part(number, count, vertexCount));
  }

  /** Returns the batches {@code from .. to - 1} of a sample, a range to each partition. */
  JavaRDD<SourceRange> batches(int from, int to) {
    long batches = (long) to - from;
    int count = (int) Math.min(taskCount((int) batches * SourceRange.BATCH), batches);
    return numbers(count)
        .map(
            number ->
                new SourceRange(
                    from + (int) (batches * number / count),
                    from + (int) (batches * (number + 1) / count)));
  }

  /** Returns {@code 0 .. count - 1}, a number to each partition. */
  JavaRDD<Integer> numbers(int count) {
    return context.sc().range(0, count, 1, count).toJavaRDD().map(n -> ((Long) n).intValue());
  }

  private int taskCount(int vertexCount) {
    String tasks = session.conf().get(TASKS_SETTING, null);
    if (tasks == null) {
      return defaultTaskCount(context.getConf(), context.defaultParallelism(), vertexCount);
    }
    if (!tasks.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(TASKS_SETTING + " must be a positive integer: " + tasks);
    }
    return Integer.parseInt(tasks);
  }

  /** Executors may join after a job has begun, so those that were asked for count too. */
  static int defaultTaskCount(SparkConf conf, int coresNow, int vertexCount) {
    long executors =
        conf.getBoolean("spark.dynamicAllocation.enabled", false)
            ? conf.getInt("spark.dynamicAllocation.maxExecutors", EXECUTORS_IF_UNBOUNDED)
            : conf.getInt("spark.executor.instances", 0);
    long coresToCome =
        Heaps.isLocal(conf)
            ? 0
            : conf.getLong("spark.cores.max", executors * conf.getInt("spark.executor.cores", 1));
    long worthStarting = Math.min(TASKS_PER_CORE * coresToCome, vertexCount / SourceRange.BATCH);
    return (int) Math.max((long) TASKS_PER_CORE * coresNow, worthStarting);
  }
}
