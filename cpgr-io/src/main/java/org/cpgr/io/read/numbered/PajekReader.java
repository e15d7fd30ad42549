package org.cpgr.io.read.numbered;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;
import org.cpgr.io.assembly.Labels;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextInput;

/** Reads the first network of a Pajek file or project, with one mode or two. */
public final class PajekReader {
  private static final String VERTICES = "*vertices";
  private static final String NETWORK = "*network";
  private static final String MATRIX = "*matrix";
  private static final Set<String> EDGE_SECTIONS =
      Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", MATRIX);

  /** These objects have a *Vertices line too, but are not networks. */
  private static final Set<String> OTHER_OBJECTS =
      Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  /**
   * Matches what may follow the two ends of an edge in place of a value: times, or a drawing style.
   */
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|\\[.*|%.*|[cpwsla]|[ahk][12]|ap|l[prca]|lphi|fos|font");

  private final RowCursor rows;
  private final PendingGraph pending;
  private final Labels labels = new Labels();
  private final Set<String> relations = new HashSet<>();
  private String section = VERTICES;
  private int vertices;
  private int firstMode;
  private long entriesInSection;

  private PajekReader(TextInput text, PendingGraph pending) {
    this.rows = RowCursor.of(text, new Dialect(Dialect.SPACES, Dialect.Grouping.LOOSE_QUOTES));
    this.pending = pending;
  }

  /** Returns whether one of the first lines opens an object of Pajek. */
  public static boolean recognizes(List<String> lines) {
    return lines.stream()
        .anyMatch(line -> line.regionMatches(true, 0, VERTICES, 0, VERTICES.length()));
  }

  /** Reads the text up to the end of its first network. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    new PajekReader(text, pending).read();
  }

  private void read() throws IOException {
    readSize();
    while (rows.next()) {
      if (rows.first(0) != '*') {
        readEntry();
      } else if (!startSection()) {
        pending.note("the file goes on after its first network; only that was read");
        break;
      }
    }
    endMatrix();
    if (section.equals(VERTICES) && entriesInSection < vertices) {
      throw BadInput.cutShort(vertices, entriesInSection, "vertices");
    }
    if (relations.size() > 1) {
      pending.note(
          "the network has " + relations.size() + " relations; all were read into one graph");
    }
    labels.nameVertices(pending, Names.counting(1, vertices), this::vertexOfNumber, firstMode);
    if (firstMode > 0) {
      pending.declare(GraphKind.BIPARTITE);
      pending.split(firstMode);
    }
  }

  private String keyword() {
    return rows.string(0).toLowerCase(Locale.ROOT).split(":", 2)[0];
  }

  /** Returns false if another object starts here. */
  private boolean startSection() throws BadInput {
    String next = keyword();
    if (OTHER_OBJECTS.contains(next) || next.equals(NETWORK) || next.equals(VERTICES)) {
      return false;
    }
    if (!EDGE_SECTIONS.contains(next)) {
      throw rows.refuse(
          "no section is called " + Printable.quoted(next) + "; use *Arcs, *Edges or *Matrix");
    }
    endMatrix();
    section = next;
    entriesInSection = 0;
    String relation = String.join(" ", rows.strings()).substring(next.length()).strip();
    if (relation.startsWith(":")) {
      relations.add(relation.substring(1).strip().split(" ", 2)[0]);
    }
    return true;
  }

  private int vertexOfNumber(String text) {
    long number = Numbers.plain(text);
    return number >= 1 && number <= vertices ? (int) number - 1 : -1;
  }

  private void readSize() throws IOException {
    for (boolean inOtherObject = false; ; ) {
      if (!rows.next()) {
        throw new BadInput(
            "no *Vertices line starts a network; see " + Setting.FORMAT + " if this is not Pajek");
      }
      String keyword = rows.first(0) == '*' ? keyword() : "";
      if (keyword.equals(VERTICES) && !inOtherObject) {
        break;
      }
      inOtherObject = keyword.isEmpty() ? inOtherObject : OTHER_OBJECTS.contains(keyword);
    }
    vertices = Limits.checkNodes(rows.count(1, "the number of vertices"));
    long left =
        rows.size() > 2 && rows.first(2) != '%' ? rows.count(2, "the size of the first mode") : 0;
    if (left > vertices) {
      throw rows.refuse("the first mode is larger than the network; correct the numbers");
    }
    firstMode = (int) left;
  }

  private void readEntry() throws BadInput {
    // A line may start with the number of its relation, as in "2: 1 3".
    int first = 0;
    if (rows.plainNumber(0) == Numbers.NONE && rows.string(0).matches("\\d+:")) {
      relations.add(rows.string(0).replace(":", ""));
      first = 1;
    }
    switch (section) {
      case VERTICES -> {
        int vertex = rows.index(0, vertices, "the vertex");
        labels.put(vertex, Integer.toString(vertex + 1), rows.string(1));
        entriesInSection++;
      }
      case MATRIX -> readCells();
      case "*arcs", "*edges" ->
          add(
              rows.index(first, vertices, "the first end"),
              rows.index(first + 1, vertices, "the second end"),
              value(first + 2));
      default -> {
        int source = rows.index(first, vertices, "the vertex");
        for (int field = first + 1; field < rows.size(); field++) {
          add(source, rows.index(field, vertices, "a neighbour"), pending.impliedWeight());
        }
      }
    }
  }

  private double value(int field) throws BadInput {
    boolean lacksValue =
        Double.isNaN(pending.weights().peek(rows, field))
            && (rows.isEmpty(field) || NO_VALUE.matcher(rows.string(field)).matches());
    return lacksValue ? pending.impliedWeight() : pending.weights().read(rows, field);
  }

  private long cellCount() {
    return (long) (firstMode > 0 ? firstMode : vertices) * (vertices - firstMode);
  }

  private void readCells() throws BadInput {
    int columns = vertices - firstMode;
    for (int field = 0; field < rows.size(); field++, entriesInSection++) {
      if (entriesInSection == cellCount()) {
        throw rows.refuse("the matrix is larger than *Vertices says; correct one of them");
      }
      double value = pending.weights().readCell(rows, field);
      if (pending.isEdge(value)) {
        add(
            (int) (entriesInSection / columns),
            firstMode + (int) (entriesInSection % columns),
            value);
      }
    }
  }

  private void endMatrix() throws BadInput {
    if (section.equals(MATRIX) && entriesInSection < cellCount()) {
      throw BadInput.cutShort(cellCount(), entriesInSection, "cells");
    }
  }

  private void add(int source, int target, double value) throws BadInput {
    if (firstMode == 0) {
      pending.add(source, target, value, !section.startsWith("*edges"));
    } else if ((source < firstMode) == (target < firstMode)) {
      throw rows.refuse(
          "the edge joins two vertices of one mode; correct it or the second number of *Vertices");
    } else {
      pending.add(Math.min(source, target), Math.max(source, target) - firstMode, value);
    }
  }
}
