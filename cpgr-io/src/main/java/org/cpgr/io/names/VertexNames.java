package org.cpgr.io.names;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cpgr.io.text.Printable;
import org.jspecify.annotations.Nullable;

/** The names of a graph's vertices, and an index from a name to its vertex. It is thread-safe. */
public final class VertexNames {
  private static final String LEFT = "left:";
  private static final String RIGHT = "right:";
  private static final int EXAMPLES = 3;

  private final List<String> shown;
  private final List<String> ids;
  private final int leftCount;
  private final List<Index> indexes = new ArrayList<>();
  private volatile @Nullable Boolean sidesShareNames;

  /** The names or the ids of one side. */
  private record Index(NameTable table, IntList vertexOfEntry) {
    static Index of(List<String> names, int from, int to) {
      NameTable table = new NameTable();
      int[] vertexOfEntry = new int[to - from];
      for (int v = from; v < to; v++) {
        vertexOfEntry[table.add(names.get(v))] = v;
      }
      return new Index(table, IntArrayList.wrap(vertexOfEntry));
    }

    int find(String name) {
      int entry = table.find(name);
      return entry < 0 ? -1 : vertexOfEntry.getInt(entry);
    }
  }

  /** Takes over the lists. {@code ids} is empty unless the shown names are labels. */
  public VertexNames(List<String> shown, List<String> ids, int leftCount) {
    this.shown = shown;
    this.ids = ids;
    this.leftCount = leftCount;
  }

  /** Returns the names that people see. */
  public List<String> shown() {
    return shown;
  }

  /** Returns the file's ids if the shown names are labels, else an empty list. */
  public List<String> ids() {
    return ids;
  }

  /** Returns the name with its side if the sides share names. */
  public String unique(int vertex) {
    String name = shown.get(vertex);
    return sidesShareNames() ? (vertex < leftCount ? LEFT : RIGHT) + name : name;
  }

  private boolean sidesShareNames() {
    Boolean share = sidesShareNames;
    if (share == null) {
      share = leftCount > 0 && leftCount < shown.size() && anyRightNameIsLeft();
      sidesShareNames = share;
    }
    return share;
  }

  private boolean anyRightNameIsLeft() {
    if (shown.get(0).equals(shown.get(leftCount))) {
      return true;
    }
    Index left = Index.of(shown, 0, leftCount);
    return shown.subList(leftCount, shown.size()).stream().anyMatch(name -> left.find(name) >= 0);
  }

  /** Returns the vertex with this unique name, name or id, or throws with the reason. */
  public synchronized int find(String name) {
    if (indexes.isEmpty()) {
      for (List<String> names : ids.isEmpty() ? List.of(shown) : List.of(shown, ids)) {
        indexes.add(Index.of(names, 0, leftCount));
        indexes.add(Index.of(names, leftCount, names.size()));
      }
    }
    for (int i = 0; i < indexes.size(); i += 2) {
      int vertex = find(name, indexes.get(i), indexes.get(i + 1));
      if (vertex >= 0) {
        return vertex;
      }
    }
    throw new IllegalArgumentException("no vertex is named " + Printable.quoted(name) + hint(name));
  }

  private int find(String name, Index left, Index right) {
    int bySide = -1;
    if (leftCount > 0 && name.startsWith(LEFT)) {
      bySide = left.find(name.substring(LEFT.length()));
    } else if (leftCount > 0 && name.startsWith(RIGHT)) {
      bySide = right.find(name.substring(RIGHT.length()));
    }
    int onLeft = left.find(name);
    int onRight = right.find(name);
    if (bySide >= 0 && (sidesShareNames() || Math.max(onLeft, onRight) < 0)) {
      return bySide;
    }
    if (onLeft >= 0 && onRight >= 0) {
      throw new IllegalArgumentException(
          "both sides have a vertex %s; write %s (the row) or %s (the column)"
              .formatted(
                  Printable.quoted(name),
                  Printable.quoted(LEFT + name),
                  Printable.quoted(RIGHT + name)));
    }
    return Math.max(onLeft, onRight);
  }

  private String hint(String name) {
    if (shown.isEmpty()) {
      return "; the graph has no vertices";
    }
    String similar =
        examples(
            IntStream.range(0, shown.size())
                .filter(v -> shown.get(v).regionMatches(true, 0, name, 0, name.length())));
    return similar.isEmpty()
        ? "; its names look like " + examples(IntStream.range(0, shown.size()))
        : "; did you mean " + similar + "?";
  }

  private String examples(IntStream vertices) {
    return vertices
        .limit(EXAMPLES)
        .mapToObj(v -> Printable.quoted(unique(v)))
        .collect(Collectors.joining(", "));
  }
}
