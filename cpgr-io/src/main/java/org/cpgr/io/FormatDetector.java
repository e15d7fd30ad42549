package org.cpgr.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cpgr.io.read.ForeignFormats;
import org.cpgr.io.read.markup.DotReader;
import org.cpgr.io.read.named.TgfReader;
import org.cpgr.io.read.numbered.DimacsReader;
import org.cpgr.io.read.numbered.Graph6Reader;
import org.cpgr.io.read.numbered.MatrixMarketReader;
import org.cpgr.io.read.numbered.MetisReader;
import org.cpgr.io.read.numbered.PajekReader;
import org.cpgr.io.read.numbered.TntpReader;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.FileNames;
import org.cpgr.io.text.TextInput;

/**
 * Finds the format of a text by a signature in its content, else by its extension, else by the
 * shape of its lines.
 */
final class FormatDetector {
  private static final Pattern JSON =
      Pattern.compile("\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+(?:[\\[{]|(?:\"[^\"]*+\"|\\d++)\\s*+,))");
  private static final Pattern GML = Pattern.compile("(?i)(?:^|[\\s\"])graph\\s*+\\[");

  private FormatDetector() {}

  static GraphFormat detect(TextInput text, String name) throws BadInput {
    Optional<GraphFormat> byName = GraphFormat.ofFileName(name);
    List<String> lines = text.headLines().stream().map(String::strip).toList();
    Optional<GraphFormat> marked = byMark(text, lines);
    // A signature outweighs the extension of a foreign format, but not that of JSON, which Neo4j's
    // export has too.
    if (marked.isEmpty()
        || marked.get() == GraphFormat.JSON
        || FileNames.extension(name).equals("clu")) {
      ForeignFormats.refuseText(text.head(), name);
    }
    if (marked.isPresent()) {
      return marked.get();
    }
    // The flows that come with a TNTP network are a plain table.
    if (byName.equals(Optional.of(GraphFormat.TNTP))
        && text.head().regionMatches(true, 0, "from", 0, 4)) {
      return GraphFormat.EDGE_LIST;
    }
    // Any text may be called .txt, so that name settles nothing.
    if (byName.isPresent() && byName.get() != GraphFormat.EDGE_LIST) {
      return byName.get();
    }
    if (TgfReader.recognizes(lines)) {
      return GraphFormat.TGF;
    }
    if (Graph6Reader.recognizes(lines, text.isComplete())) {
      return GraphFormat.GRAPH6;
    }
    return MetisReader.recognizes(lines, text) ? GraphFormat.METIS : GraphFormat.EDGE_LIST;
  }

  private static Optional<GraphFormat> byMark(TextInput text, List<String> lines) throws BadInput {
    String head = text.head();
    GraphFormat format = null;
    if (MatrixMarketReader.recognizes(lines)) {
      format = GraphFormat.MATRIX_MARKET;
    } else if (TntpReader.recognizes(head)) {
      format = GraphFormat.TNTP;
    } else if (head.stripLeading().startsWith("<")) {
      return ofMarkup(head.stripLeading().toLowerCase(Locale.ROOT));
    } else if (JSON.matcher(head).lookingAt()) {
      format = GraphFormat.JSON;
    } else if (head.indexOf('{') >= 0 && DotReader.recognizes(text.sample())) {
      format = GraphFormat.DOT;
    } else if (head.indexOf('[') >= 0 && hasGmlGraph(lines)) {
      format = GraphFormat.GML;
    } else if (PajekReader.recognizes(lines)) {
      format = GraphFormat.PAJEK;
    } else if (DimacsReader.recognizes(lines)) {
      format = GraphFormat.DIMACS;
    } else if (head.startsWith(">>graph6<<") || head.startsWith(">>sparse6<<")) {
      format = GraphFormat.GRAPH6;
    }
    return Optional.ofNullable(format);
  }

  /**
   * In GML only a few keys such as Creator precede "graph [", so a later match is just text in
   * another format.
   */
  private static boolean hasGmlGraph(List<String> lines) {
    List<String> first =
        lines.stream().filter(line -> !line.isEmpty() && !line.startsWith("#")).limit(8).toList();
    return !first.isEmpty()
        && first.get(0).matches("(?s)[A-Za-z_]\\w*+(?:[\\s\\[].*)?")
        && GML.matcher(String.join("\n", first)).find();
  }

  private static Optional<GraphFormat> ofMarkup(String head) throws BadInput {
    if (head.contains("<graphml") || head.contains(":graphml")) {
      return Optional.of(GraphFormat.GRAPHML);
    }
    if (head.contains("<gexf") || head.contains(":gexf")) {
      return Optional.of(GraphFormat.GEXF);
    }
    if (head.startsWith("<!doctype html") || head.startsWith("<html")) {
      throw new BadInput("this is a web page; download the raw file instead");
    }
    if (head.startsWith("<?xml")) {
      throw new BadInput(
          "this XML is neither GraphML nor GEXF, or is cut short; export one of them");
    }
    return Optional.empty();
  }
}
