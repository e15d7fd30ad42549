package org.cpgr.io.read.numbered;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.List;
import org.cpgr.core.GraphKind;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.util.Limits;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextInput;

/** Reads a METIS graph: after the counts, line i lists the neighbours of vertex i. */
public final class MetisReader {
  private static final String HEADER = "\\d+\\s+\\d+(?:\\s+[01]{1,3}(?:\\s+\\d+)?)?";

  private static final int TRIAL_LINES = 200;

  private final RowCursor rows;
  private final PendingGraph pending;
  private int vertices;
  private long promisedEdges;
  private long leadingFields;
  private int fieldsPerNeighbor;
  private boolean statesNoWeights;
  private long ends;
  private long loops;

  /**
   * A checksum to which each arc adds what its reverse subtracts. It ends at 0 if the lists are
   * symmetric.
   */
  private long imbalance;

  private MetisReader(TextInput text, PendingGraph pending) {
    this.rows = RowCursor.of(text, Dialect.WORDS);
    this.pending = pending;
  }

  /**
   * Returns whether the start of a text reads as METIS, which has no signature. A text whose rows
   * all have two fields is taken for an edge list.
   */
  public static boolean recognizes(List<String> lines, TextInput text) {
    List<String> data =
        lines.stream().filter(line -> !line.isEmpty() && !line.startsWith("%")).toList();
    if (data.size() < 2 || !data.get(0).matches(HEADER)) {
      return false;
    }
    List<Integer> widths =
        data.stream().limit(TRIAL_LINES).map(line -> line.split("\\s+", -1).length).toList();
    // The counts can be checked only on the whole text. A part of it must have rows of different
    // lengths.
    if (text.isComplete()
        ? widths.stream().allMatch(width -> width == 2)
        : widths.stream().skip(1).distinct().count() == 1) {
      return false;
    }

    MetisReader trial = new MetisReader(text.sample(), PendingGraph.forTrial());
    try {
      trial.readLists();
      return !text.isComplete() || trial.hasAllEdges() || trial.isDirected();
    } catch (IOException | LimitExceededException e) {
      return false;
    }
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    MetisReader reader = new MetisReader(text, pending);
    int lists = reader.readLists();
    pending.name(Names.counting(1, reader.vertices), List.of());
    if (reader.isDirected()) {
      pending.declare(
          GraphKind.DIRECTED,
          MatchingRule.TWO_COLORED,
          "each edge is listed at one end, as in PACE's directed files");
      return;
    }
    // Editors drop the empty lines of isolated last vertices, so only the number of edges shows
    // that a file is cut.
    if (!reader.hasAllEdges()) {
      if (lists < reader.vertices) {
        throw BadInput.cutShort(reader.vertices, lists, "lines of neighbours");
      }
      throw new BadInput(
          "the header promises %s edges, each listed at both ends, but %s ends are listed; %s"
              .formatted(
                  Printable.number(reader.promisedEdges),
                  Printable.number(reader.ends),
                  "correct it, or see " + Setting.FORMAT + " if this is not METIS"));
    }
    pending.declare(GraphKind.UNDIRECTED);
    if (reader.imbalance == 0) {
      pending.markListedAtBothEnds();
    } else {
      pending.markSymmetric();
      pending.note("some edges are listed at only one of their ends; they count for both");
    }
  }

  private boolean isDirected() {
    return statesNoWeights && ends == promisedEdges && imbalance != 0;
  }

  private boolean hasAllEdges() {
    return ends == 2 * promisedEdges || ends + loops == 2 * promisedEdges;
  }

  private int readLists() throws IOException {
    readHeader();
    int vertex = 0;
    while (rows.nextLine()) {
      if (vertex < vertices && rows.comment().isEmpty()) {
        readNeighbors(vertex++);
      } else if (rows.size() > 0) {
        throw rows.refuse(
            "there are more lines than the header has vertices; see "
                + Setting.FORMAT
                + " if this is not METIS");
      }
    }
    return vertex;
  }

  private void readHeader() throws IOException {
    if (!rows.next() || !String.join(" ", rows.strings()).matches(HEADER)) {
      throw rows.refuse(
          "a METIS file starts with its numbers of vertices and edges; see "
              + Setting.FORMAT
              + " for others");
    }
    vertices = Limits.checkNodes(rows.count(0, "the number of vertices"));
    promisedEdges = rows.count(1, "the number of edges");
    // Its three digits say whether there are vertex sizes, vertex weights and edge weights.
    long format = rows.size() > 2 ? rows.count(2, "the format") : 0;
    long vertexWeights = rows.size() > 3 ? rows.count(3, "the number of vertex weights") : 1;
    statesNoWeights = rows.size() == 3 && format == 0;
    leadingFields = format / 100 + format / 10 % 10 * Math.max(1, vertexWeights);
    fieldsPerNeighbor = format % 10 == 1 ? 2 : 1;
  }

  private static long hash(int from, int to, double weight) {
    return HashCommon.murmurHash3(
        ((long) from << Integer.SIZE | to) ^ HashCommon.mix(Double.doubleToLongBits(weight)));
  }

  private void readNeighbors(int vertex) throws BadInput {
    if (rows.size() < leadingFields || (rows.size() - leadingFields) % fieldsPerNeighbor != 0) {
      throw rows.refuse("a weight that the header's third number calls for is missing");
    }
    for (int field = (int) leadingFields; field < rows.size(); field += fieldsPerNeighbor) {
      int neighbor = rows.index(field, vertices, "a neighbour");
      ends++;
      loops += neighbor == vertex ? 1 : 0;
      double value = Double.NaN;
      if (fieldsPerNeighbor == 1) {
        pending.add(vertex, neighbor);
      } else {
        value = pending.weights().read(rows, field + 1);
        pending.add(vertex, neighbor, value);
      }
      // An edge is listed at both ends. The two must agree in weight, or without weights in being 0
      // or not.
      double weight = pending.weights().wanted() ? value : value == 0 ? 0 : 1;
      imbalance += hash(vertex, neighbor, weight) - hash(neighbor, vertex, weight);
    }
  }
}
