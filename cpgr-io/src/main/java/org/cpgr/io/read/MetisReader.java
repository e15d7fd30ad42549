package org.cpgr.io.read;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.List;
import org.cpgr.core.GraphKind;
import org.cpgr.core.LimitExceededException;
import org.cpgr.core.internal.Limits;
import org.cpgr.io.ReadOptions;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Notes;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/** Reads a METIS graph: after the counts, line i lists the neighbours of vertex i. */
final class MetisReader {
  private static final String HEADER = "\\d+\\s+\\d+(?:\\s+[01]{1,3}(?:\\s+\\d+)?)?";

  private static final int TRIAL_LINES = 200;

  private final Rows rows;
  private final Draft draft;
  private int vertices;
  private long promisedEdges;
  private long leadingFields;
  private int fieldsPerNeighbor;
  private long ends;
  private long loops;

  /** Each listing adds what its opposite takes away, so this ends at 0 if all have one. */
  private long imbalance;

  private MetisReader(TextInput text, Draft draft) {
    this.rows = Rows.of(text, Rows.SPACES);
    this.draft = draft;
  }

  /** METIS has no mark, so the start is read on trial. Rows of two are an edge list. */
  static boolean recognizes(List<String> lines, TextInput text) {
    List<String> data =
        lines.stream().filter(line -> !line.isEmpty() && !line.startsWith("%")).toList();
    if (data.size() < 2 || !data.get(0).matches(HEADER)) {
      return false;
    }
    List<Integer> widths =
        data.stream().limit(TRIAL_LINES).map(line -> line.split("\\s+", -1).length).toList();
    // Only the whole text has counts to check, so a part of it must at least be ragged.
    if (text.isComplete()
        ? widths.stream().allMatch(width -> width == 2)
        : widths.stream().skip(1).distinct().count() == 1) {
      return false;
    }

    MetisReader trial =
        new MetisReader(text.sample(), new Draft(ReadOptions.defaults(), new Notes()));
    try {
      trial.readLists();
      return !text.isComplete() || trial.hasAllEdges();
    } catch (IOException | LimitExceededException e) {
      return false;
    }
  }

  static void read(TextInput text, Draft draft) throws IOException {
    MetisReader reader = new MetisReader(text, draft);
    int lists = reader.readLists();
    // Editors drop the empty lines of the last vertices; the count of edges shows a real cut.
    if (!reader.hasAllEdges()) {
      if (lists < reader.vertices) {
        throw BadInput.cutShort(reader.vertices, lists, "lines of neighbours");
      }
      throw new BadInput(
          "the header promises %s edges, each listed at both ends, but %s ends are listed; %s"
              .formatted(
                  Printable.number(reader.promisedEdges),
                  Printable.number(reader.ends),
                  "correct it, or see --format if this is not METIS"));
    }
    draft.declare(GraphKind.UNDIRECTED);
    if (reader.imbalance == 0) {
      draft.markListedAtBothEnds();
    } else {
      draft.markSymmetric();
      draft.notes().add("some edges are listed at only one of their ends; they count for both");
    }
    draft.name(Names.counting(1, reader.vertices), List.of());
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
            "there are more lines than the header has vertices; see --format if this is not METIS");
      }
    }
    return vertex;
  }

  private void readHeader() throws IOException {
    if (!rows.next() || !String.join(" ", rows.strings()).matches(HEADER)) {
      throw rows.refuse(
          "a METIS file starts with its numbers of vertices and edges; see --format for others");
    }
    vertices = Limits.checkNodes(rows.count(0, "the number of vertices"));
    promisedEdges = rows.count(1, "the number of edges");
    // Its three digits say whether there are vertex sizes, vertex weights and edge weights.
    long format = rows.size() > 2 ? rows.count(2, "the format") : 0;
    long vertexWeights = rows.size() > 3 ? rows.count(3, "the number of vertex weights") : 1;
    leadingFields = format / 100 + format / 10 % 10 * Math.max(1, vertexWeights);
    fieldsPerNeighbor = format % 10 == 1 ? 2 : 1;
  }

  private static long hash(int from, int to) {
    return HashCommon.murmurHash3((long) from << Integer.SIZE | to);
  }

  private void readNeighbors(int vertex) throws BadInput {
    if (rows.size() < leadingFields || (rows.size() - leadingFields) % fieldsPerNeighbor != 0) {
      throw rows.refuse("a weight that the header's third number calls for is missing");
    }
    for (int field = (int) leadingFields; field < rows.size(); field += fieldsPerNeighbor) {
      int neighbor = rows.index(field, vertices, "a neighbour");
      ends++;
      loops += neighbor == vertex ? 1 : 0;
      if (fieldsPerNeighbor == 1 || draft.keeps(rows.value(field + 1))) {
        draft.add(vertex, neighbor);
        imbalance += hash(vertex, neighbor) - hash(neighbor, vertex);
      }
    }
  }
}
