package org.cpgr.io.read.table.edges;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cpgr.core.GraphKind;

/**
 * What the comments above an edge list declare, in the words of SNAP or KONECT.
 *
 * @param edges the number of edge lines promised; 0 if none
 */
public record EdgeListHeader(Optional<GraphKind> kind, long edges) {
  private static final Pattern KONECT_KIND = Pattern.compile("%\\s*(sym|asym|bip)(?:\\s|$)");
  private static final Pattern KONECT_SIZE =
      Pattern.compile("%\\s*(\\d{1,18})\\s+\\d+\\s+\\d+\\s*$");
  private static final Pattern SNAP_KIND =
      Pattern.compile("#\\s*(directed|undirected|bipartite)(?:\\s*$|(?: \\w+)? (?:graph|network))");
  private static final Pattern SNAP_SIZE =
      Pattern.compile("#\\s*nodes:\\s*\\d+\\s+edges:\\s*(\\d{1,18})\\b");

  /** Reads the comments above the first row. */
  public static EdgeListHeader of(List<String> comments) {
    List<String> lines = comments.stream().map(line -> line.toLowerCase(Locale.ROOT)).toList();
    Optional<String> konect = find(KONECT_KIND, lines);
    Optional<GraphKind> kind =
        konect
            .or(() -> find(SNAP_KIND, lines))
            .map(
                word ->
                    switch (word) {
                      case "sym", "undirected" -> GraphKind.UNDIRECTED;
                      case "bip", "bipartite" -> GraphKind.BIPARTITE;
                      default -> GraphKind.DIRECTED;
                    });
    Optional<String> edges = find(konect.isPresent() ? KONECT_SIZE : SNAP_SIZE, lines);
    return new EdgeListHeader(kind, edges.map(Long::parseLong).orElse(0L));
  }

  private static Optional<String> find(Pattern pattern, List<String> lines) {
    return lines.stream()
        .map(pattern::matcher)
        .filter(Matcher::lookingAt)
        .map(match -> match.group(1))
        .findFirst();
  }
}
