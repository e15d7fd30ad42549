package org.cpgr.io.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.cpgr.io.store.ByteSource.damaged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cpgr.core.GraphKind;
import org.cpgr.core.storage.Adjacency;
import org.cpgr.core.storage.BitGraph;
import org.cpgr.core.storage.BitMatrix;
import org.cpgr.core.storage.GraphCheck;
import org.cpgr.core.storage.ListGraph;
import org.cpgr.core.storage.Shape;
import org.cpgr.core.storage.StoredGraph;
import org.cpgr.core.util.Limits;
import org.cpgr.io.assembly.GraphData;
import org.cpgr.io.names.VertexNames;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Setting;

/**
 * Reads a .cpgr file. Arrays grow as bytes arrive, so a header with false counts cannot exhaust the
 * heap.
 */
public final class CpgrReader {
  private static final int RECOGNIZED_PREFIX = 5;

  private final ByteSource in;
  private final long version;
  private final int kindCode;
  private final int ruleCode;
  private final int methodCode;
  private final int flags;
  private final long vertices;
  private final long left;
  private final long hubs;
  private final long arcs;
  private final long loops;
  private final long storedArcs;

  private CpgrReader(ByteSource in, long version) throws IOException {
    this.version = version;
    this.in = in;
    kindCode = in.readByte();
    ruleCode = in.readByte();
    methodCode = in.readByte();
    flags = in.readByte();
    vertices = in.readFixed(Integer.BYTES);
    left = in.readFixed(Integer.BYTES);
    hubs = in.readFixed(Integer.BYTES);
    arcs = in.readFixed(Long.BYTES);
    loops = in.readFixed(Long.BYTES);
    storedArcs = in.readFixed(Long.BYTES);
    in.verifyChecksum();
  }

  /** Returns whether a file that starts with these bytes, one a character, is meant as .cpgr. */
  public static boolean recognizes(String start) {
    return start.regionMatches(0, Layout.MAGIC, 0, RECOGNIZED_PREFIX);
  }

  /** Reads a stream to its end. */
  public static GraphData read(InputStream stream) throws IOException {
    ByteSource in = new ByteSource(stream);
    if (in.atEnd()) {
      throw new BadInput("the file is empty; check the step that made it");
    }
    for (byte expected : Layout.MAGIC.getBytes(ISO_8859_1)) {
      if ((byte) in.readByte() != expected) {
        throw new BadInput(
            "this is no .cpgr file, or its start is damaged; "
                + Setting.FORMAT
                + " names another format");
      }
    }
    long version = in.readFixed(Integer.BYTES);
    if (version == 0) {
      throw damaged("it has version 0");
    }
    if (version > Layout.ZONES_VERSION) {
      throw new BadInput(
          "the .cpgr file has format version %d, but this release reads up to version %d; %s"
              .formatted(version, Layout.ZONES_VERSION, "use a later release"));
    }
    return new CpgrReader(in, version).readBody();
  }

  private GraphData readBody() throws IOException {
    GraphKind kind = decode(Layout.KINDS, kindCode);
    boolean hasZones = version == Layout.ZONES_VERSION;
    int highestFlag = hasZones ? Layout.FLAG_WEIGHTS : Layout.FLAG_IDS;
    if (flags >= 2 * highestFlag
        || (isWeighted() && has(Layout.FLAG_BIT_MATRIX))
        || left > (kind == GraphKind.BIPARTITE ? vertices : 0)) {
      throw damaged("its header contradicts itself");
    }
    int nodes = Limits.checkNodes(vertices + hubs);
    Shape shape = new Shape(kind, (int) vertices, (int) left);
    StoredGraph graph = has(Layout.FLAG_BIT_MATRIX) ? readMatrix(shape) : readLists(shape, nodes);
    List<String> names = NameCodec.read(shape.vertexCount(), shape.leftCount(), in);
    List<String> ids =
        has(Layout.FLAG_IDS)
            ? NameCodec.read(shape.vertexCount(), shape.leftCount(), in)
            : List.of();
    BitSet zones = hasZones ? readZones(shape.vertexCount()) : new BitSet();
    in.verifyChecksum();
    if (!in.atEnd()) {
      throw damaged("bytes follow its end");
    }
    check(graph);
    return new GraphData(
        graph,
        new VertexNames(names, ids, shape.leftCount()),
        decode(Layout.MATCHING_RULES, ruleCode),
        decode(Layout.METHODS, methodCode),
        zones);
  }

  private BitSet readZones(int vertexCount) throws IOException {
    BitSet zones = new BitSet();
    for (int count = in.readBelow(vertexCount + 1L), zone = 0; count > 0; count--) {
      zone += in.readBelow(vertexCount - zone);
      zones.set(zone);
    }
    return zones;
  }

  private boolean isWeighted() {
    return version == Layout.WEIGHTED_VERSION || has(Layout.FLAG_WEIGHTS);
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }

  private static <T> T decode(List<T> values, int code) throws BadInput {
    if (code >= values.size()) {
      throw damaged("its header has an unknown code");
    }
    return values.get(code);
  }

  private ListGraph readLists(Shape shape, int nodes) throws IOException {
    int promised = Limits.checkArcs(Math.max(storedArcs, 0));
    IntArrayList offsets = IntArrayList.of(0);
    BitSet helperLoops = new BitSet();
    int[] heads = new int[Math.min(promised, 1 << 16)];
    int next = 0;
    for (int node = 0; node < nodes; node++) {
      long lengthAndLoop = in.readVarying();
      if (lengthAndLoop / 2 > promised - next) {
        throw damaged("it has more arcs than its header says");
      }
      if (lengthAndLoop % 2 == 1) {
        helperLoops.set(node);
      }
      for (int head = 0, end = next + (int) (lengthAndLoop / 2); next < end; next++) {
        if (next == heads.length) {
          int length = (int) Math.min(promised, 4L * next);
          Limits.requireHeap((long) Integer.BYTES * length, "holding the arcs");
          heads = Arrays.copyOf(heads, length);
        }
        head += in.readBelow(nodes - head);
        heads[next] = head;
      }
      offsets.add(next);
    }
    Adjacency lists =
        new Adjacency(
            offsets.toIntArray(), heads, isWeighted() ? WeightCodec.read(next, in) : null);
    return ListGraph.builder(shape, lists)
        .helperLoops(helperLoops)
        .arcCount(arcs)
        .loopCount(loops)
        .overlaps(has(Layout.FLAG_OVERLAPS))
        .buildUnchecked();
  }

  private BitGraph readMatrix(Shape shape) throws IOException {
    int words = BitMatrix.wordsFor(shape.targetCount());
    int lastBits = shape.targetCount() % Long.SIZE;
    List<long[]> rows = new ArrayList<>();
    LongArrayList row = new LongArrayList();
    while (words > 0 && rows.size() < shape.sourceCount()) {
      row.clear();
      while (row.size() < words) {
        row.add(in.readFixed(Long.BYTES));
      }
      if (lastBits > 0 && row.getLong(words - 1) >>> lastBits != 0) {
        throw damaged("a row is too long");
      }
      rows.add(row.toLongArray());
    }
    BitMatrix matrix = new BitMatrix(shape.sourceCount(), shape.targetCount());
    for (int i = 0; i < rows.size(); i++) {
      matrix.orShifted(i, rows.get(i), 0);
    }
    return new BitGraph(shape, matrix);
  }

  /**
   * Checks the graph itself, since a faulty program can write a wrong graph with a right checksum.
   */
  private void check(StoredGraph graph) throws BadInput {
    if (graph.arcCount() != arcs
        || graph.loopCount() != loops
        || graph.storedArcCount() != storedArcs
        || graph.hubCount() != hubs) {
      throw damaged("its counts are wrong");
    }
    if (!has(Layout.FLAG_BIT_MATRIX)) {
      try {
        GraphCheck.check(graph.lists());
      } catch (IllegalStateException e) {
        throw damaged(String.valueOf(e.getMessage()));
      }
    } else if (graph.kind() == GraphKind.UNDIRECTED) {
      BitGraph bits = graph.bits();
      BitMatrix mirror = bits.matrix().transposed();
      for (int row = 0; row < mirror.rowCount(); row++) {
        if (!Arrays.equals(mirror.row(row), bits.matrix().row(row))) {
          throw damaged("the graph is undirected, but an arc lacks its opposite");
        }
      }
    }
  }
}
