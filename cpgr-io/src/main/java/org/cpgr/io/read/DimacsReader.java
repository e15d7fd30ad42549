package org.cpgr.io.read;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.LongStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.internal.Limits;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.Rows;
import org.cpgr.io.text.TextInput;

/** Reads the formats of the DIMACS challenges, and those of PACE that follow them. */
final class DimacsReader {
  private static final String ASSIGNMENT = "asn";
  private static final Set<String> DIRECTED = Set.of("sp", "max", "min", "arc", ASSIGNMENT);
  private static final Set<String> UNDIRECTED =
      Set.of("edge", "edges", "col", "clq", "mat", "tw", "td", "tdp", "ds", "cep");

  private final Rows rows;
  private final Draft draft;
  private final IntSet persons = new IntOpenHashSet();
  private int[] sortedPersons = new int[0];
  private String problem = "";
  private int vertices;
  private long promised;
  private long edges;

  private DimacsReader(TextInput text, Draft draft) {
    this.rows = Rows.of(text, Rows.SPACES);
    this.draft = draft;
  }

  static boolean recognizes(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isEmpty() && "cC%#".indexOf(line.charAt(0)) < 0)
        .limit(1)
        .map(line -> line.toLowerCase(Locale.ROOT).split("\\s+", 5))
        .anyMatch(
            words ->
                words.length >= 4
                    && words[0].equals("p")
                    && (isKnown(words[1]) || words[1].equals("cnf")));
  }

  private static boolean isKnown(String problem) {
    return DIRECTED.contains(problem) || UNDIRECTED.contains(problem);
  }

  static void read(TextInput text, Draft draft) throws IOException {
    new DimacsReader(text, draft).read();
  }

  private void read() throws IOException {
    while (rows.next()) {
      char type = rows.isEmpty(0) ? ' ' : Character.toLowerCase(rows.first(0));
      if (type == 'p') {
        readProblem();
      } else if (type != 'c' && problem.isEmpty()) {
        throw rows.refuse("a line like 'p edge 10 20' must come first; add it, or see --format");
      } else if (type == 'e' || type == 'a') {
        readEdge(1);
      } else if (type >= '0' && type <= '9') {
        readEdge(0);
      } else if (type == 'n' && problem.equals(ASSIGNMENT)) {
        readPerson();
      } else if ("cndvx".indexOf(type) < 0) {
        throw rows.refuse(
            "no DIMACS line starts with " + Printable.quoted(rows.string(0)) + "; remove it");
      }
    }
    if (problem.isEmpty()) {
      throw new BadInput("no line like 'p edge 10 20' gives the size; the file is cut short");
    }
    if (edges < promised) {
      throw BadInput.cutShort(promised, edges, "edges");
    }
    if (edges > promised) {
      draft.notes().add("the file has more edge lines than its header says; all were read");
    }
    nameVertices();
  }

  private void readProblem() throws BadInput {
    if (!problem.isEmpty()) {
      throw rows.refuse("a second 'p' line starts another graph; keep one graph a file");
    }
    problem = rows.string(1).toLowerCase(Locale.ROOT);
    if (!isKnown(problem)) {
      throw rows.refuse(
          "the problem " + Printable.quoted(problem) + " is no graph; use edge, sp, max or asn");
    }
    vertices = Limits.checkNodes(rows.count(2, "the number of vertices"));
    promised = rows.count(3, "the number of edges");
    draft.declare(DIRECTED.contains(problem) ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
  }

  private void readPerson() throws BadInput {
    if (edges > 0) {
      throw rows.refuse("the 'n' lines must come before the arcs; move this one up");
    }
    persons.add(rows.index(1, vertices, "the vertex"));
  }

  private void readEdge(int field) throws BadInput {
    int source = rows.index(field, vertices, "the first end");
    int target = rows.index(field + 1, vertices, "the second end");
    if (problem.equals(ASSIGNMENT)) {
      if (edges == 0) {
        sortedPersons = persons.intStream().sorted().toArray();
      }
      if (!persons.contains(source) || persons.contains(target)) {
        throw rows.refuse("an arc must run from a vertex with an 'n' line to one without");
      }
      source = Arrays.binarySearch(sortedPersons, source);
      target -= ~Arrays.binarySearch(sortedPersons, target);
    }
    edges++;
    // In a flow problem with costs the first number is a lower bound.
    if (draft.keeps(rows.value(problem.equals("min") ? field + 3 : field + 2))) {
      draft.add(source, target);
    }
  }

  private void nameVertices() {
    if (!problem.equals(ASSIGNMENT)) {
      draft.name(Names.counting(1, vertices), List.of());
      return;
    }
    Limits.requireHeap(3L * Long.BYTES * vertices, "naming the vertices");
    draft.declare(GraphKind.BIPARTITE);
    draft.nameSides(side(true), side(false));
  }

  private List<String> side(boolean left) {
    return Names.of(
        LongStream.rangeClosed(1, vertices)
            .filter(number -> persons.contains((int) number - 1) == left)
            .toArray());
  }
}
