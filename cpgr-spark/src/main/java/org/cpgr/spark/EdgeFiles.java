package org.cpgr.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.cpgr.core.GraphKind;
import org.jspecify.annotations.Nullable;

/**
 * Reads the job's edges from a file, a folder of parts or a glob. Their content tells the format.
 */
final class EdgeFiles {
  private static final int MAGIC_LENGTH = 4;

  private EdgeFiles() {}

  static IdentifiedGraph read(
      Cluster cluster, String location, GraphKind kind, @Nullable String weightColumn)
      throws IOException {
    // Spark's own listing knows about globs, partitions, and the markers and checksums to skip.
    Dataset<Row> listing = cluster.session().read().schema("_line string").text(location);
    List<Path> files =
        Arrays.stream(listing.inputFiles())
            .sorted()
            .map(file -> new Path(URI.create(file)))
            .toList();
    List<String> partitionColumns = List.of(listing.drop("_line").columns());
    Configuration settings = cluster.hadoopSettings();
    IdentifiedGraph graph =
        holdParquet(files, settings, location)
            ? IdentifiedGraph.collect(
                cluster.session().read().parquet(location), kind, weightColumn)
            : IdentifiedGraph.inOrderOfNames(
                new CsvEdges(location, files, partitionColumns, settings).read(kind, weightColumn));
    return graph.withDecimalWeights();
  }

  private static boolean holdParquet(List<Path> files, Configuration settings, String location)
      throws IOException {
    for (Path file : files) {
      try (InputStream in = file.getFileSystem(settings).open(file)) {
        String magic = new String(in.readNBytes(MAGIC_LENGTH), US_ASCII);
        if (!magic.isEmpty()) {
          // The name counts too, so that a damaged Parquet file is not taken for CSV.
          return magic.equals("PAR1")
              || magic.equals("PARE")
              || file.getName().toLowerCase(Locale.ROOT).endsWith(".parquet");
        }
      }
    }
    throw new IOException(location + " holds no data");
  }
}
