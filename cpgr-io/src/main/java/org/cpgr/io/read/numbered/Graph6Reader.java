package org.cpgr.io.read.numbered;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextInput;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/** Reads graph6 and sparse6 through JGraphT, after checking the sizes, which JGraphT does not. */
public final class Graph6Reader {
  private static final char LOWEST = '?';
  private static final char HIGHEST = '~';
  private static final int BITS = 6;

  /** JGraphT counts the vertex pairs of graph6 in an int. */
  private static final int MOST_DENSE_VERTICES = 46_340;

  private Graph6Reader() {}

  /** The number of vertices at the start of a code, and the number of characters that spell it. */
  private record Size(long vertices, int length) {
    static Size of(String code) {
      int marks = code.startsWith("~~") ? 2 : code.startsWith("~") ? 1 : 0;
      int length = marks == 0 ? 1 : 4 * marks;
      long vertices = 0;
      for (int i = marks; i < Math.min(length, code.length()); i++) {
        vertices = (vertices << BITS) + code.charAt(i) - LOWEST;
      }
      return new Size(vertices, length);
    }

    long denseLength() {
      return length + (vertices * (vertices - 1) / 2 + BITS - 1) / BITS;
    }
  }

  /** Returns whether the start of a text is in this format. */
  public static boolean recognizes(List<String> lines, boolean complete) {
    String code = lines.isEmpty() ? "" : lines.get(0);
    if (code.startsWith(":")) {
      return isCode(code.substring(1));
    }
    boolean isCut = !complete && lines.size() == 1;
    return code.length() > 1
        && isCode(code)
        && (isCut || Size.of(code).denseLength() == code.length())
        && lines.stream().allMatch(line -> line.isEmpty() || isCode(line));
  }

  private static boolean isCode(String code) {
    return !code.isEmpty() && code.chars().allMatch(c -> c >= LOWEST && c <= HIGHEST);
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    RowCursor rows = RowCursor.of(text, Dialect.WORDS).withoutCellLimit();
    String line = rows.next() ? rows.string(0).replaceFirst("^>>(graph|sparse)6<<", "") : "";
    boolean sparse = line.startsWith(":");
    String code = line.substring(sparse ? 1 : 0);
    Size size = Size.of(code);
    if (rows.size() != 1 || !isCode(code) || code.length() < size.length()) {
      throw rows.refuse("this is neither graph6 nor sparse6; see " + Setting.FORMAT);
    }
    int vertices = Limits.checkNodes(size.vertices());
    if (!sparse && size.denseLength() != code.length()) {
      throw rows.refuse("the length does not fit " + vertices + " vertices; it is cut or damaged");
    }
    if (!sparse && vertices > MOST_DENSE_VERTICES) {
      throw rows.refuse("graph6 is read up to " + MOST_DENSE_VERTICES + " vertices; use sparse6");
    }
    Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
    importer.addEdgeConsumer(edge -> pending.add(edge.getFirst(), edge.getSecond()));
    try {
      importer.importInput(new StringReader(line));
    } catch (ImportException e) {
      throw rows.refuse("the code is damaged (" + e.getMessage() + "); make it again");
    }
    if (rows.next()) {
      pending.noteFurtherGraphs();
    }
    pending.declare(GraphKind.UNDIRECTED);
    pending.name(Names.counting(0, vertices), List.of());
  }
}
