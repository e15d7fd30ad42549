package org.cpgr.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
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

  /** What Spark makes of any byte that is not UTF-8. */
  private static final char UNREADABLE = 0xFFFD;

  private EdgeFiles() {}

  static IdentifiedGraph read(
      Cluster cluster, String location, GraphKind kind, @Nullable String weightColumn)
      throws IOException {
    if (holdsParquet(cluster, location)) {
      return IdentifiedGraph.collect(
          cluster.session().read().parquet(location), kind, weightColumn);
    }
    IdentifiedGraph graph = IdentifiedGraph.collect(csv(cluster, location), kind, weightColumn);
    for (Object id : graph.ids()) {
      if (id.toString().indexOf(UNREADABLE) >= 0) {
        throw new IOException(
            "%s is not UTF-8, so ids such as %s may have run together; convert it, or use cpgr restructure"
                .formatted(location, id));
      }
    }
    return graph;
  }

  private static Dataset<Row> csv(Cluster cluster, String location) {
    return cluster
        .session()
        .read()
        .option("header", true)
        .option("escape", "\"")
        // Otherwise the first part's header would stand for all, in whatever order they have
        // theirs.
        .option("enforceSchema", false)
        .csv(location);
  }

  private static boolean holdsParquet(Cluster cluster, String location) throws IOException {
    // Spark's own listing knows about globs, partitions, and the markers and checksums to skip.
    String[] files = cluster.session().read().text(location).inputFiles();
    Arrays.sort(files);
    Configuration settings = cluster.hadoopSettings();
    for (String file : files) {
      Path path = new Path(URI.create(file));
      try (InputStream in = path.getFileSystem(settings).open(path)) {
        String magic = new String(in.readNBytes(MAGIC_LENGTH), US_ASCII);
        if (!magic.isEmpty()) {
          // The name counts too, so that a damaged file is refused as what it is meant to be.
          return magic.equals("PAR1")
              || magic.equals("PARE")
              || file.toLowerCase(Locale.ROOT).endsWith(".parquet");
        }
      }
    }
    throw new IOException(location + " holds no data");
  }
}
