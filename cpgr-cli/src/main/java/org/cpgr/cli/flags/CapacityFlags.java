package org.cpgr.cli.flags;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.cpgr.cli.job.Job;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.assembly.ReadDetails;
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

  @Option(
      names = "--capacities-sheet",
      paramLabel = "NAME",
      description =
          "The sheet with that table. Without --capacities, a sheet of the graph's workbook.")
  private @Nullable String sheet;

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
  public boolean areGiven(Job job) {
    return left != 1 || right != 1 || hasSingleCapacities(job);
  }

  private boolean hasSingleCapacities(Job job) {
    ReadDetails details = job.details();
    return file != null
        || sheet != null
        || !details.left.capacities.isEmpty()
        || !details.right.capacities.isEmpty();
  }

  /** Returns the files that these flags read. */
  public List<Path> inputs() {
    return Stream.ofNullable(file).toList();
  }

  /**
   * Returns the capacity of each vertex. A table overrules the margins of a grid, and those
   * overrule the flags for a whole side.
   *
   * @param graphFile the FILE argument, whose workbook may hold the table too
   */
  public Capacities read(Job job, String graphFile, ReadOptions options) throws IOException {
    if (!hasSingleCapacities(job)) {
      return new Capacities(v -> left, v -> right);
    }
    CapacityTable table = new CapacityTable(job.graph(), job.details(), job.notes());
    if (file != null || sheet != null) {
      Path graph = Path.of(GeneratorSpec.isSpec(graphFile) ? "-" : graphFile);
      if (file == null && !Files.isRegularFile(graph)) {
        throw job.failure("--capacities-sheet needs a workbook; name it with --capacities");
      }
      Path source = file == null ? graph : file;
      Optional<String> chosen = Optional.ofNullable(sheet);
      if (chosen.isEmpty()
          && Files.isRegularFile(graph)
          && Files.isRegularFile(source)
          && Files.isSameFile(source, graph)) {
        chosen = CapacityTable.sheetBeside(source, options.sheet());
      }
      table.read(source, chosen, options.encoding());
    }
    return new Capacities(v -> table.capacityOf(v, left), v -> table.capacityOf(v, right));
  }
}
