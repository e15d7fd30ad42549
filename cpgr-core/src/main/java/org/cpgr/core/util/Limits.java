package org.cpgr.core.util;

import java.util.Locale;
import org.cpgr.core.LimitExceededException;

/** The size limits, and the check that refuses a job before the heap runs out. */
public final class Limits {
  /**
   * The most vertices and hubs together; kernels keep several values for each node in one array.
   */
  public static final int MAX_NODES = 250_000_000;

  /** The longest Java array, and so the most arcs that lists can hold. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private static final long MEGABYTE = 1 << 20;

  /** The share of the free heap that optional memory may take; the collector needs the rest. */
  private static final double USABLE_HEAP = 0.6;

  private Limits() {}

  /** Returns the number of nodes, or throws if it is over the limit. */
  public static int checkNodes(long nodes) {
    return check(nodes, MAX_NODES, "vertices and hubs", "split the graph");
  }

  /** Returns the number of arcs to be held as lists, or throws if it is over the limit. */
  public static int checkArcs(long arcs) {
    return check(
        arcs, MAX_ARRAY, "stored arcs", "keep the graph restructured, or give it as groups");
  }

  private static int check(long count, int limit, String what, String remedy) {
    if (count > limit) {
      throw new LimitExceededException(
          String.format(
              Locale.ROOT, "%,d %s pass the limit of %,d; %s", count, what, limit, remedy));
    }
    return (int) count;
  }

  /** Allocates the array for this many arcs, or throws if it does not fit. */
  public static int[] newArcArray(long arcs) {
    checkArcs(arcs);
    requireHeap(Integer.BYTES * arcs, "holding the arcs");
    return new int[(int) arcs];
  }

  /** Allocates the array for this many weights, or throws if it does not fit. */
  public static double[] newWeightArray(long arcs) {
    checkArcs(arcs);
    requireHeap(Double.BYTES * arcs, "holding the weights");
    return new double[(int) arcs];
  }

  /** Returns the bytes that can be allocated without collecting garbage. */
  public static long freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /**
   * Returns how many things of one size the heap has room for beside {@code otherBytes} that are
   * still to be allocated: at most as many as are wanted, and at least one.
   */
  public static int countThatFits(int wanted, long otherBytes, long bytesEach) {
    if (wanted <= 1 || otherBytes + (double) wanted * bytesEach < MEGABYTE) {
      // Asking the runtime about its heap would cost more than so small a job.
      return Math.max(1, wanted);
    }
    long ifAllWereFree = fitting(wanted, Runtime.getRuntime().maxMemory() - otherBytes, bytesEach);
    if (2L * fitting(wanted, freeHeap() - otherBytes, bytesEach) <= ifAllWereFree) {
      // What looks used may be garbage.
      System.gc();
    }
    return fitting(wanted, freeHeap() - otherBytes, bytesEach);
  }

  private static int fitting(int wanted, long bytes, long bytesEach) {
    return (int) Math.max(1, Math.min(wanted, USABLE_HEAP * bytes / (bytesEach + 1)));
  }

  /** Refuses unless the heap has room for {@code bytes} more; {@code job} starts the message. */
  public static void requireHeap(long bytes, String job) {
    if (bytes < MEGABYTE || bytes <= freeHeap()) {
      return;
    }
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes < heap) {
      // What looks used may be garbage.
      System.gc();
    }
    long free = freeHeap();
    if (bytes > free) {
      double wantedGigabytes = 1.25 * ((double) bytes + heap - free) / (1 << 30);
      throw new LimitExceededException(
          String.format(
              Locale.ROOT,
              "%s needs %,d MB, but the heap has %,d MB free; raise it (%s)",
              job,
              bytes / MEGABYTE,
              free / MEGABYTE,
              largerHeap((long) Math.ceil(wantedGigabytes))));
    }
  }

  /** Returns how to ask for a heap of this size. Only the launcher script reads JAVA_OPTS. */
  private static String largerHeap(long gigabytes) {
    return (Boolean.getBoolean("cpgr.launcher") ? "JAVA_OPTS=" : "java ")
        + "-Xmx"
        + gigabytes
        + "g";
  }
}
