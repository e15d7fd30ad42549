package org.cpgr.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.output.AtomicFile;
import org.cpgr.io.output.ResultTable;
import org.cpgr.io.text.FileNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** A file that a command will write, with the extensions that it may have. */
record Output(Path file, List<String> extensions) {
  static final String GRAPH_HELP = ".cpgr, .mtx, .txt (edge list), .csv, .tsv, .graphml or .dot";
  static final String TABLE_HELP = ".csv, .tsv or .json";
  static final List<String> GRAPH =
      List.of(
          "cpgr", "mtx", "txt", "edges", "edgelist", "el", "csv", "tsv", "graphml", "dot", "gv");

  /** Returns the output as a list of one, or none if it was not asked for. */
  static List<Output> of(@Nullable Path file, List<String> extensions) {
    return file == null ? List.of() : List.of(new Output(file, extensions));
  }

  static List<Output> both(List<Output> first, List<Output> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  void check(CommandLine parser, String input, List<Path> taken) throws IOException {
    String extension = FileNames.extension(file.toString());
    if (!extensions.contains(extension)) {
      throw new ParameterException(
          parser,
          file + ": the extension picks the format; use ." + String.join(", .", extensions));
    }
    // A .cpgr file loses nothing when it replaces the file that it was read from.
    boolean replacesInput =
        !extension.equals("cpgr") && new File(input).exists() && isSame(Path.of(input));
    for (Path other : taken) {
      replacesInput |= isSame(other);
    }
    if (replacesInput) {
      throw new ParameterException(
          parser, file + " is an input or another output; name a new file");
    }
    AtomicFile.checkWritable(file);
  }

  private boolean isSame(Path other) throws IOException {
    return (Files.exists(file) && Files.exists(other))
        ? Files.isSameFile(file, other)
        : file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  static void writeGraph(Job job, NamedGraph graph, @Nullable Path file) throws IOException {
    if (file != null) {
      GraphFiles.write(graph, file).forEach(job.notes()::add);
      written(job, file);
    }
  }

  static void writeTable(Job job, ResultTable table, @Nullable Path file) throws IOException {
    if (file != null) {
      table.write(file, job.notes());
      written(job, file);
    }
  }

  static void written(Job job, Path file) {
    job.results().line("written", file.toString());
  }
}
