package org.cpgr.cli.job;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.output.Destination;
import org.cpgr.io.output.ResultTable;
import org.cpgr.io.text.FileNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** A file that a command will write, with the extensions that it may have. */
public record OutputFile(Path file, List<String> extensions) {
  public static final String GRAPH_HELP =
      ".cpgr, .mtx, .txt (edge list), .csv, .tsv, .graphml or .dot";
  public static final String TABLE_HELP = ".csv, .tsv or .json";

  /**
   * The extensions of graph files. The first of any such list is the default for standard output.
   */
  public static final List<String> GRAPH =
      List.of(
          "txt", "cpgr", "mtx", "edges", "edgelist", "el", "csv", "tsv", "graphml", "dot", "gv");

  /** Returns the output as a list of one, or none if it was not asked for. */
  public static List<OutputFile> of(@Nullable Path file, List<String> extensions) {
    return file == null ? List.of() : List.of(new OutputFile(file, extensions));
  }

  /** Returns the files of both lists. */
  public static List<OutputFile> both(List<OutputFile> first, List<OutputFile> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Returns whether the output goes to the standard output. */
  public boolean isStandard() {
    return file.toString().equals("-");
  }

  /** Returns standard output, in the format asked for or else the usual one. */
  public Destination toStream(CommandLine parser, OutputStream out, @Nullable String format) {
    String extension = format == null ? extensions.get(0) : FileNames.extension("." + format);
    if (!extensions.contains(extension)) {
      throw new ParameterException(
          parser, "--output-format must be one of " + String.join(", ", extensions));
    }
    return Destination.of(out, extension);
  }

  /** Returns the file, once it is known to be writable and to replace nothing that is needed. */
  public Destination toFile(CommandLine parser, String input, List<Path> taken) throws IOException {
    Destination destination = Destination.of(file);
    if (!extensions.contains(destination.extension())) {
      throw new ParameterException(
          parser,
          file + ": the extension picks the format; use ." + String.join(", .", extensions));
    }
    // A .cpgr file loses nothing when it replaces the file that it was read from.
    boolean replacesInput =
        !destination.extension().equals("cpgr")
            && new File(input).exists()
            && isSame(Path.of(input));
    for (Path other : taken) {
      replacesInput |= isSame(other);
    }
    if (replacesInput) {
      throw new ParameterException(
          parser, file + " is an input or another output; name a new file");
    }
    destination.checkWritable();
    return destination;
  }

  private boolean isSame(Path other) throws IOException {
    return (Files.exists(file) && Files.exists(other))
        ? Files.isSameFile(file, other)
        : file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  /** Writes the graph, if a file was named for it. */
  public static void writeGraph(Job job, NamedGraph graph, @Nullable Path file) throws IOException {
    if (file != null) {
      job.destination(file).write(graph).forEach(job.notes()::add);
      written(job, file);
    }
  }

  /** Writes the table, if a file was named for it. */
  public static void writeTable(Job job, ResultTable table, @Nullable Path file)
      throws IOException {
    if (file != null) {
      table.write(job.destination(file), job.notes());
      written(job, file);
    }
  }

  /** Adds a line to the report that names the file which was written. */
  public static void written(Job job, Path file) {
    job.destination(file).file().ifPresent(path -> job.results().line("written", path.toString()));
  }
}
