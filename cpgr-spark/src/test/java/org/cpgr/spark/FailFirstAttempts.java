package org.cpgr.spark;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.util.TaskCompletionListener;

/** While enabled, makes the first attempt at each task fail after it has done all its work. */
public final class FailFirstAttempts implements SparkPlugin {
  static final AtomicInteger FAILURES = new AtomicInteger();
  static volatile boolean enabled;

  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      @Override
      public void onTaskStart() {
        TaskContext task = TaskContext.get();
        if (enabled && task.attemptNumber() == 0) {
          task.addTaskCompletionListener((TaskCompletionListener) FailFirstAttempts::fail);
        }
      }
    };
  }

  private static void fail(TaskContext task) {
    FAILURES.incrementAndGet();
    throw new IllegalStateException("task " + task.partitionId() + " fails on purpose");
  }
}
