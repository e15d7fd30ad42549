package org.cpgr.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.cpgr.cli.job.Job;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.capacity.CapacityTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How many partners {@code match} may give a vertex. */
public final class CapacityFlags {
  @Option(
      names = "--left-capacity",
      paramLabel = "N",
      description = "The most partners of a left vertex. Default: 1.")
  private int left = 1;

  @Option(
      names = "--right-capacity",
      paramLabel = "N",
      description = "The most partners of a right vertex. Default: 1.")
  private int right = 1;

  @Option(
      names = "--capacities",
      paramLabel = "FILE",
      description = "A table of vertex,capacity rows, for the vertices that differ.")
  private @Nullable Path file;

  /** The capacity of each vertex on either side. */
  public record Capacities(IntUnaryOperator left, IntUnaryOperator right) {}

  /** Throws an {@link IllegalArgumentException} for bad usage. */
  public void check() {
    if (left < 0 || right < 0) {
      throw new IllegalArgumentException(
          "--left-capacity and --right-capacity must not be negative");
    }
  }

  /** Returns whether some capacity may be other than 1. */
  public boolean areGiven() {
    return left != 1 || right != 1 || file != null;
  }

  /** Returns the files that these flags read. */
  public List<Path> inputs() {
    return Stream.ofNullable(file).toList();
  }

  /** Returns the capacity of each vertex, from the flags and their file. */
  public Capacities read(Job job, ReadOptions options) throws IOException {
    if (file == null) {
      return new Capacities(v -> left, v -> right);
    }
    int[] listed = CapacityTable.read(file, job.graph(), options.encoding(), job.notes());
    return new Capacities(
        v -> listed[v] == CapacityTable.UNLISTED ? left : listed[v],
        v -> listed[v] == CapacityTable.UNLISTED ? right : listed[v]);
  }
}
