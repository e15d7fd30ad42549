package org.cpgr.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.types.DataTypes;
import org.cpgr.core.GraphKind;
import org.cpgr.core.HubGraph;
import org.cpgr.core.storage.WeightedEdgeBuffer;
import org.cpgr.io.GraphFileException;
import org.cpgr.io.GraphFiles;
import org.cpgr.io.GraphFormat;
import org.cpgr.io.NamedGraph;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.ReadResult;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Setting;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Reads CSV files on the driver with the reader of the command, and joins their edges. Spark's own
 * parser has other rules: it keeps spaces around names, drops extra fields and ends a row within
 * quotes. The edges must come to the driver in any case.
 */
final class CsvParts {
  private static final int BYTES_PEEKED = 1 << 16;
  private static final int MOST_NOTES = 20;

  private final ReadOptions options;
  private final WeightedEdgeBuffer edges = new WeightedEdgeBuffer();
  private final Object2IntMap<Object> numbers = new Object2IntOpenHashMap<>();

  /** The first spelling of each name, by what all spellings of it have in common. */
  private final Map<String, String> spellings = new HashMap<>();

  private final Set<String> notes = new LinkedHashSet<>();
  private boolean hasDirectedPart;
  private boolean hasPartOfNumbers;
  private @Nullable String numberWithPoint;

  private CsvParts(ReadOptions options) {
    this.options = options;
  }

  static IdentifiedGraph read(
      List<Path> files, Configuration settings, GraphKind kind, @Nullable String weightColumn)
      throws IOException {
    ReadOptions options =
        ReadOptions.defaults()
            .withFormat(GraphFormat.CSV)
            .withHeader(true)
            .withSourceColumn("src")
            .withTargetColumn("dst");
    options = kind == GraphKind.UNDIRECTED ? options.withKind(kind) : options;
    CsvParts parts =
        new CsvParts(weightColumn == null ? options : options.withWeight(weightColumn));
    if (weightColumn != null) {
      parts.edges.requireWeights();
    }
    CompressionCodecFactory codecs = new CompressionCodecFactory(settings);
    for (Path file : files) {
      CompressionCodec codec = codecs.getCodec(file);
      try (InputStream raw = file.getFileSystem(settings).open(file);
          InputStream in = codec == null ? raw : codec.createInputStream(raw)) {
        Setting.nameAsFlagsDuring(() -> parts.add(new BufferedInputStream(in), file.toString()));
      }
    }
    return parts.finish();
  }

  private void add(InputStream in, String name) throws IOException {
    if (hasNoRows(in)) {
      return;
    }
    try {
      ReadResult result = GraphFiles.read(in, name, options);
      notes.addAll(result.notes());
      add(result.namedGraph());
    } catch (GraphFileException e) {
      throw new IOException(
          e.getMessage() + " (cpgr restructure takes more flags, and makes a file for this job)",
          e);
    }
  }

  /** For an empty partition, Spark writes a part with a header alone. */
  private static boolean hasNoRows(InputStream in) throws IOException {
    in.mark(BYTES_PEEKED);
    String start = new String(in.readNBytes(BYTES_PEEKED), ISO_8859_1);
    in.reset();
    return start.length() < BYTES_PEEKED && start.strip().matches("(?i)|(?=.*src).*dst.*");
  }

  private void add(NamedGraph part) {
    HubGraph graph = part.graph();
    hasDirectedPart |= graph.kind() != GraphKind.UNDIRECTED;
    int[] numberOf = new int[graph.vertexCount()];
    boolean allAreNumbers = true;
    for (int v = 0; v < numberOf.length; v++) {
      String name = part.name(v);
      String id = spellings.computeIfAbsent(Names.key(name), key -> name);
      numberOf[v] = EdgePart.number(numbers, id);
      if (Numbers.plain(name) == Numbers.NONE) {
        allAreNumbers = false;
        numberWithPoint = Numbers.whole(name) == Numbers.NONE ? numberWithPoint : name;
      }
    }
    hasPartOfNumbers |= allAreNumbers;
    IdentifiedGraph.requireRoomFor(edges, graph.arcCount());
    for (int tail = 0; tail < numberOf.length; tail++) {
      int[] heads = graph.successors(tail);
      double[] weights = graph.isWeighted() ? graph.successorWeights(tail) : null;
      for (int arc = 0; arc < heads.length; arc++) {
        if (weights == null) {
          edges.add(numberOf[tail], numberOf[heads[arc]]);
        } else {
          edges.add(numberOf[tail], numberOf[heads[arc]], weights[arc]);
        }
      }
    }
  }

  private IdentifiedGraph finish() throws IOException {
    if (hasPartOfNumbers && numberWithPoint != null) {
      // The reader takes 2.0 for 2 only in a file whose ids are all numbers.
      throw new IOException(
          "some parts have only numbers as ids, but another has texts and "
              + Printable.quoted(numberWithPoint)
              + ", which may be the same vertex as a number; write whole numbers without a point");
    }
    notes.stream().limit(MOST_NOTES).forEach(LoggerFactory.getLogger(CpgrSparkJob.class)::warn);
    GraphKind kind = hasDirectedPart ? GraphKind.DIRECTED : GraphKind.UNDIRECTED;
    // An undirected part has given both arcs of each edge.
    return IdentifiedGraph.of(edges, false, numbers, kind, DataTypes.StringType);
  }
}
