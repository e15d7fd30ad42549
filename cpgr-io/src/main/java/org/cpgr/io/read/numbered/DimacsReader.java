package org.cpgr.io.read.numbered;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.util.Limits;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.names.Names;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.Printable;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.Setting;
import org.cpgr.io.text.TextInput;

/** Reads the formats of the DIMACS challenges, and those of PACE that follow them. */
public final class DimacsReader {
  private static final String ASSIGNMENT = "asn";

  /**
   * The problem name of PACE's crossing minimisation. Its graph is bipartite, with one side
   * numbered first.
   */
  private static final String TWO_LAYERS = "ocr";

  private static final Pattern PROBLEM_LINE =
      Pattern.compile("(?i)p\\s++[a-z]{2,12}(?:\\s++\\d++){2,4}");
  private static final Set<String> DIRECTED = Set.of("sp", "max", "min", "arc", ASSIGNMENT);
  private static final Set<String> UNDIRECTED =
      Set.of(
          "edge",
          "edges",
          "col",
          "clq",
          "mat",
          "tw",
          "td",
          "tdp",
          "ds",
          "cep",
          "tww",
          "vc",
          "fvs",
          TWO_LAYERS);

  private final RowCursor rows;
  private final PendingGraph pending;
  private final IntSet persons = new IntOpenHashSet();
  private int[] sortedPersons = new int[0];
  private String problem = "";
  private int vertices;
  private int firstLayer;
  private long linesOfOrder;
  private long promised;
  private long edges;

  private DimacsReader(TextInput text, PendingGraph pending) {
    this.rows = RowCursor.of(text, Dialect.WORDS);
    this.pending = pending;
  }

  /** Returns whether the start of a text is in this format. */
  public static boolean recognizes(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isEmpty() && "cC%#".indexOf(line.charAt(0)) < 0)
        .limit(1)
        .anyMatch(line -> PROBLEM_LINE.matcher(line).lookingAt());
  }

  private static boolean isKnown(String problem) {
    return DIRECTED.contains(problem) || UNDIRECTED.contains(problem);
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    new DimacsReader(text, pending).read();
  }

  private void read() throws IOException {
    while (rows.next()) {
      char type = rows.isEmpty(0) ? ' ' : Character.toLowerCase(rows.first(0));
      if (type == 'p') {
        readProblem();
      } else if (type != 'c' && problem.isEmpty()) {
        throw rows.refuse(
            "a line like 'p edge 10 20' must come first; add it, or see " + Setting.FORMAT);
      } else if (type == 'e' || type == 'a') {
        readEdge(1);
      } else if (linesOfOrder > 0 && rows.size() == 1) {
        linesOfOrder--;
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
      pending.note("the file has more edge lines than its header says; all were read");
    }
    nameVertices();
  }

  private void readProblem() throws BadInput {
    if (!problem.isEmpty()) {
      throw rows.refuse("a second 'p' line starts another graph; keep one graph a file");
    }
    problem = rows.string(1).toLowerCase(Locale.ROOT);
    if (!isKnown(problem)) {
      boolean isHypergraph = problem.equals("hs") || problem.equals("htd");
      throw rows.refuse(
          "the problem "
              + Printable.quoted(problem)
              + " is no graph; "
              + (isHypergraph
                  ? "list its sets as member,group rows for " + Setting.GROUPS
                  : "use edge, sp, max or asn"));
    }
    vertices = Limits.checkNodes(rows.count(2, "the number of vertices"));
    boolean layered = problem.equals(TWO_LAYERS);
    promised = rows.count(layered ? 4 : 3, "the number of edges");
    if (layered) {
      firstLayer = vertices;
      vertices = Limits.checkNodes(firstLayer + rows.count(3, "the size of the second layer"));
      // A sixth field is the cutwidth. An order of the vertices, one a line, then comes first.
      linesOfOrder = rows.size() > 5 ? vertices : 0;
    }
    pending.declare(DIRECTED.contains(problem) ? GraphKind.DIRECTED : GraphKind.UNDIRECTED);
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
    // In a flow problem with costs, the numbers are the two bounds and then the cost.
    int valueField = field + (!problem.equals("min") ? 2 : pending.weights().wanted() ? 4 : 3);
    double value = pending.weights().read(rows, valueField);
    if (!problem.equals(TWO_LAYERS)) {
      pending.add(source, target, value);
    } else if ((source < firstLayer) == (target < firstLayer)) {
      throw rows.refuse("the edge joins two vertices of one layer; correct it or the 'p' line");
    } else {
      pending.add(Math.min(source, target), Math.max(source, target) - firstLayer, value);
    }
  }

  private void nameVertices() {
    if (!problem.equals(ASSIGNMENT)) {
      pending.name(Names.counting(1, vertices), List.of());
      if (problem.equals(TWO_LAYERS)) {
        pending.declare(GraphKind.BIPARTITE);
        pending.split(firstLayer);
      }
      return;
    }
    Limits.requireHeap(3L * Long.BYTES * vertices, "naming the vertices");
    pending.declare(GraphKind.BIPARTITE);
    pending.nameSides(side(true), side(false));
  }

  private List<String> side(boolean left) {
    return Names.of(
        LongStream.rangeClosed(1, vertices)
            .filter(number -> persons.contains((int) number - 1) == left)
            .toArray());
  }
}
