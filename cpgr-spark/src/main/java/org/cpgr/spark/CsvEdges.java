package org.cpgr.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;
import org.apache.spark.sql.execution.datasources.CodecStreams;
import org.cpgr.core.GraphKind;
import org.cpgr.core.SparseGraphBuilder;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.ReadResult;
import org.cpgr.io.text.Setting;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads CSV files on the driver, as one table, with the reader of the command. Spark's own parser
 * has other rules: it keeps spaces around names, drops extra fields and ends a row within quotes.
 * The edges must come to the driver in any case.
 */
final class CsvEdges {
  private static final Logger LOG = LoggerFactory.getLogger(CpgrSparkJob.class);

  private final String location;
  private final List<Path> files;
  private final List<String> partitionColumns;
  private final Configuration settings;
  private NamedGraph graph = NamedGraph.of(SparseGraphBuilder.directed(0).build());

  /** Takes the files at a location, and the columns that Spark found in their folders' names. */
  CsvEdges(
      String location, List<Path> files, List<String> partitionColumns, Configuration settings) {
    this.location = location;
    this.files = files;
    this.partitionColumns = partitionColumns;
    this.settings = settings;
  }

  NamedGraph read(GraphKind kind, @Nullable String weightColumn) throws IOException {
    ReadOptions ends =
        ReadOptions.defaults()
            .withFormat(GraphFormat.CSV)
            .withHeader(true)
            .withSourceColumn("src")
            .withTargetColumn("dst");
    ReadOptions ofKind = kind == GraphKind.UNDIRECTED ? ends.withKind(kind) : ends;
    ReadOptions options = weightColumn == null ? ofKind : ofKind.withWeight(weightColumn);
    try {
      Setting.nameAsFlagsDuring(() -> readFiles(options));
    } catch (GraphFileException e) {
      throw new IOException(
          e.getMessage() + " (cpgr restructure takes more flags, and makes a file for this job)",
          e);
    }
    return graph;
  }

  private void readFiles(ReadOptions options) throws IOException {
    if (files.size() == 1 && !namesEnds(headerOf(files.get(0)))) {
      // The reader may still find the columns below a title, or between other separators.
      try (InputStream in = CodecStreams.createInputStream(settings, files.get(0))) {
        readTable(in, options);
      }
      return;
    }
    JoinedParts parts = new JoinedParts(commonColumns(), files, this::open);
    try (parts) {
      readTable(parts, options);
    } catch (GraphFileException e) {
      if (!parts.isEmpty()) {
        throw parts.located(e);
      }
    }
  }

  private void readTable(InputStream in, ReadOptions options) throws GraphFileException {
    ReadResult result = GraphFiles.read(in, location, options);
    result.notes().forEach(LOG::warn);
    graph = result.namedGraph();
  }

  /** Returns the columns that all parts have, and warns of the others. */
  private List<String> commonColumns() throws IOException {
    List<String> common = new ArrayList<>();
    Set<String> others = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Path file : files) {
      List<String> header = headerOf(file);
      if (header.isEmpty()) {
        continue;
      }
      if (!namesEnds(header)) {
        throw new IOException(
            file + ": each part must start with a header that has src and dst, between commas");
      }
      if (common.isEmpty()) {
        common.addAll(header);
      }
      common.removeIf(name -> CsvPart.indexOf(header, name) < 0);
      others.addAll(header);
    }
    common.forEach(others::remove);
    if (!others.isEmpty()) {
      LOG.warn("the columns {} are ignored, because some parts lack them", others);
    }
    return common;
  }

  private static boolean namesEnds(List<String> header) {
    return CsvPart.indexOf(header, "src") >= 0 && CsvPart.indexOf(header, "dst") >= 0;
  }

  private List<String> headerOf(Path file) throws IOException {
    try (CsvPart part = open(file)) {
      return part.readHeader();
    }
  }

  /** A folder called {@code src=a} gives all rows below it the value a in the column src. */
  private CsvPart open(Path file) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      String[] halves = folder.getName().split("=", 2);
      String column = ExternalCatalogUtils.unescapePathName(halves[0]);
      if (halves.length == 2 && CsvPart.indexOf(partitionColumns, column) >= 0) {
        boolean isNull = halves[1].equals(ExternalCatalogUtils.DEFAULT_PARTITION_NAME());
        values.putIfAbsent(column, isNull ? "" : ExternalCatalogUtils.unescapePathName(halves[1]));
      }
    }
    return new CsvPart(file, settings, values);
  }
}
