package org.cpgr.io.read;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.FileNames;
import org.cpgr.io.text.Numbers;

/** Names the formats that are not read, so that none of them is taken for a table. */
public final class ForeignFormats {
  private static final int TEXT_SEARCHED = 4096;
  private static final String AS_CSV = "export the edges as CSV";
  private static final String BY_IGRAPH = "igraph reads it, and can write GraphML";
  private static final String BY_GEPHI = "Gephi reads it, and can write GraphML";
  private static final String BY_SCIPY = "load it in Python and write it with scipy.io.mmwrite";
  private static final String UNPACK = "unpack it and name the graph file inside";

  /** A format that is recognised by a pattern for its start, or by one of its extensions. */
  private record Foreign(String name, String remedy, String extensions, String start) {}

  private static final List<Foreign> BINARY =
      List.of(
          new Foreign("a NumPy array (.npy)", "write it with numpy.savetxt", "npy", "\\x93NUMPY"),
          new Foreign("a NumPy archive (.npz)", BY_SCIPY, "npz", ""),
          new Foreign("a MATLAB file", BY_SCIPY, "", "MATLAB \\d\\.\\d MAT-file"),
          new Foreign("an HDF5 file", AS_CSV, "", "\\x89HDF"),
          new Foreign("a Parquet file", AS_CSV + ", or use the Spark job", "parquet", "PAR1\\x15"),
          new Foreign("an Arrow or Feather file", AS_CSV, "", "ARROW1\\x00"),
          new Foreign("an SQLite database", AS_CSV, "", "SQLite format 3"),
          new Foreign(
              "a Python pickle",
              "write the graph with networkx.write_graphml",
              "pkl pickle gpickle",
              "\\x80[\\x02-\\x05]"),
          new Foreign(
              "R's own file",
              "write the edges with write.csv",
              "rds rda rdata",
              "(?:RD[XA]\\d\\n)?X\\n\\x00"),
          new Foreign("graph-tool's own file", "save it as GraphML", "", "\\xe2\\x9b\\xbe gt"),
          new Foreign("a Neo4j dump", "export it with apoc.export.graphml.all", "", "DZV1|DGV1"),
          new Foreign(
              "an old or encrypted Excel workbook",
              "save it as .xlsx without a password, or as CSV",
              "",
              "\\xd0\\xcf\\x11\\xe0"),
          new Foreign(
              "a spreadsheet that is not .xlsx", "save it as .xlsx or CSV", "ods xlsb numbers", ""),
          new Foreign(
              "a project of Gephi or Cytoscape", "export the graph as GraphML", "gephi cys", ""),
          new Foreign(
              "a document or a picture",
              AS_CSV,
              "docx pptx odt",
              "%PDF-\\d|\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a"),
          new Foreign("a tar archive", UNPACK, "", "(?s).{257}ustar(?:\\x00|  \\x00)"),
          new Foreign("a 7z or RAR archive", UNPACK, "", "7z\\xbc\\xaf|Rar!\\x1a"),
          new Foreign(
              "compressed with LZ4 or compress", UNPACK, "", "\\x04\\x22\\x4d\\x18|\\x1f\\x9d"));

  private static final List<Foreign> TEXT =
      List.of(
          new Foreign("LGL", BY_IGRAPH, "lgl", ""),
          new Foreign(
              "a Git LFS pointer",
              "run git lfs pull to get the data",
              "",
              "version https://git-lfs"),
          new Foreign("GDF", BY_GEPHI, "gdf", "(?i)nodedef>"),
          new Foreign(
              "UCINET's DL", BY_IGRAPH, "dl ##h ##d", "(?i)dl[\\s,]+(?:n|nr|nc|nm|format)\\b"),
          new Foreign("NetDraw's VNA", BY_GEPHI, "vna", "(?i)\\*(?:node|tie) (?:data|properties)"),
          new Foreign("Tulip's TLP", BY_GEPHI, "tlp", "\\(tlp\\s"),
          new Foreign(
              "a Harwell-Boeing matrix",
              "get the Matrix Market form, or convert it with scipy.io.hb_read",
              "hb rb rua rsa pua psa",
              "(?i).*\\R[ \\d]+\\R[rcipq][suhzr][ae] +\\d+ +\\d+ +\\d+"),
          new Foreign(
              "a Neo4j export of nodes and relationships",
              "export it with apoc.export.graphml.all",
              "cypher cql",
              "\\{[^\\n"
                  + "]{0,40}\"type\": ?\"(?:node|relationship)\"[^\\n"
                  + "]{0,40}\"labels?\":[^\\n"
                  + "]*\"properties\"|\"?_id\"?,\"?_labels|(?i::begin|create \\(|create"
                  + " constraint|unwind \\[)"),
          new Foreign(
              "RDF",
              "list subject and object as CSV",
              "nt nq ttl n3",
              "@prefix |<\\w+:[^>\\s]*> <\\w+:[^>\\s]*> \\S"),
          new Foreign("LEDA's graph file", AS_CSV, "", "(?:#.*\\R){0,9}LEDA\\.GRAPH"),
          new Foreign("LEMON's LGF", AS_CSV, "lgf", "@nodes\\s"),
          new Foreign("Ligra's adjacency file", AS_CSV, "", "(?:Weighted)?AdjacencyGraph\\R"),
          new Foreign(
              "TSPLIB",
              "write the distances as a matrix in CSV",
              "tsp atsp vrp",
              "NAME ?:.*\\R(?:[A-Z_]+ ?:.*\\R){0,9}DIMENSION ?:"),
          new Foreign(
              "SteinLib's STP",
              "keep its E lines, without the E",
              "stp",
              "(?i)33D32945|section graph\\s"),
          new Foreign(
              "gSpan's list of graphs",
              "keep the e lines of one graph, without the e",
              "",
              "t # -?\\d.*\\Rv \\d"),
          new Foreign(
              "a Mermaid or PlantUML diagram",
              "write it as DOT",
              "mmd puml",
              "(?:graph|flowchart) (?:TD|TB|LR|RL|BT);?\\s*\\R\\s*[^{\\s]|@startuml"),
          new Foreign("digraph6", "convert it with nauty's listg", "d6", ">>digraph6<<"),
          new Foreign(
              "a hypergraph of hMETIS or PACE",
              "list it as member,group rows, and read those as a table of groups",
              "hgr",
              ""),
          new Foreign(
              "a partition or vector of Pajek, without the network",
              "name the .net or .paj file",
              "clu",
              ""),
          new Foreign("a Newick tree", AS_CSV, "nwk newick", ""),
          new Foreign("YAML", "write it as node-link JSON", "yaml yml", ""));

  private ForeignFormats() {}

  /** Refuses a known binary file; {@code start} has its first bytes, one a character. */
  public static void refuseBinary(String start, String fileName) throws BadInput {
    // Plain text skips the patterns, as compiling them takes longer than reading a small file.
    boolean isPlainText = start.chars().allMatch(c -> c >= '\t' && c < 0x80);
    refuse(BINARY, isPlainText ? "" : start, fileName);
  }

  /** Refuses a known text. */
  public static void refuseText(String head, String fileName) throws BadInput {
    refuse(
        TEXT, head.substring(0, Math.min(head.length(), TEXT_SEARCHED)).stripLeading(), fileName);
    if (isLgl(head.lines().limit(TEXT_SEARCHED).filter(line -> !line.isBlank()).toList())) {
      throw refusal(TEXT.get(0));
    }
  }

  /** In LGL a comment of one word names a vertex, and the lines below it list its neighbours. */
  private static boolean isLgl(List<String> lines) {
    Pattern vertex = Pattern.compile("# \\S++\\s*+");
    if (lines.size() < 3
        || !vertex.matcher(lines.get(0)).matches()
        || lines.get(1).startsWith("#")) {
      return false;
    }
    Map<Boolean, List<String>> parts =
        lines.stream().collect(Collectors.partitioningBy(line -> vertex.matcher(line).matches()));
    List<String> vertices = parts.getOrDefault(true, List.of());
    List<String[]> rows =
        parts.getOrDefault(false, List.of()).stream()
            .map(line -> line.strip().split("\\s+", 3))
            .toList();
    Set<String> named =
        vertices.stream().map(line -> line.substring(2).strip()).collect(Collectors.toSet());
    return rows.stream()
            .allMatch(row -> row.length == 1 || (row.length == 2 && Numbers.isNumber(row[1])))
        && vertices.size() > 1
        && rows.stream().anyMatch(row -> named.contains(row[0]));
  }

  private static void refuse(List<Foreign> formats, String start, String fileName) throws BadInput {
    String extension = FileNames.extensionWhenUnpacked(fileName);
    for (Foreign format : formats) {
      if ((!extension.isEmpty() && List.of(format.extensions.split(" ")).contains(extension))
          || (!start.isEmpty()
              && !format.start.isEmpty()
              && Pattern.compile(format.start).matcher(start).lookingAt())) {
        throw refusal(format);
      }
    }
  }

  private static BadInput refusal(Foreign format) {
    return new BadInput("this is " + format.name + ", which is not read; " + format.remedy);
  }
}
