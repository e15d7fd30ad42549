package org.cpgr.io.read.named;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;
import org.cpgr.io.assembly.NodeTable;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Dialect;
import org.cpgr.io.text.RowCursor;
import org.cpgr.io.text.TextInput;

/** Reads the Trivial Graph Format of yEd: ids with their labels, a lone #, and then the edges. */
public final class TgfReader {
  /** Matches the id at the start of a line that is neither blank nor a comment. */
  private static final Pattern NODE = Pattern.compile("\\s*+(\"[^\"]*+\"|[^\\s#%]\\S*+)");

  private TgfReader() {}

  /**
   * Returns whether the lines look as yEd writes them: nodes that count up from 1, a lone #, and
   * edges.
   */
  public static boolean recognizes(List<String> lines) {
    int nodes = lines.indexOf("#");
    for (int i = 0; i < nodes; i++) {
      if (!lines.get(i).matches((i + 1) + "(?: \\D.*)?")) {
        return false;
      }
    }
    return nodes > 1
        && lines.stream().skip(nodes + 1L).allMatch(line -> line.matches("|\\d++ \\d++(?: .*)?"));
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    pending.declare(GraphKind.DIRECTED);
    pending.weights().setOrigin("the labels of the edges");
    BufferedReader in = new BufferedReader(text);
    NodeTable nodes = new NodeTable();
    long lines = readNodes(in, nodes);
    RowCursor rows = RowCursor.of(in, Dialect.WORDS);
    try {
      while (rows.next()) {
        if (rows.size() < 2) {
          throw rows.refuse("the edge lacks its target; add it");
        }
        int source = nodes.vertex(rows.string(0));
        pending.add(source, nodes.vertex(rows.string(1)), pending.weights().read(rows, 2));
      }
    } catch (BadInput e) {
      throw e.line() > 0 ? e.after(lines) : e;
    }
    nodes.nameVertices(pending);
  }

  /**
   * Reads up to the lone #, and returns the number of lines read. A label is the rest of its line,
   * and a quote in it is an ordinary character, as in 3/4" pipe.
   */
  private static long readNodes(BufferedReader in, NodeTable nodes) throws IOException {
    Matcher node = NODE.matcher("");
    long lines = 0;
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      lines++;
      if (line.strip().equals("#")) {
        return lines;
      }
      if (node.reset(line).lookingAt()) {
        String id = withoutQuotes(node.group(1));
        String label = line.substring(node.end()).strip().replace('\t', ' ');
        nodes.declare(id);
        nodes.label(id, withoutQuotes(label.contains("  ") ? label.replaceAll(" +", " ") : label));
      }
    }
    throw new BadInput("the file ends before the # that parts nodes from edges; it is cut short");
  }

  /** The format has no quoting, but some writers put a whole id or label in quotes. */
  private static String withoutQuotes(String text) {
    boolean isQuoted = text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
    return isQuoted ? text.substring(1, text.length() - 1) : text;
  }
}
