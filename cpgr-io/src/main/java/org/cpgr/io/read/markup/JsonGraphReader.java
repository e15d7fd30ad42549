package org.cpgr.io.read.markup;

import static org.cpgr.io.read.markup.JsonItems.SOURCES;
import static org.cpgr.io.read.markup.JsonItems.TARGETS;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cpgr.core.GraphKind;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.assembly.PendingGraph;
import org.cpgr.io.read.markup.JsonEdges.Direction;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.TextLimits;
import org.cpgr.io.weights.AttributeWeights;
import org.cpgr.io.weights.Attributes;

/**
 * Reads node-link JSON as NetworkX, D3, JGraphT, Cytoscape, Graphology and vis.js write it, the
 * JSON Graph Format, and JSON Lines with one node or edge a line. JGraphT's reader holds the whole
 * text as a tree, and drops edges that are called links.
 */
public final class JsonGraphReader {
  private static final Set<String> WRAPPERS =
      Set.of("graph", "elements", "options", "network", "data");
  private static final Set<String> NODE_LISTS = Set.of("nodes", "vertices", "vertexes");
  private static final Set<String> EDGE_LISTS =
      Set.of("edges", "links", "arcs", "relationships", "relations", "connections");

  /** The list whose items say themselves whether they are nodes or edges. */
  private static final String MIXED = "elements";

  private final JsonParser json;
  private final JsonItems items;
  private final PendingGraph pending;
  private final AttributeWeights weights;
  private final JsonEdges edges = new JsonEdges();
  private Direction declared = Direction.UNSTATED;
  private int neighborLists;
  private boolean hasEdgeList;

  private JsonGraphReader(JsonParser json, PendingGraph pending) {
    this.json = json;
    this.items = new JsonItems(json);
    this.pending = pending;
    this.weights =
        new AttributeWeights(
            pending.weights(),
            Stream.concat(SOURCES.stream(), TARGETS.stream()).collect(Collectors.toSet()));
  }

  /** Reads the whole text. */
  public static void read(TextInput text, PendingGraph pending) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(TextLimits.MAX_DEPTH)
                    .maxStringLength(TextLimits.MAX_FIELD)
                    .build())
            .build();
    try (JsonParser json = factory.createParser(text)) {
      if (JsonMatrixReader.recognizes(text.head(), pending.notes())) {
        JsonMatrixReader.read(json, pending);
      } else {
        new JsonGraphReader(json, pending).read();
      }
    } catch (StreamConstraintsException e) {
      throw new BadInput(
          0,
          "the JSON passes the limit of "
              + TextLimits.MAX_DEPTH
              + " levels of nesting, or on the length of a value; simplify it",
          e);
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage().replaceFirst("(?s)(?:,| \\()?[^(,]*(?:\\[Source|`).*", "");
      long line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
      throw new BadInput(line, "the JSON is cut short or malformed: " + cause, e);
    }
  }

  private void read() throws IOException {
    Map<String, String> loose = new Attributes();
    JsonToken first = json.nextToken();
    long line = items.line();
    if (first == JsonToken.START_OBJECT) {
      readGraph(loose);
    } else if (first == JsonToken.START_ARRAY && json.nextToken().isScalarValue()) {
      items.readPair(loose);
    } else if (first == JsonToken.START_ARRAY) {
      readItems(MIXED);
    }
    if (!hasEdgeList && edges.nodeCount() == 0 && !loose.isEmpty()) {
      // The first value was not a graph, but the first record of JSON Lines.
      declared = Direction.UNSTATED;
      add(loose, MIXED, line);
      while (json.nextToken() != null) {
        readItem(MIXED);
      }
    } else if (json.nextToken() != null) {
      throw refuse("more follows the first graph; keep one graph a file, or one edge a line");
    }
    if (!hasEdgeList) {
      throw new BadInput("the JSON has no list called 'edges' or 'links'; export it as node-link");
    }
    if (neighborLists > 0 && neighborLists != edges.nodeCount()) {
      throw new BadInput(
          "'adjacency' has %d lists for %d nodes; export it again"
              .formatted(neighborLists, edges.nodeCount()));
    }
    boolean directed = declared != Direction.UNDIRECTED;
    pending.declare(
        directed ? GraphKind.DIRECTED : GraphKind.UNDIRECTED,
        MatchingRule.TWO_COLORED,
        declared == Direction.UNSTATED && !edges.statesDirections()
            ? "the file declares no kind"
            : "as the file declares");
    edges.moveTo(pending, directed);
  }

  /** Reads the object that starts here. Its members that belong to no graph are {@code loose}. */
  private void readGraph(Map<String, String> loose) throws IOException {
    for (int depth = 1; depth > 0; ) {
      JsonToken token = json.nextToken();
      if (token.isStructEnd()) {
        depth--;
      } else if (token == JsonToken.FIELD_NAME) {
        depth += readMember(depth, loose);
      } else {
        pending.noteFurtherGraphs();
        json.skipChildren();
      }
    }
  }

  /** Reads one member, or enters it if it wraps the graph. Returns the number of levels entered. */
  private int readMember(int depth, Map<String, String> loose) throws IOException {
    String key = json.currentName().toLowerCase(Locale.ROOT);
    JsonToken value = json.nextToken();
    if (value == JsonToken.START_OBJECT && WRAPPERS.contains(key)) {
      return 1;
    }
    if (value == JsonToken.START_ARRAY && key.equals("graphs")) {
      JsonToken first = json.nextToken();
      return first == JsonToken.END_ARRAY ? 0 : first.isStructStart() ? 2 : 1;
    }
    if (value.isStructStart()
        && (NODE_LISTS.contains(key) || EDGE_LISTS.contains(key) || key.equals(MIXED))) {
      json.nextToken();
      readItems(key);
    } else if (value == JsonToken.START_ARRAY && key.equals("adjacency")) {
      readAdjacency();
    } else {
      if (key.equals("directed") || (key.equals("type") && depth > 1)) {
        Direction stated = directionOf(json.getText());
        declared = stated == Direction.UNSTATED ? declared : stated;
      }
      if (depth == 1 || value.isScalarValue()) {
        items.readValue(loose, json.currentName(), depth);
      }
      json.skipChildren();
    }
    return 0;
  }

  private static Direction directionOf(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "1", "directed" -> Direction.DIRECTED;
      case "false", "0", "undirected", "mutual" -> Direction.UNDIRECTED;
      default -> Direction.UNSTATED;
    };
  }

  /**
   * Reads a list of nodes or edges, or an object that has them under their ids. The parser is on
   * the first.
   */
  private void readItems(String list) throws IOException {
    hasEdgeList |= EDGE_LISTS.contains(list);
    for (; !json.currentToken().isStructEnd(); json.nextToken()) {
      readItem(list);
    }
  }

  private void readItem(String list) throws IOException {
    Map<String, String> item = new Attributes();
    if (json.currentToken() == JsonToken.FIELD_NAME) {
      item.put("id", json.currentName());
      json.nextToken();
    }
    long line = items.line();
    if (json.currentToken() == JsonToken.START_OBJECT) {
      items.readObject(item);
    } else if (json.currentToken() == JsonToken.START_ARRAY && !NODE_LISTS.contains(list)) {
      json.nextToken();
      items.readPair(item);
    } else {
      item.putIfAbsent("id", items.valueText());
    }
    add(item, list, line);
  }

  /** NetworkX gives each node a list of its neighbours, in the order of the nodes. */
  private void readAdjacency() throws IOException {
    hasEdgeList = true;
    for (; json.nextToken() == JsonToken.START_ARRAY; neighborLists++) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        Map<String, String> item = new Attributes();
        if (json.currentToken() == JsonToken.START_OBJECT) {
          items.readObject(item);
        }
        String id =
            first(item, List.of("id"))
                .orElseThrow(() -> refuse("a neighbour lacks its id; add it"));
        edges.addNeighbor(neighborLists, id, weights.read(item, items.line()));
      }
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw refuse("'adjacency' must hold a list of neighbours for each node; export it again");
    }
  }

  private static Optional<String> first(Map<String, String> item, List<String> keys) {
    for (String key : keys) {
      if (item.containsKey(key)) {
        return Optional.ofNullable(item.get(key));
      }
    }
    return Optional.empty();
  }

  private void add(Map<String, String> item, String list, long line) throws BadInput {
    // Outside a list of edges, "start" and "end" may as well be times.
    Optional<String> source =
        first(item, list.equals(MIXED) ? SOURCES.subList(0, SOURCES.indexOf("start")) : SOURCES);
    Optional<String> target = first(item, TARGETS);
    if (NODE_LISTS.contains(list)
        || (list.equals(MIXED) && source.isEmpty() && !item.containsKey("target"))) {
      edges.addNode(
          first(item, List.of("id", "key", "_id")),
          first(item, List.of("label", "name")).orElse(""));
      return;
    }
    if (source.isEmpty() || target.isEmpty()) {
      throw new BadInput(line, "an edge lacks its source or its target; add it");
    }
    hasEdgeList = true;
    Direction direction = directionOf(item.getOrDefault("directed", ""));
    if (item.containsKey("undirected")) {
      direction =
          directionOf(item.getOrDefault("undirected", "")) == Direction.DIRECTED
              ? Direction.UNDIRECTED
              : Direction.DIRECTED;
    } else if (item.getOrDefault("type", "").matches("(?i)undirected|mutual")) {
      direction = Direction.UNDIRECTED;
    }
    edges.add(source.get(), target.get(), weights.read(item, line), direction);
  }

  private BadInput refuse(String problem) {
    return new BadInput(items.line(), problem);
  }
}
