package org.cpgr.io.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cpgr.core.GraphKind;
import org.cpgr.core.internal.EdgeBuffer;
import org.cpgr.io.MatchingRule;
import org.cpgr.io.model.Draft;
import org.cpgr.io.model.NameTable;
import org.cpgr.io.model.NodeTable;
import org.cpgr.io.text.BadInput;
import org.cpgr.io.text.Numbers;
import org.cpgr.io.text.TextInput;
import org.cpgr.io.text.TextLimits;
import org.cpgr.io.text.Value;

/**
 * Reads node-link JSON as NetworkX, D3, JGraphT, Cytoscape, Graphology and vis.js write it.
 * JGraphT's reader holds the whole text as a tree, and drops edges that are called links.
 */
final class JsonGraphReader {
  private static final List<String> WRAPPERS = List.of("graph", "elements", "options");
  private static final List<String> ITEM_WRAPPERS = List.of("data", "attributes");

  private final JsonParser json;
  private final Draft draft;
  private final NodeTable nodes = new NodeTable();

  /** What an end means is known only when all nodes are, and they may come last. */
  private final NameTable ends = new NameTable();

  /** Holds -1 for a label that repeats. */
  private final Map<String, Integer> vertexOfLabel = new HashMap<>();

  /** The place of a list of neighbours, and an entry of {@link #ends} in it. */
  private final EdgeBuffer neighbors = new EdgeBuffer();

  private int neighborLists;
  private boolean hasEdgeList;

  private JsonGraphReader(JsonParser json, Draft draft) {
    this.json = json;
    this.draft = draft;
  }

  static void read(TextInput text, Draft draft) throws IOException {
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
    draft.declare(GraphKind.DIRECTED, MatchingRule.TWO_COLORED, "the file declares no kind");
    try (JsonParser json = factory.createParser(text)) {
      new JsonGraphReader(json, draft).read();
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
    if (json.nextToken() == JsonToken.START_ARRAY) {
      readItems("elements");
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      for (int depth = 1; depth > 0; ) {
        depth += json.nextToken() == JsonToken.END_OBJECT ? -1 : readMember(depth);
      }
    }
    if (json.nextToken() != null) {
      throw refuse("more follows the first JSON value; put the edges into one list");
    }
    if (!hasEdgeList) {
      throw new BadInput("the JSON has no list called 'edges' or 'links'; export it as node-link");
    }
    resolveEnds();
    nodes.nameVertices(draft);
  }

  /** Returns 1 if the member is an object whose own members come next, else 0. */
  private int readMember(int depth) throws IOException {
    String key = json.currentName();
    JsonToken value = json.nextToken();
    if (value == JsonToken.START_OBJECT && WRAPPERS.contains(key)) {
      return 1;
    }
    if (value.isStructStart() && List.of("nodes", "edges", "links", "elements").contains(key)) {
      readItems(key);
    } else if (value == JsonToken.START_ARRAY && key.equals("adjacency")) {
      readAdjacency();
    } else if (key.equals("directed") || (key.equals("type") && depth > 1)) {
      switch (json.getText()) {
        case "true", "1", "directed" -> declare(GraphKind.DIRECTED);
        case "false", "0", "undirected" -> declare(GraphKind.UNDIRECTED);
        default -> {}
      }
    }
    json.skipChildren();
    return 0;
  }

  private void declare(GraphKind kind) {
    draft.declare(kind, MatchingRule.TWO_COLORED, "as the file declares");
  }

  /** Reads a list of items, or an object whose keys are their ids. */
  private void readItems(String list) throws IOException {
    hasEdgeList |= !list.equals("nodes") && !list.equals("elements");
    while (!json.nextToken().isStructEnd()) {
      Map<String, String> item = new HashMap<>();
      if (json.currentToken() == JsonToken.FIELD_NAME) {
        item.put("id", json.currentName());
        json.nextToken();
      }
      if (json.currentToken() == JsonToken.START_OBJECT) {
        readObject(item);
      } else if (json.currentToken() == JsonToken.START_ARRAY && !list.equals("nodes")) {
        readPair(item);
      } else {
        item.putIfAbsent("id", valueText());
      }
      boolean hasEnd = first(item, "source", "from").isPresent();
      if (list.equals("nodes") || (list.equals("elements") && !hasEnd)) {
        addNode(item);
      } else {
        addEdge(item);
      }
    }
  }

  /** NetworkX gives each node a list of its neighbours, in the order of the nodes. */
  private void readAdjacency() throws IOException {
    hasEdgeList = true;
    for (; json.nextToken() == JsonToken.START_ARRAY; neighborLists++) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        Map<String, String> item = new HashMap<>();
        if (json.currentToken() == JsonToken.START_OBJECT) {
          readObject(item);
        }
        String id = first(item, "id").orElseThrow(() -> refuse("a neighbour lacks its id; add it"));
        int end = ends.add(id);
        if (draft.keeps(Value.of(first(item, "weight").orElse("1")))) {
          neighbors.add(neighborLists, end);
        }
      }
    }
    if (json.currentToken() != JsonToken.END_ARRAY) {
      throw refuse("'adjacency' must hold a list of neighbours for each node; export it again");
    }
  }

  private void readObject(Map<String, String> item) throws IOException {
    for (int depth = 1; depth > 0; ) {
      if (json.nextToken() == JsonToken.END_OBJECT) {
        depth--;
        continue;
      }
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && ITEM_WRAPPERS.contains(key)) {
        depth++;
      } else if (value == JsonToken.START_OBJECT && List.of("source", "target").contains(key)) {
        readEmbeddedNode(item, key);
      } else if (value != JsonToken.VALUE_NULL) {
        String text = valueText();
        item.merge(key, text, depth == 1 ? (old, now) -> now : (old, now) -> old);
      }
    }
  }

  /** After a layout has run, D3 saves each end as the whole node. */
  private void readEmbeddedNode(Map<String, String> item, String end) throws IOException {
    while (json.nextToken() != JsonToken.END_OBJECT) {
      String key = json.currentName();
      json.nextToken();
      String text = valueText();
      if (key.equals("id") || (key.equals("name") && !item.containsKey(end))) {
        item.put(end, text);
      }
    }
  }

  private void readPair(Map<String, String> item) throws IOException {
    List<String> keys = List.of("source", "target", "weight");
    for (int place = 0; json.nextToken() != JsonToken.END_ARRAY; place++) {
      if (place == keys.size()) {
        throw refuse("an edge is a list of more than three values; write it as [source, target]");
      }
      item.put(keys.get(place), valueText());
    }
  }

  /** An id may be a list, as NetworkX writes the tuples of a grid. */
  private String valueText() throws IOException {
    StringJoiner parts = new StringJoiner(", ");
    boolean isList = json.currentToken().isStructStart();
    int depth = 0;
    do {
      JsonToken token = depth == 0 ? json.currentToken() : json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue() && parts.length() < TextLimits.MAX_FIELD) {
        parts.add(json.getText().strip());
      }
    } while (depth > 0);
    return isList ? "(" + parts + ")" : parts.toString();
  }

  private static Optional<String> first(Map<String, String> item, String... keys) {
    return Stream.of(keys).filter(item::containsKey).findFirst().map(item::get);
  }

  private void addNode(Map<String, String> item) {
    String id = first(item, "id", "key").orElse(Integer.toString(nodes.size()));
    nodes.declare(id);
    String label = first(item, "label", "name").orElse("");
    nodes.label(id, label);
    vertexOfLabel.merge(label, nodes.vertex(id), (one, other) -> -1);
  }

  private void addEdge(Map<String, String> item) throws BadInput {
    hasEdgeList = true;
    Optional<String> source = first(item, "source", "from", "src");
    Optional<String> target = first(item, "target", "to", "dst");
    if (source.isEmpty() || target.isEmpty()) {
      throw refuse("an edge lacks its source or its target; add it");
    }
    int tail = ends.add(source.get());
    int head = ends.add(target.get());
    if (draft.keeps(Value.of(first(item, "weight", "value").orElse("1")))) {
      draft.add(tail, head);
    }
  }

  /** Ends are ids. Where they are not, they may all be places in the list of nodes, or names. */
  private void resolveEnds() throws BadInput {
    List<String> names = ends.names();
    int nodeCount = nodes.size();
    if (neighborLists > 0 && neighborLists != nodeCount) {
      throw new BadInput(
          "'adjacency' has %d lists for %d nodes; export it again"
              .formatted(neighborLists, nodeCount));
    }
    boolean byId = names.stream().allMatch(nodes::has);
    int[] vertices;
    if (!byId && names.stream().mapToLong(Numbers::plain).allMatch(n -> n >= 0 && n < nodeCount)) {
      draft.notes().add("the ends of the edges are no ids; they were read as places in 'nodes'");
      vertices = names.stream().mapToInt(Integer::parseInt).toArray();
    } else if (!byId
        && names.stream().allMatch(name -> vertexOfLabel.getOrDefault(name, -1) >= 0)) {
      vertices = names.stream().mapToInt(name -> vertexOfLabel.getOrDefault(name, -1)).toArray();
    } else {
      vertices = names.stream().mapToInt(nodes::vertex).toArray();
    }
    draft.renumber(end -> vertices[end], end -> vertices[end]);
    neighbors.forEach((place, end) -> draft.add(place, vertices[end]));
  }

  private BadInput refuse(String problem) {
    return new BadInput(json.currentLocation().getLineNr(), problem);
  }
}
