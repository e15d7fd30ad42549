package org.cpgr.io.read.named;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;
import org.cpgr.io.assembly.NodeTable;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Characters;
import org.cpgr.io.text.Spaces;
import org.cpgr.io.text.TextInput;

/** Reads the Trivial Graph Format of yEd: ids with their labels, a lone #, and then the edges. */
public final class TgfReader {
  private static final String SEPARATOR = "#";
  private static final Pattern BLANKS = Pattern.compile("[ \\t]++");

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
    Characters in = new Characters(text);
    NodeTable nodes = new NodeTable();
    pending.weights().setOrigin("the labels of the edges");
    for (String id = firstWord(in); !id.equals(SEPARATOR); id = firstWord(in)) {
      if (id.isEmpty()) {
        throw new BadInput(
            "the file ends before the # that parts nodes from edges; it is cut short");
      }
      nodes.declare(id);
      nodes.label(id, label(in));
    }
    for (String source = firstWord(in); !source.isEmpty(); source = firstWord(in)) {
      if (!source.equals(SEPARATOR)) {
        String target = word(in);
        if (target.isEmpty()) {
          throw in.refuse("the edge lacks its target; add it");
        }
        double value = pending.weights().read(word(in), in.line());
        pending.add(nodes.vertex(source), nodes.vertex(target), value);
        in.skipLine();
      }
    }
    nodes.nameVertices(pending);
  }

  /** Returns the first word of the next line that is no comment, or "" at the end of the text. */
  private static String firstWord(Characters in) throws IOException {
    for (in.skipSpaces(); in.peek() == '#' || in.peek() == '%'; in.skipSpaces()) {
      if (label(in).equals(SEPARATOR)) {
        return SEPARATOR;
      }
    }
    return word(in);
  }

  /** Returns the next word of this line, which may be in quotes, or "" at the end of the line. */
  private static String word(Characters in) throws IOException {
    while (in.peek() == ' ' || in.peek() == '\t') {
      in.take();
    }
    boolean inQuotes = in.peek() == '"';
    for (int length = 0; !endsLine(in.peek()) && (inQuotes || in.peek() > ' '); length++) {
      inQuotes &= length == 0 || in.peek() != '"';
      in.keep(in.take());
    }
    return withoutQuotes(in.token());
  }

  /** Returns the rest of the line. A quote in it is an ordinary character, as in 3/4" pipe. */
  private static String label(Characters in) throws IOException {
    while (!endsLine(in.peek())) {
      in.keep(in.take());
    }
    return withoutQuotes(String.join(" ", BLANKS.split(Spaces.strip(in.token()))));
  }

  /** The format has no quoting, but some writers put a whole id or label in quotes. */
  private static String withoutQuotes(String text) {
    boolean isQuoted = text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
    return isQuoted ? text.substring(1, text.length() - 1) : text;
  }

  private static boolean endsLine(int c) {
    return c == Characters.END || c == '\n' || c == '\r';
  }
}
