package org.cpgr.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cpgr.io.text.FileNames;

/** A way to store a graph. All can be read. Later releases may add constants. */
public enum GraphFormat {
  /** G* with its vertex names, in CPGR's own binary file. Writable. */
  CPGR("cpgr", "cpgr", ""),
  /** Matrix Market, in coordinate or array form. Writable. */
  MATRIX_MARKET("mtx", "mtx mm", "matrixmarket matrix-market"),
  /** One edge a line, with any separator; SNAP and KONECT headers are understood. Writable. */
  EDGE_LIST("edges", "edges edgelist el txt konect", "edge-list snap"),
  /** A table of edges or an adjacency matrix, whichever it holds. Writable. */
  CSV("csv", "csv", ""),
  /** The same as {@link #CSV}, with tabs. Writable. */
  TSV("tsv", "tsv tab", ""),
  /** An adjacency matrix as a table, with or without labels. */
  ADJACENCY_MATRIX("matrix", "", ""),
  /** Lines that hold a vertex and then its neighbours. */
  ADJACENCY_LIST("adjacency", "adjlist", ""),
  /** The DIMACS formats for cliques, colouring, paths, flows and assignment. */
  DIMACS("dimacs", "dimacs clq col gr", ""),
  /** The graph file of METIS and Chaco. */
  METIS("metis", "metis graph", ""),
  /** Pajek, with one or two modes. */
  PAJEK("pajek", "net paj pajek", ""),
  /** GraphML. Writable. */
  GRAPHML("graphml", "graphml", ""),
  /** Gephi's GEXF. */
  GEXF("gexf", "gexf", ""),
  /** The Graph Modelling Language. */
  GML("gml", "gml", ""),
  /** Graphviz DOT. Writable. */
  DOT("dot", "dot gv", ""),
  /** Node-link JSON, or JSON Lines with an edge a line. */
  JSON("json", "json cyjs jsonl ndjson", ""),
  /** The graph6 and sparse6 formats of nauty. */
  GRAPH6("graph6", "g6 s6 graph6 sparse6", ""),
  /** Cytoscape's simple interaction format. */
  SIF("sif", "sif", ""),
  /** The Trivial Graph Format of yEd. */
  TGF("tgf", "tgf", ""),
  /** The road networks of transport research. */
  TNTP("tntp", "tntp", ""),
  /** A sheet of an Excel workbook, which is read like {@link #CSV}. */
  XLSX("xlsx", "xlsx xlsm", "");

  private final String shortName;
  private final String extensions;
  private final String aliases;

  GraphFormat(String shortName, String extensions, String aliases) {
    this.shortName = shortName;
    this.extensions = extensions;
    this.aliases = aliases;
  }

  /**
   * Returns the format with this short name or usual extension, in any letter case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static GraphFormat named(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    for (GraphFormat format : values()) {
      if (format.shortName.equals(word)
          || lists(format.extensions, word)
          || lists(format.aliases, word)) {
        return format;
      }
    }
    String all = Arrays.stream(values()).map(String::valueOf).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("no format is called '" + name + "'; use one of " + all);
  }

  /**
   * Returns the format that the extension of a file name stands for. A last .gz, .bz2, .xz or .zst
   * is passed over.
   */
  public static Optional<GraphFormat> ofFileName(String fileName) {
    String extension = FileNames.extensionWhenUnpacked(fileName);
    return Arrays.stream(values()).filter(f -> lists(f.extensions, extension)).findFirst();
  }

  /** Returns whether graphs can be written in this format. */
  public boolean isWritable() {
    return switch (this) {
      case CPGR, MATRIX_MARKET, EDGE_LIST, CSV, TSV, GRAPHML, DOT -> true;
      default -> false;
    };
  }

  private static boolean lists(String words, String word) {
    return !word.isEmpty() && List.of(words.split(" ")).contains(word);
  }

  /** Returns the short name that the command line uses. */
  @Override
  public String toString() {
    return shortName;
  }
}
