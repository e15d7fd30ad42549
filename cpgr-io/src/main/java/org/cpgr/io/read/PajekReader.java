package org.cpgr.io.read;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cpgr.core.GraphKind;
import org.cpgr.core.internal.Limits;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.Labels;
import org.cpgr.io.model.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/** Reads the first network of a Pajek file, with one mode or two. */
final class PajekReader {
  private static final String VERTICES = "*vertices";
  private static final String MATRIX = "*matrix";
  private static final Set<String> EDGE_SECTIONS =
      Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", MATRIX);
  private static final Set<String> OTHER_OBJECTS =
      Set.of(
          VERTICES, "*network", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  private final Rows rows;
  private final Draft draft;
  private final Labels labels = new Labels();
  private String section = VERTICES;
  private int vertices;
  private int firstMode;
  private long entriesInSection;

  private PajekReader(TextInput text, Draft draft) {
    this.rows = Rows.of(text, Rows.SPACES);
    this.draft = draft;
  }

  static void read(TextInput text, Draft draft) throws IOException {
    new PajekReader(text, draft).read();
  }

  private void read() throws IOException {
    readSize();
    while (rows.next()) {
      if (rows.isEmpty(0) || rows.first(0) != '*') {
        readEntry();
        continue;
      }
      String next = rows.string(0).toLowerCase(Locale.ROOT).split(":", 2)[0];
      if (OTHER_OBJECTS.contains(next)) {
        draft.notes().add("the file goes on after its first network; only that was read");
        break;
      }
      if (!EDGE_SECTIONS.contains(next)) {
        throw rows.refuse(
            "no section is called " + Printable.quoted(next) + "; use *Arcs, *Edges or *Matrix");
      }
      endMatrix();
      section = next;
      entriesInSection = 0;
    }
    endMatrix();
    if (section.equals(VERTICES) && entriesInSection < vertices) {
      throw BadInput.cutShort(vertices, entriesInSection, "vertices");
    }
    List<String> numbers = Names.counting(1, vertices);
    labels.nameVertices(draft, numbers, this::vertexOfNumber, firstMode);
    if (firstMode > 0) {
      draft.declare(GraphKind.BIPARTITE);
      draft.split(firstMode);
    }
  }

  private int vertexOfNumber(String text) {
    long number = Numbers.plain(text);
    return number >= 1 && number <= vertices ? (int) number - 1 : -1;
  }

  private void readSize() throws IOException {
    do {
      if (!rows.next()) {
        throw new BadInput("there is no *Vertices line; see --format if this is not Pajek");
      }
    } while (!rows.string(0).equalsIgnoreCase(VERTICES));
    vertices = Limits.checkNodes(rows.count(1, "the number of vertices"));
    long left = rows.size() > 2 ? rows.count(2, "the size of the first mode") : 0;
    if (left > vertices) {
      throw rows.refuse("the first mode is larger than the network; correct the numbers");
    }
    firstMode = (int) left;
  }

  private void readEntry() throws BadInput {
    switch (section) {
      case VERTICES -> {
        int vertex = rows.index(0, vertices, "the vertex");
        labels.put(vertex, Integer.toString(vertex + 1), rows.string(1));
        entriesInSection++;
      }
      case MATRIX -> readCells();
      case "*arcs", "*edges" -> {
        int source = rows.index(0, vertices, "the first end");
        int target = rows.index(1, vertices, "the second end");
        if (draft.keeps(rows.value(2))) {
          add(source, target);
        }
      }
      default -> {
        int source = rows.index(0, vertices, "the vertex");
        for (int field = 1; field < rows.size(); field++) {
          add(source, rows.index(field, vertices, "a neighbour"));
        }
      }
    }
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
      if (draft.isEdge(rows.number(field))) {
        add((int) (entriesInSection / columns), firstMode + (int) (entriesInSection % columns));
      }
    }
  }

  private void endMatrix() throws BadInput {
    if (section.equals(MATRIX) && entriesInSection < cellCount()) {
      throw BadInput.cutShort(cellCount(), entriesInSection, "cells");
    }
  }

  private void add(int source, int target) throws BadInput {
    if (firstMode == 0) {
      draft.add(source, target, !section.startsWith("*edges"));
    } else if ((source < firstMode) == (target < firstMode)) {
      throw rows.refuse(
          "the edge joins two vertices of one mode; correct it or the second number of *Vertices");
    } else {
      draft.add(Math.min(source, target), Math.max(source, target) - firstMode);
    }
  }
}
